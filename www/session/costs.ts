import { effect, type ReadonlySignal, signal } from "@preact/signals-core";
import type { PanelRow } from "../../pkg/roundsmith.js";
import { callHere } from "../engine/calls.ts";
import { toFailure } from "../engine/failure.ts";
import { call } from "../engine/pool.ts";
import { type LpKey, type SolvedLesson, type SolveInputs, sameLp } from "./query.ts";

type SolveKey = LpKey & Pick<SolveInputs, "solveMode">;

const sameSolve = (a: SolveKey, b: SolveKey) => sameLp(a, b) && a.solveMode === b.solveMode;

/**
 * Computes and caches the cost panel's full rows, including slow ones such as the optimum, when a view asks
 * for them.
 */
export class SlowCosts {
  readonly #cache = signal<{ key: SolveKey; rows: readonly PanelRow[] } | undefined>(undefined);
  #running: { key: SolveKey; stop: AbortController } | undefined;

  constructor(inputs: ReadonlySignal<SolveInputs>) {
    effect(() => {
      const current = inputs.value;
      if (this.#running && !sameSolve(this.#running.key, current)) this.#running.stop.abort();
    });
  }

  rowsOf(solved: SolvedLesson): readonly PanelRow[] | undefined {
    const cached = this.#cache.value;
    return cached && sameSolve(cached.key, solved) ? cached.rows : undefined;
  }

  async compute(solved: SolvedLesson): Promise<void> {
    const running =
      this.#running && !this.#running.stop.signal.aborted && sameSolve(this.#running.key, solved);
    if (running || this.rowsOf(solved)) return;
    const run = { key: solved, stop: new AbortController() };
    this.#running = run;
    try {
      const options = { signal: run.stop.signal, urgency: "costs", affinity: solved.affinity } as const;
      this.#store(solved, await call("costs", [solved.request], options));
    } catch (error) {
      if (toFailure(error).code !== "cancelled") this.#store(solved, solved.costs);
    }
    if (this.#running === run) this.#running = undefined;
  }

  /** Computes the rows synchronously on the main thread, because printing cannot wait for a worker. */
  computeNow(solved: SolvedLesson): void {
    try {
      if (!this.rowsOf(solved)) this.#store(solved, callHere("costs", [solved.request]));
    } catch {
      this.#store(solved, solved.costs);
    }
  }

  #store({ source, solution, solveMode }: SolvedLesson, rows: readonly PanelRow[]): void {
    this.#cache.value = { key: { source, solution, solveMode }, rows };
  }
}
