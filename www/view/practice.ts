/** The exercise on show, and the work on it. Each kind keeps its last attempt while the view lives. */

import { batch, signal } from "@preact/signals-core";
import { type AttemptStatus, ExerciseStage } from "../../pkg/roundsmith.js";
import type { Result } from "../element-types.ts";
import { LazyWasmObject, resetWasm } from "../engine/objects.ts";
import { SEEDS } from "../engine/seed.ts";
import type { ExerciseKind } from "../library-types.ts";
import type { Lifetime } from "../lifetime.ts";
import { allKinds } from "../practice/kinds.ts";
import { recall, record, solved } from "../practice/progress.ts";
import type { Messages } from "./messages.ts";
import type { Settings } from "./settings.ts";
import { readingSeconds } from "./steps.ts";

export class Practice {
  /** A new object after every move; `undefined` while the story shows. */
  readonly status = signal<AttemptStatus | undefined>(undefined);
  /** The picture is on its way to the last move. */
  readonly moving = signal(false);
  onResult = (_: Result): void => {};

  readonly #attempts = new Map<ExerciseKind, { seed: number; board: LazyWasmObject<ExerciseStage> }>();
  #last: ExerciseKind | undefined;

  constructor(
    life: Lifetime,
    private readonly settings: Pick<Settings, "practice" | "problem" | "speed">,
    private readonly messages: Messages,
  ) {
    life.watch([settings.practice, settings.problem], () => {
      const [kind, seed] = [settings.practice.value, settings.problem.value];
      if (kind && this.#attempts.get(kind)?.seed !== seed) {
        this.#attempts.get(kind)?.board.free();
        this.#attempts.set(kind, { seed, board: new LazyWasmObject(() => new ExerciseStage(kind, seed)) });
        recall();
      }
      this.#last = kind ?? this.#last;
      this.change(() => {});
    });

    let beat = 0;
    life.watch([this.status], () => {
      const status = this.status.value;
      clearTimeout(beat);
      if (!status?.playing) return;
      // A move is read and then watched.
      const seconds = (1 + 1.5 * readingSeconds({ caption: status.message })) / settings.speed.value;
      beat = window.setTimeout(() => this.change((board) => board.playOn()), 1000 * seconds);
    });
    life.onEnd(() => {
      clearTimeout(beat);
      for (const { board } of this.#attempts.values()) board.free();
      this.#attempts.clear();
    });
  }

  /** Runs `work` on the board on show. If it traps, the exercise starts afresh. */
  use<Value>(work: (board: ExerciseStage) => Value): Value | undefined {
    const kind = this.settings.practice.peek();
    try {
      const board = kind && this.#attempts.get(kind)?.board.get();
      return board && work(board);
    } catch (error) {
      resetWasm();
      this.messages.fail({ code: "solver", message: `This exercise had to start again (${error}).` });
      return undefined;
    }
  }

  /** Like `use`, for what changes the attempt. */
  change(work: (board: ExerciseStage) => void): void {
    this.use((board) => {
      board.keepFrame();
      work(board);
    });
    this.status.value = this.use((board) => board.status());
  }

  check(): void {
    const [kind, seed] = [this.settings.practice.value, this.settings.problem.value];
    let text: string | undefined;
    this.change((board) => {
      text = board.check();
    });
    if (!kind || !text || !this.status.value) return;
    const [[verdict, answer], { checks, hints, revealed }] = [JSON.parse(text), this.status.value];
    if (verdict.correct && !revealed) record(kind, seed);
    this.onResult({ kind, seed, ...verdict, answer, checks, hints, revealed });
  }

  /** Goes back to a kind's last attempt, or to its first problem that is not solved. */
  open(wanted = this.#last): void {
    recall();
    const kind = wanted ?? allKinds().find((kind) => !solved.value[kind]?.length) ?? "schedule";
    batch(() => {
      this.settings.practice.value = kind;
      this.settings.problem.value = this.#attempts.get(kind)?.seed ?? unsolved(kind, 1);
    });
  }

  another(): void {
    const { practice, problem } = this.settings;
    if (practice.value) problem.value = unsolved(practice.value, problem.value + 1);
  }

  close(): void {
    this.settings.practice.value = undefined;
  }
}

function unsolved(kind: ExerciseKind, from: number): number {
  let seed = from % SEEDS;
  while (solved.value[kind]?.includes(seed)) seed = (seed + 1) % SEEDS;
  return seed;
}
