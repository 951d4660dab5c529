/** What a view asks of the solver, and what it gets. */

import type { Choice, LessonPayload, LessonRequest, SolveMode, Unlisted } from "../../pkg/roundsmith.js";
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
  readonly why: boolean;
  readonly quiz: boolean;
  /** The pages that are wanted besides the steps. */
  readonly unlisted: Unlisted | undefined;
}

export interface Order extends Telling {
  readonly inputs: Inputs;
}

/** A result, with what it is the result of. */
export interface Solved extends Readonly<LessonPayload>, Inputs {
  readonly request: LessonRequest;
}

/** It has only a bound on the LP so far, and another result will take its place. */
export const isInterim = (solved: Solved | undefined): boolean => !!solved?.gap && !solved.last;

export interface Outcome {
  readonly order: Order;
  readonly solved?: Solved;
  readonly failure?: Failure;
}

export function requestFor({
  inputs: { source, solution, seed, best, solveMode },
  machine,
  why,
  quiz,
  unlisted,
}: Order): LessonRequest {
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
    why,
    quiz,
    unlisted,
  };
}

export function answers({ order: done, failure }: Outcome, wanted: Order): boolean {
  if (done.inputs !== wanted.inputs) return false;
  // Only a crash can be the fault of one telling.
  if (failure && failure.code !== "solver") return true;
  const hasPages = done.unlisted === wanted.unlisted || (!failure && wanted.unlisted === undefined);
  return done.machine === wanted.machine && done.why === wanted.why && done.quiz === wanted.quiz && hasPages;
}
