import { effect, type ReadonlySignal, signal } from "@preact/signals-core";
import type { PanelRow } from "../../pkg/roundsmith.js";
import { callHere } from "../engine/calls.ts";
import { toFailure } from "../engine/failure.ts";
import { call } from "../engine/pool.ts";
import { type Inputs, type Lp, type Solved, sameLp } from "./order.ts";

type Solve = Lp & Pick<Inputs, "solveMode">;

const sameSolve = (a: Solve, b: Solve) => sameLp(a, b) && a.solveMode === b.solveMode;

/** The cost rows with the slow ones too, such as the optimum. They are worked out when a view asks. */
export class SlowCosts {
  readonly #known = signal<{ of: Solve; rows: readonly PanelRow[] } | undefined>(undefined);
  #run: { of: Solve; stop: AbortController } | undefined;

  constructor(inputs: ReadonlySignal<Inputs>) {
    effect(() => {
      const now = inputs.value;
      if (this.#run && !sameSolve(this.#run.of, now)) this.#run.stop.abort();
    });
  }

  rowsOf(solved: Solved): readonly PanelRow[] | undefined {
    const known = this.#known.value;
    return known && sameSolve(known.of, solved) ? known.rows : undefined;
  }

  async workOut(solved: Solved): Promise<void> {
    const running = this.#run && !this.#run.stop.signal.aborted && sameSolve(this.#run.of, solved);
    if (running || this.rowsOf(solved)) return;
    const run = { of: solved, stop: new AbortController() };
    this.#run = run;
    try {
      const options = { signal: run.stop.signal, urgency: "costs", owner: solved.owner } as const;
      this.#keep(solved, await call("costs", [solved.request], options));
    } catch (error) {
      if (toFailure(error).code !== "cancelled") this.#keep(solved, solved.costs);
    }
    if (this.#run === run) this.#run = undefined;
  }

  /** On this thread, for a print, which cannot wait. */
  workOutNow(solved: Solved): void {
    try {
      if (!this.rowsOf(solved)) this.#keep(solved, callHere("costs", [solved.request]));
    } catch {
      this.#keep(solved, solved.costs);
    }
  }

  #keep({ source, solution, solveMode }: Solved, rows: readonly PanelRow[]): void {
    this.#known.value = { of: { source, solution, solveMode }, rows };
  }
}
