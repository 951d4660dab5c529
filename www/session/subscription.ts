import { batch, computed, type ReadonlySignal, signal } from "@preact/signals-core";
import {
  answers,
  type Inputs,
  isInterim,
  type Order,
  type Outcome,
  type Solved,
  type Telling,
} from "./order.ts";

/** `asleep`: nothing is solved for the view. `behind`: it is, but not in the middle of a drag. */
export type Interest = "asleep" | "behind" | "watching";

/** One view's standing order with the solver. Whether it is met follows from what was last received. */
export class Subscription {
  /** Gets each result, also one that a later edit has overtaken: `pending` is then still true. */
  onSolved = (_: Solved): void => {};

  readonly #received = signal<Outcome | undefined>(undefined);
  readonly order = computed((): Order => ({ inputs: this.inputs.value, ...this.telling.value }));
  readonly pending = computed(
    () => !this.#received.value || !answers(this.#received.value, this.order.value),
  );
  /** The result on show is of the newest edit, and a closer one is to come. */
  readonly interim = computed(() => !this.pending.value && isInterim(this.#received.value?.solved));
  /** Why the last order had no result. The view keeps the result before it. */
  readonly failure = computed(() => this.#received.value?.failure);

  constructor(
    private readonly inputs: ReadonlySignal<Inputs>,
    private readonly telling: ReadonlySignal<Telling>,
    readonly interest: ReadonlySignal<Interest>,
  ) {}

  receive(outcome: Outcome): void {
    batch(() => {
      this.#received.value = outcome;
      if (outcome.solved) this.onSolved(outcome.solved);
    });
  }
}
