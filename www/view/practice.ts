/**
 * The open exercise and the student's attempt. The last attempt at each kind is kept for the life of the
 * view.
 */

import { batch, signal } from "@preact/signals-core";
import { type AttemptStatus, ExerciseStage } from "../../pkg/roundsmith.js";
import type { Result } from "../element-types.ts";
import { LazyWasmObject, resetWasm } from "../engine/objects.ts";
import { SEEDS } from "../engine/seed.ts";
import type { ExerciseKind } from "../library-types.ts";
import type { Lifetime } from "../lifetime.ts";
import { allKinds } from "../practice/kinds.ts";
import { loadProgress, recordSolved, solvedSeeds } from "../practice/progress.ts";
import { readingSeconds } from "../talk/steps.ts";
import type { Messages } from "./messages.ts";
import type { Settings } from "./settings.ts";

export class Practice {
  /** A new object after every move. It is `undefined` while the story is shown instead of an exercise. */
  readonly status = signal<AttemptStatus | undefined>(undefined);
  /** The exercise's picture is still animating the last move. */
  readonly moving = signal(false);
  onResult = (_: Result): void => {};

  readonly #attempts = new Map<ExerciseKind, { seed: number; exercise: LazyWasmObject<ExerciseStage> }>();
  #lastKind: ExerciseKind | undefined;

  constructor(
    life: Lifetime,
    private readonly settings: Pick<Settings, "practice" | "problem" | "speed">,
    private readonly messages: Messages,
  ) {
    life.watch([settings.practice, settings.problem], () => {
      const [kind, seed] = [settings.practice.value, settings.problem.value];
      if (kind && this.#attempts.get(kind)?.seed !== seed) {
        this.#attempts.get(kind)?.exercise.free();
        this.#attempts.set(kind, { seed, exercise: new LazyWasmObject(() => new ExerciseStage(kind, seed)) });
        loadProgress();
      }
      this.#lastKind = kind ?? this.#lastKind;
      this.change(() => {});
    });

    let moveTimer = 0;
    life.watch([this.status], () => {
      const status = this.status.value;
      clearTimeout(moveTimer);
      if (!status?.playing) return;
      // While the model answer plays, allow time to read each move's message and then to watch the move.
      const seconds = (1 + 1.5 * readingSeconds({ caption: status.message })) / settings.speed.value;
      moveTimer = window.setTimeout(() => this.change((exercise) => exercise.playOn()), 1000 * seconds);
    });
    life.onEnd(() => {
      clearTimeout(moveTimer);
      for (const { exercise } of this.#attempts.values()) exercise.free();
      this.#attempts.clear();
    });
  }

  /** Runs `work` on the open exercise. If the wasm traps, the exercise starts again. */
  use<Value>(work: (exercise: ExerciseStage) => Value): Value | undefined {
    const kind = this.settings.practice.peek();
    try {
      const exercise = kind && this.#attempts.get(kind)?.exercise.get();
      return exercise && work(exercise);
    } catch (error) {
      resetWasm();
      this.messages.fail({ code: "solver", message: `This exercise had to start again (${error}).` });
      return undefined;
    }
  }

  /**
   * Like `use`, for work that changes the attempt: it updates `status`, and the picture morphs to the new
   * state.
   */
  change(work: (exercise: ExerciseStage) => void): void {
    this.use((exercise) => {
      exercise.keepFrame();
      work(exercise);
    });
    this.status.value = this.use((exercise) => exercise.status());
  }

  check(): void {
    const [kind, seed] = [this.settings.practice.value, this.settings.problem.value];
    let text: string | undefined;
    this.change((exercise) => {
      text = exercise.check();
    });
    if (!kind || !text || !this.status.value) return;
    const [[verdict, answer], { checks, hints, revealed }] = [JSON.parse(text), this.status.value];
    if (verdict.correct && !revealed) recordSolved(kind, seed);
    this.onResult({ kind, seed, ...verdict, answer, checks, hints, revealed });
  }

  /** Opens a kind of exercise at its last attempt, or else at its first unsolved problem. */
  open(wanted = this.#lastKind): void {
    loadProgress();
    const kind = wanted ?? allKinds().find((kind) => !solvedSeeds.value[kind]?.length) ?? "schedule";
    batch(() => {
      this.settings.practice.value = kind;
      this.settings.problem.value = this.#attempts.get(kind)?.seed ?? nextUnsolvedSeed(kind, 1);
    });
  }

  nextProblem(): void {
    const { practice, problem } = this.settings;
    if (practice.value) problem.value = nextUnsolvedSeed(practice.value, problem.value + 1);
  }

  close(): void {
    this.settings.practice.value = undefined;
  }
}

function nextUnsolvedSeed(kind: ExerciseKind, from: number): number {
  let seed = from % SEEDS;
  while (solvedSeeds.value[kind]?.includes(seed)) seed = (seed + 1) % SEEDS;
  return seed;
}
