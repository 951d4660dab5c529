import { effect, type ReadonlySignal, signal } from "@preact/signals-core";
import type { CostRow } from "../../pkg/roundsmith.js";
import { callHere } from "../engine/calls.ts";
import { toFailure } from "../engine/failure.ts";
import { call } from "../engine/pool.ts";
import type { Inputs, Solved } from "./order.ts";

const sameLp = (a: Inputs, b: Inputs) => a.source === b.source && a.solution === b.solution;

/** The cost rows with the slow ones too, such as the optimum. They are worked out when a view asks. */
export class SlowCosts {
  readonly #known = signal<{ of: Inputs; rows: readonly CostRow[] } | undefined>(undefined);
  #run: { of: Inputs; stop: AbortController } | undefined;

  constructor(
    inputs: ReadonlySignal<Inputs>,
    private readonly owner: symbol,
  ) {
    effect(() => {
      const now = inputs.value;
      if (this.#run && !sameLp(this.#run.of, now)) this.#run.stop.abort();
    });
  }

  rowsOf(solved: Solved): readonly CostRow[] | undefined {
    const known = this.#known.value;
    return known && sameLp(known.of, solved) ? known.rows : undefined;
  }

  async workOut(solved: Solved): Promise<void> {
    const running = this.#run && !this.#run.stop.signal.aborted && sameLp(this.#run.of, solved);
    if (running || this.rowsOf(solved)) return;
    const run = { of: solved, stop: new AbortController() };
    this.#run = run;
    try {
      const options = { signal: run.stop.signal, urgency: "costs", owner: this.owner } as const;
      this.#keep(solved, await call("costs", [solved.request], options));
    } catch (error) {
      if (toFailure(error).code !== "cancelled") this.#keep(solved, solved.summary.costs);
    }
    if (this.#run === run) this.#run = undefined;
  }

  /** On this thread, for a print, which cannot wait. */
  workOutNow(solved: Solved): void {
    try {
      if (!this.rowsOf(solved)) this.#keep(solved, callHere("costs", [solved.request]));
    } catch {
      this.#keep(solved, solved.summary.costs);
    }
  }

  #keep({ source, solution, seed, best }: Solved, rows: readonly CostRow[]): void {
    this.#known.value = { of: { source, solution, seed, best }, rows };
  }
}
