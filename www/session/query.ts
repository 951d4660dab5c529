/** The query that a view sends to its session's solver, and the result that it gets back. */

import type { Choice, LessonPayload, LessonRequest, SolveMode, Unlisted } from "../../pkg/roundsmith.js";
import type { Failure } from "../engine/failure.ts";
import type { Source } from "./source.ts";

/**
 * The part of a query that all views of a session share. Every change makes a new object, so these are
 * compared by identity.
 */
export interface SolveInputs {
  readonly source: Source;
  readonly solution: Choice;
  readonly seed: number;
  readonly best: boolean;
  readonly solveMode: SolveMode;
  /** The LP will not be solved again more precisely: see `Refiner`. */
  readonly isFinal: boolean;
  /** Routes calls to the worker that has this solve cached. */
  readonly affinity: symbol;
}

/** The inputs that determine the LP and the solution that is chosen. */
export type LpKey = Pick<SolveInputs, "source" | "solution">;

export const sameLp = (a: LpKey, b: LpKey): boolean => a.source === b.source && a.solution === b.solution;

/** The part of a query that each view sets for itself. */
export interface LessonOptions {
  /** The machine that the user picked, if any. The one actually shown is the result's `summary.focus`. */
  readonly machine: string | undefined;
  readonly why: boolean;
  readonly quiz: boolean;
  /** Which unlisted pages to compute in addition to the steps. */
  readonly unlisted: readonly Unlisted[];
  /** The overview is the first step. */
  readonly listsOverview?: boolean;
  /** The overview shows the optimum, which can take long to find. */
  readonly withOptimum?: boolean;
}

export interface LessonQuery extends LessonOptions {
  readonly inputs: SolveInputs;
}

/** A lesson from the solver, with the inputs and the request that produced it. */
export interface SolvedLesson extends Readonly<LessonPayload>, SolveInputs {
  readonly request: LessonRequest;
}

/**
 * How a solve that gave only a bound is repeated. The first of these that succeeds is kept. A mix for given
 * shares that meets its bound is a cheapest one already, so it is not worth the long exact search.
 */
export function refiningModes({ gap, summary }: SolvedLesson): readonly SolveMode[] {
  return gap?.isZero && summary.origin === "given" ? ["withinTolerance"] : ["exact", "withinTolerance"];
}

/** Whether the result has only a bound on the LP so far, and will be replaced by a refined one. */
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
  listsOverview = false,
  withOptimum = false,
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
    listsOverview,
    withOptimum,
  };
}

/** Whether an outcome can serve as the answer to the query `wanted`. */
export function satisfiesQuery({ query: done, failure }: QueryOutcome, wanted: LessonQuery): boolean {
  if (done.inputs !== wanted.inputs) return false;
  // Only a crash can depend on a view's own options. Any other failure holds for every query with these
  // inputs.
  if (failure && failure.code !== "solver") return true;
  const hasPages =
    wanted.unlisted.every((kind) => done.unlisted.includes(kind)) &&
    (!failure || done.unlisted.length === wanted.unlisted.length);
  const hasOptimum = done.withOptimum === wanted.withOptimum || (!failure && !wanted.withOptimum);
  const sameSteps = (["machine", "why", "quiz", "listsOverview"] as const).every(
    (key) => done[key] === wanted[key],
  );
  return sameSteps && hasPages && hasOptimum;
}
