import { type Example, exampleDocument, examples } from "../../pkg/roundsmith.js";
import type { Doc } from "../document.ts";

/** What shows when no example is named. */
export const DEFAULT_EXAMPLE = "opening";
/** What a page with an empty address shows instead. */
export const TOUR_EXAMPLE = "tour";

/** An instance and where it came from: what undo and redo bring back. */
export interface Source {
  readonly document: Doc;
  /** The example this document came from. It stays through edits. */
  readonly example?: string | undefined;
  /** The member of the example's family. */
  readonly size?: number | undefined;
}

let cachedExamples: readonly Example[] | undefined;

export function allExamples(): readonly Example[] {
  cachedExamples ??= examples();
  return cachedExamples;
}

const unedited = new WeakSet<Source>();

export function exampleSource(example: string, size?: number): Source {
  const source = { document: JSON.parse(exampleDocument(example, size)), example, size };
  unedited.add(source);
  return source;
}

/** Whether it is known to be solved in a few milliseconds. */
export function isCheapToSolve(source: Source): boolean {
  const { machines, jobs, solution, marginals } = source.document;
  if (unedited.has(source)) return jobs.length <= 16;
  // So few jobs have few configurations, whatever their sizes. Given weights may have any length.
  return machines !== undefined && machines.length <= 6 && jobs.length <= 12 && !solution && !marginals;
}
