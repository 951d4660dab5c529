/**
 * When the quick solve gives only a bound on the LP, solves it again in the background: exactly or, if that
 * is out of reach, to the tightest bound.
 */

import { effect, type ReadonlySignal, signal } from "@preact/signals-core";
import type { Choice } from "../../pkg/roundsmith.js";
import { toFailure } from "../engine/failure.ts";
import { call } from "../engine/pool.ts";
import { type LpKey, refiningModes, type SolvedLesson, type SolveInputs, sameLp } from "./query.ts";
import type { Source } from "./source.ts";

type SolvePlan = Pick<SolveInputs, "solveMode" | "isFinal" | "affinity">;

export class Refiner {
  /**
   * The quick solve and the refinement have different affinities, so that the first does not queue behind the
   * second.
   */
  readonly #initialPlan: SolvePlan = { solveMode: "quick", isFinal: false, affinity: Symbol() };
  readonly #affinity = Symbol();
  readonly #refined = signal<(LpKey & SolvePlan) | undefined>(undefined);
  #running: (LpKey & { stop: AbortController }) | undefined;

  constructor(
    private readonly source: ReadonlySignal<Source>,
    private readonly solution: ReadonlySignal<Choice>,
  ) {
    effect(() => {
      const current = { source: source.value, solution: solution.value };
      if (this.#running && !sameLp(this.#running, current)) this.#running.stop.abort();
    });
  }

  /** How to solve the current LP. It changes once per LP, when the refinement has finished. */
  get plan(): SolvePlan {
    const refined = this.#refined.value;
    const current = { source: this.source.value, solution: this.solution.value };
    return refined && sameLp(refined, current) ? refined : this.#initialPlan;
  }

  async refine(solved: SolvedLesson): Promise<void> {
    const { source, solution, request } = solved;
    const run = { source, solution, stop: new AbortController() };
    if (this.#running && sameLp(this.#running, run) && !this.#running.stop.signal.aborted) return;
    this.#running = run;
    const [signal, affinity] = [run.stop.signal, this.#affinity];
    let plan = this.#initialPlan;
    for (const solveMode of refiningModes(solved)) {
      try {
        // The progress callback does nothing, but each report resets the timer that detects a hung worker.
        await call("solve", [{ ...request, solveMode }, () => {}], { signal, urgency: "costs", affinity });
        plan = { solveMode, isFinal: true, affinity };
        break;
      } catch (error) {
        if (toFailure(error).code !== "cancelled") continue;
        return run.stop.abort();
      }
    }
    if (signal.aborted) return;
    this.#running = undefined;
    this.#refined.value = { source, solution, ...plan, isFinal: true };
  }
}
