/** The exercise on show, and the work on it. Each kind keeps its last attempt while the view lives. */

import { batch, signal } from "@preact/signals-core";
import { type AttemptStatus, ExerciseStage } from "../../pkg/roundsmith.js";
import type { Result } from "../element-types.ts";
import { LazyWasmObject, resetWasm } from "../engine/objects.ts";
import { SEEDS } from "../engine/seed.ts";
import type { ExerciseKind } from "../library-types.ts";
import type { Lifetime } from "../lifetime.ts";
import { allKinds } from "../practice/kinds.ts";
import { loadProgress, recordSolved, solvedSeeds } from "../practice/progress.ts";
import type { Messages } from "./messages.ts";
import type { Settings } from "./settings.ts";
import { readingSeconds } from "./steps.ts";

export class Practice {
  /** A new object after every move; `undefined` while the story shows. */
  readonly status = signal<AttemptStatus | undefined>(undefined);
  /** The picture is on its way to the last move. */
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
      // A move is read and then watched.
      const seconds = (1 + 1.5 * readingSeconds({ caption: status.message })) / settings.speed.value;
      moveTimer = window.setTimeout(() => this.change((exercise) => exercise.playOn()), 1000 * seconds);
    });
    life.onEnd(() => {
      clearTimeout(moveTimer);
      for (const { exercise } of this.#attempts.values()) exercise.free();
      this.#attempts.clear();
    });
  }

  /** Runs `work` on the board on show. If it traps, the exercise starts afresh. */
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

  /** Like `use`, for what changes the attempt. */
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

  /** Goes back to a kind's last attempt, or to its first problem that is not solved. */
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
