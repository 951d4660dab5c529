/** The open exercise and the student's attempt, which is stored after every change. */

import { batch, computed, type ReadonlySignal, signal } from "@preact/signals-core";
import { type AttemptStatus, ExerciseStage, newSeed } from "../../pkg/roundsmith.js";
import type { Result } from "../element-types.ts";
import { LazyWasmObject, resetWasm } from "../engine/objects.ts";
import { SEEDS } from "../engine/seed.ts";
import type { ExerciseKind } from "../library-types.ts";
import type { Lifetime } from "../lifetime.ts";
import { allKinds } from "../practice/kinds.ts";
import {
  loadProgress,
  progressOf,
  recordSolved,
  solvedSeeds,
  storeAttempt,
  storedAttempt,
} from "../practice/progress.ts";
import { readingSeconds } from "../talk/steps.ts";
import type { Messages } from "./messages.ts";
import type { Settings } from "./settings.ts";

/** A new problem must also differ from those of this many preceding seeds, which an earlier visit may have shown. */
const RECENT_SEEDS = 20;

interface OpenAttempt {
  readonly kind: ExerciseKind;
  readonly seed: number;
  readonly exercise: LazyWasmObject<ExerciseStage>;
  /** The text in storage when this attempt was last loaded or stored. If storage differs, another view has changed it. */
  stored: string | undefined;
  /** What `save` gave at that time. It is stored only when that changes, so that opening unreadable work does not erase it. */
  json: string | undefined;
}

export class Practice {
  /** A new object after every move. It is `undefined` while the story is shown instead of an exercise. */
  readonly status = signal<AttemptStatus | undefined>(undefined);
  /** The exercise's picture is still animating the last move. */
  readonly moving = signal(false);
  onResult = (_: Result): void => {};

  #attempt: OpenAttempt | undefined;
  /** The problems that this view has shown, in order. */
  readonly #visited: { kind: ExerciseKind; seed: number }[] = [];

  constructor(
    life: Lifetime,
    private readonly settings: Pick<Settings, "practice" | "problem" | "speed">,
    private readonly messages: Messages,
    private readonly isInTalk: ReadonlySignal<unknown>,
  ) {
    // Another tab or another element may work on the same problem, or forget it.
    const stored = computed(
      () => settings.practice.value && storedAttempt(settings.practice.value, settings.problem.value),
    );
    life.watch([settings.practice, settings.problem, stored], () => this.#load());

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
      this.#attempt?.exercise.free();
      this.#attempt = undefined;
    });
  }

  /** Loads the stored attempt at the problem that the settings name, unless it is loaded already. */
  #load(): void {
    const [kind, seed, before] = [this.settings.practice.value, this.settings.problem.value, this.#attempt];
    const isSameProblem = before?.kind === kind && before?.seed === seed;
    if (kind && isSameProblem && before.stored === storedAttempt(kind, seed)) return;
    before?.exercise.free();
    this.#attempt = undefined;
    if (kind) {
      loadProgress();
      const exercise = new LazyWasmObject(() => new ExerciseStage(kind, seed, storedAttempt(kind, seed)));
      const attempt: OpenAttempt = {
        kind,
        seed,
        exercise,
        stored: storedAttempt(kind, seed),
        json: undefined,
      };
      const isNew = !this.#visited.some((it) => it.kind === kind && it.seed === seed);
      this.#attempt = attempt;
      this.#visited.push({ kind, seed });
      attempt.json = this.use((exercise) => exercise.save());
      // An answer from a rehearsal must not be on the screen when the hall gets the exercise. Undo brings it back.
      if (isNew && this.isInTalk.value) this.change((exercise) => exercise.isSolved() && exercise.restart());
    }
    this.status.value = this.use((exercise) => exercise.status());
  }

  #store(): void {
    const [attempt, json] = [this.#attempt, this.use((exercise) => ({ text: exercise.save() }))];
    if (!attempt || !json || json.text === attempt.json) return;
    attempt.stored = attempt.json = json.text;
    storeAttempt(attempt.kind, attempt.seed, json.text);
  }

  /** Runs `work` on the open exercise. If the wasm traps, the exercise goes back to what is stored. */
  use<Value>(work: (exercise: ExerciseStage) => Value): Value | undefined {
    try {
      const exercise = this.#attempt?.exercise.get();
      return exercise && work(exercise);
    } catch (error) {
      resetWasm();
      this.messages.fail({ code: "solver", message: `The last move had to be taken back (${error}).` });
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
    this.#store();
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

  /** Opens a problem. By default that is the one that was open last, or else one that is started, or else a new one. */
  open(wantedKind = this.#visited.at(-1)?.kind, wantedSeed?: number): void {
    loadProgress();
    const kind =
      wantedKind ??
      allKinds().find((kind) => progressOf(kind).started.length > 0) ??
      allKinds().find((kind) => solvedSeeds(kind).length === 0) ??
      "schedule";
    const seed =
      wantedSeed ??
      this.#visitedSeeds(kind).at(-1) ??
      progressOf(kind).started.at(-1) ??
      this.#newSeed(kind, 1);
    batch(() => {
      this.settings.practice.value = kind;
      this.settings.problem.value = seed;
    });
  }

  nextProblem(): void {
    const { practice, problem } = this.settings;
    if (practice.value) problem.value = this.#newSeed(practice.value, (problem.value + 1) % SEEDS);
  }

  #visitedSeeds(kind: ExerciseKind): number[] {
    return this.#visited.filter((it) => it.kind === kind).map(({ seed }) => seed);
  }

  /** A problem that was started in an earlier visit is not skipped, because an embed has no list that leads back to it. */
  #newSeed(kind: ExerciseKind, first: number): number {
    const { solved, revealed } = progressOf(kind);
    const recent = Array.from({ length: RECENT_SEEDS }, (_, back) => first - 1 - back).filter(
      (seed) => seed > 0,
    );
    const met = new Set([...solved, ...revealed, ...this.#visitedSeeds(kind), ...recent]);
    return newSeed(kind, first, Uint32Array.from(met));
  }

  close(): void {
    this.settings.practice.value = undefined;
  }
}
