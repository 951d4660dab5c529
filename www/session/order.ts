/** What a view asks of the solver, and what it gets. */

import type { Choice, Reasons, Request, SolveMode, Told } from "../../pkg/roundsmith.js";
import type { Failure } from "../engine/failure.ts";
import type { Source } from "./source.ts";

/** What the views of a session have in common. Each change makes a new one, so identity tells them apart. */
export interface Inputs {
  readonly source: Source;
  readonly solution: Choice;
  readonly seed: number;
  readonly best: boolean;
  readonly solveMode: SolveMode;
  /** No closer solve of this LP is to come. */
  readonly last: boolean;
  /** Names the worker that has this solve. */
  readonly owner: symbol;
}

export type Lp = Pick<Inputs, "source" | "solution">;

export const sameLp = (a: Lp, b: Lp): boolean => a.source === b.source && a.solution === b.solution;

/** How one view wants the story told. */
export interface Telling {
  /** The machine that the user picked; the one in focus is `summary.focus`. */
  readonly machine: string | undefined;
  readonly reasons: Reasons;
  readonly quiz: boolean;
}

export interface Order extends Telling {
  readonly inputs: Inputs;
}

/**
 * A result. `lesson` is for `Stage.load`, and `report` for `readReport`. `asides` are the pages that
 * follow `summary.steps`: reasons that are not woven in, once they are asked for. `spoken` is by page.
 */
export interface Solved extends Readonly<Told>, Inputs {
  readonly request: Request;
}

/** It has only a bound on the LP so far, and another result will take its place. */
export const isInterim = (solved: Solved | undefined): boolean => !!solved?.near && !solved.last;

export interface Outcome {
  readonly order: Order;
  readonly solved?: Solved;
  readonly failure?: Failure;
}

export function requestFor({
  inputs: { source, solution, seed, best, solveMode },
  machine,
  reasons,
  quiz,
}: Order): Request {
  const known = source.document.machines?.some(({ name }) => name === machine);
  const document = JSON.stringify(source.document);
  const { example } = source;
  return {
    document,
    solution,
    solveMode,
    example,
    machine: known ? machine : undefined,
    seed,
    best,
    reasons,
    quiz,
  };
}

export function answers({ order: done, failure }: Outcome, wanted: Order): boolean {
  if (done.inputs !== wanted.inputs) return false;
  // Only a crash can be the fault of one telling.
  if (failure && failure.code !== "solver") return true;
  const spare = !failure && done.reasons === "aside" && wanted.reasons === "later";
  return (
    done.machine === wanted.machine && done.quiz === wanted.quiz && (done.reasons === wanted.reasons || spare)
  );
}
