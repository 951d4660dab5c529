/** Finding steps by id, in a story that edits keep changing. */

import type { QuestionInfo, StepInfo } from "../../pkg/roundsmith.js";

/** The id of the page that shows the whole rounding. It is a step only in a range that names it. */
export const OVERVIEW = "overview";

const CHAPTERS: readonly string[] = ["problem", "lp", "buckets", "matchings", "schedule", "proof"];
const CHARACTERS_PER_SECOND = 45;

/**
 * A reference to a step, with fallbacks: indices, step ids or chapter ids, of which the first that exists is
 * used.
 */
export type Anchor = readonly (string | number)[];

/**
 * The index of a step. A chapter's id means its first or last step, according to `end`. If the story lacks
 * that chapter, it means the next chapter's first step or the previous one's last.
 */
export function findStep(
  steps: readonly StepInfo[],
  name: string | number,
  end: "first" | "last" = "first",
): number | undefined {
  if (typeof name === "number") return Number.isInteger(name) ? name : undefined;
  const chapter = CHAPTERS.indexOf(name);
  const rank = (step: StepInfo) => CHAPTERS.indexOf(step.chapter);
  if (chapter >= 0 && end === "last") {
    return Math.max(
      0,
      steps.findLastIndex((step) => rank(step) <= chapter),
    );
  }
  const opensChapter = (step: StepInfo) => rank(step) >= chapter && step.id !== OVERVIEW;
  const index = steps.findIndex((step) => (chapter >= 0 ? opensChapter(step) : step.id === name));
  return index >= 0 ? index : undefined;
}

/**
 * An anchor for the step at `index`. If an edit removes the step, it falls back to the nearest earlier one in
 * the chapter.
 */
export function anchorAt(steps: readonly StepInfo[], index: number): Anchor {
  const step = steps[index];
  if (!step) return [];
  const earlier = steps.slice(0, index + 1).filter(({ chapter }) => chapter === step.chapter);
  return [...earlier.map(({ id }) => id).reverse(), step.chapter];
}

export function resolveAnchor(
  steps: readonly StepInfo[],
  anchor: Anchor,
  end?: "first" | "last",
): number | undefined {
  for (const name of anchor) {
    const index = findStep(steps, name, end);
    if (index !== undefined) return index;
  }
  return undefined;
}

/**
 * Adds fallbacks to an anchor that is a single step id, once that step is found. Any other anchor is returned
 * unchanged.
 */
export function withFallbacks(steps: readonly StepInfo[], anchor: Anchor): Anchor {
  const index = anchor.length === 1 ? steps.findIndex(({ id }) => id === anchor[0]) : -1;
  return index < 0 ? anchor : anchorAt(steps, index);
}

/** Extends a range that ends on a question's prompt to include the answer. */
export const withAnswer = (questions: readonly QuestionInfo[], end: number): number =>
  questions.some(({ page }) => page === end) ? end + 1 : end;

/** How long autoplay stays on a step after its animation, for the caption to be read. */
export const readingSeconds = (step: Pick<StepInfo, "caption">): number =>
  Math.max(1, step.caption.length / CHARACTERS_PER_SECOND);

/**
 * One end of the step range (`from` or `to`). If a story lacks the named step, that end is open, but the name
 * is kept for later stories.
 */
export class RangeEnd {
  #name: string | undefined;
  #anchor: Anchor = [];
  #checked = false;

  constructor(private readonly end: "first" | "last") {}

  find(steps: readonly StepInfo[], name: string | undefined): number | undefined {
    if (name !== this.#name) [this.#name, this.#anchor, this.#checked] = [name, name ? [name] : [], false];
    return resolveAnchor(steps, this.#anchor, this.end);
  }

  /**
   * Returns the name if `steps` lacks it, so that it can be reported. Only the first call for each name does
   * so.
   */
  check(steps: readonly StepInfo[]): string | undefined {
    const missing = !this.#checked && resolveAnchor(steps, this.#anchor, this.end) === undefined;
    this.#checked = true;
    this.#anchor = withFallbacks(steps, this.#anchor);
    return (missing && this.#name) || undefined;
  }
}
