/** Goes on from a quick bound on the LP to the exact optimum or, if that is out of reach, to the closest bound. */

import { effect, type ReadonlySignal, signal } from "@preact/signals-core";
import type { Choice, SolveMode } from "../../pkg/roundsmith.js";
import { toFailure } from "../engine/failure.ts";
import { call } from "../engine/pool.ts";
import { type Inputs, type Lp, type Solved, sameLp } from "./order.ts";
import type { Source } from "./source.ts";

type Solving = Pick<Inputs, "solveMode" | "last" | "owner">;

const ATTEMPTS: readonly SolveMode[] = ["exact", "withinTolerance"];

export class Closer {
  /** Two workers, so that pictures of the first answer need not wait for the last. */
  readonly #first: Solving = { solveMode: "quick", last: false, owner: Symbol() };
  readonly #owner = Symbol();
  readonly #reached = signal<(Lp & Solving) | undefined>(undefined);
  #run: (Lp & { stop: AbortController }) | undefined;

  constructor(
    private readonly source: ReadonlySignal<Source>,
    private readonly solution: ReadonlySignal<Choice>,
  ) {
    effect(() => {
      const now = { source: source.value, solution: solution.value };
      if (this.#run && !sameLp(this.#run, now)) this.#run.stop.abort();
    });
  }

  /** How the present LP is solved. It changes once, when its last answer is ready in a worker. */
  get solving(): Solving {
    const reached = this.#reached.value;
    const now = { source: this.source.value, solution: this.solution.value };
    return reached && sameLp(reached, now) ? reached : this.#first;
  }

  async workOut({ source, solution, request }: Solved): Promise<void> {
    const run = { source, solution, stop: new AbortController() };
    if (this.#run && sameLp(this.#run, run) && !this.#run.stop.signal.aborted) return;
    this.#run = run;
    const [signal, owner] = [run.stop.signal, this.#owner];
    let solving = this.#first;
    for (const solveMode of ATTEMPTS) {
      try {
        // Hearing of progress keeps the worker from being taken to hang.
        await call("solve", [{ ...request, solveMode }, () => {}], { signal, urgency: "costs", owner });
        solving = { solveMode, last: true, owner };
        break;
      } catch (error) {
        if (toFailure(error).code !== "cancelled") continue;
        return run.stop.abort();
      }
    }
    if (signal.aborted) return;
    this.#run = undefined;
    this.#reached.value = { source, solution, ...solving, last: true };
  }
}
