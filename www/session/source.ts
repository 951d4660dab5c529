import { type Example, exampleDocument, examples, normalize } from "../../pkg/roundsmith.js";
import type { Doc } from "../document.ts";

/** The example that is shown when an element or a link names none. */
export const DEFAULT_EXAMPLE = "opening";
/** The example that the whole page shows when it has no parameters at all. */
export const TOUR_EXAMPLE = "tour";

/** An instance and where it came from: what undo and redo bring back. */
export interface Source {
  readonly document: Doc;
  /** The id of the example that this document came from. Edits do not clear it. */
  readonly example?: string | undefined;
  /** For an example that comes in several sizes (a family), the size that was chosen. */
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

export const exampleOf = ({ example }: Pick<Source, "example">): Example | undefined =>
  allExamples().find(({ id }) => id === example);

/** Whether the instance is an example that has not been edited, and so has that example's title. */
export const isExample = (source: Source): boolean =>
  source.example !== undefined && source.document.title === exampleOf(source)?.title;

/**
 * The source after an edit. Throws if the document is not valid. An example has its title only while it is
 * unchanged; any other title stays.
 */
export function editedSource(source: Source, document: Doc): Source {
  const example = exampleOf(source);
  const { title = example?.title, ...untitled } = document;
  const text = normalize(JSON.stringify({ ...document, title }));
  if (!example || title !== example.title) return { ...source, document };
  const isBack = text === exampleDocument(example.id, source.size);
  return isBack ? exampleSource(example.id, source.size) : { ...source, document: untitled };
}

/** Whether the instance is known to take only a few milliseconds to solve. */
export function isCheapToSolve(source: Source): boolean {
  const { machines, jobs, solution, marginals } = source.document;
  if (unedited.has(source)) return jobs.length <= 16;
  // So few jobs have few configurations, whatever their sizes. A given solution or marginals are excluded,
  // because their numbers can have any number of digits.
  return machines !== undefined && machines.length <= 6 && jobs.length <= 12 && !solution && !marginals;
}
