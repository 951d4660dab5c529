import { batch, computed, type ReadonlySignal, signal } from "@preact/signals-core";
import {
  isInterim,
  type LessonOptions,
  type LessonQuery,
  type QueryOutcome,
  type SolvedLesson,
  type SolveInputs,
  satisfiesQuery,
} from "./query.ts";

/** `asleep`: nothing is solved for the view. `behind`: it is, but not in the middle of a drag. */
export type SolvePriority = "none" | "background" | "foreground";

/** One view's standing order with the solver. Whether it is met follows from what was last received. */
export class Subscription {
  /** Gets each result, also one that a later edit has overtaken: `pending` is then still true. */
  onSolved = (_: SolvedLesson): void => {};

  readonly #received = signal<QueryOutcome | undefined>(undefined);
  readonly query = computed((): LessonQuery => ({ inputs: this.inputs.value, ...this.lessonOptions.value }));
  readonly pending = computed(
    () => !this.#received.value || !satisfiesQuery(this.#received.value, this.query.value),
  );
  /** The result on show is of the newest edit, and a closer one is to come. */
  readonly interim = computed(() => !this.pending.value && isInterim(this.#received.value?.solved));
  /** Why the last order had no result. The view keeps the result before it. */
  readonly failure = computed(() => this.#received.value?.failure);

  constructor(
    private readonly inputs: ReadonlySignal<SolveInputs>,
    private readonly lessonOptions: ReadonlySignal<LessonOptions>,
    readonly priority: ReadonlySignal<SolvePriority>,
  ) {}

  receive(outcome: QueryOutcome): void {
    batch(() => {
      this.#received.value = outcome;
      if (outcome.solved) this.onSolved(outcome.solved);
    });
  }
}
