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

/**
 * When the solver runs a view's query. `none`: never. `background`: after the foreground views, and not
 * during a drag. `foreground`: first.
 */
export type SolvePriority = "none" | "background" | "foreground";

/**
 * One view's current query to the solver. Whether it is pending is derived from the last outcome received,
 * and not stored.
 */
export class Subscription {
  /**
   * Called with each result, including one that a later edit has made stale, in which case `pending` stays
   * true.
   */
  onSolved = (_: SolvedLesson): void => {};

  readonly #received = signal<QueryOutcome | undefined>(undefined);
  readonly query = computed((): LessonQuery => ({ inputs: this.inputs.value, ...this.lessonOptions.value }));
  readonly pending = computed(
    () => !this.#received.value || !satisfiesQuery(this.#received.value, this.query.value),
  );
  /** The result is that of the latest edit, but has only a bound on the LP, and a refined one will follow. */
  readonly interim = computed(() => !this.pending.value && isInterim(this.#received.value?.solved));
  /** Why the last query failed. The view goes on showing its previous result. */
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
