/** What a view asks of the solver, and what it gets. */

import type { Choice, LessonPayload, LessonRequest, SolveMode, Unlisted } from "../../pkg/roundsmith.js";
import type { Failure } from "../engine/failure.ts";
import type { Source } from "./source.ts";

/** What the views of a session have in common. Each change makes a new one, so identity tells them apart. */
export interface SolveInputs {
  readonly source: Source;
  readonly solution: Choice;
  readonly seed: number;
  readonly best: boolean;
  readonly solveMode: SolveMode;
  /** No closer solve of this LP is to come. */
  readonly isFinal: boolean;
  /** Names the worker that has this solve. */
  readonly affinity: symbol;
}

export type LpKey = Pick<SolveInputs, "source" | "solution">;

export const sameLp = (a: LpKey, b: LpKey): boolean => a.source === b.source && a.solution === b.solution;

/** How one view wants the story told. */
export interface LessonOptions {
  /** The machine that the user picked; the one in focus is `summary.focus`. */
  readonly machine: string | undefined;
  readonly why: boolean;
  readonly quiz: boolean;
  /** The pages that are wanted besides the steps. */
  readonly unlisted: Unlisted | undefined;
}

export interface LessonQuery extends LessonOptions {
  readonly inputs: SolveInputs;
}

/** A result, with what it is the result of. */
export interface SolvedLesson extends Readonly<LessonPayload>, SolveInputs {
  readonly request: LessonRequest;
}

/** It has only a bound on the LP so far, and another result will take its place. */
export const isInterim = (solved: SolvedLesson | undefined): boolean => !!solved?.gap && !solved.isFinal;

export interface QueryOutcome {
  readonly query: LessonQuery;
  readonly solved?: SolvedLesson;
  readonly failure?: Failure;
}

export function requestFor({
  inputs: { source, solution, seed, best, solveMode },
  machine,
  why,
  quiz,
  unlisted,
}: LessonQuery): LessonRequest {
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

export function satisfiesQuery({ query: done, failure }: QueryOutcome, wanted: LessonQuery): boolean {
  if (done.inputs !== wanted.inputs) return false;
  // Only a crash can be the fault of one telling.
  if (failure && failure.code !== "solver") return true;
  const hasPages = done.unlisted === wanted.unlisted || (!failure && wanted.unlisted === undefined);
  return done.machine === wanted.machine && done.why === wanted.why && done.quiz === wanted.quiz && hasPages;
}
