/** Finding steps by id, in a story that edits keep changing. */

import type { QuestionInfo, StepInfo } from "../../pkg/roundsmith.js";

const CHAPTERS: readonly string[] = ["problem", "lp", "buckets", "matchings", "schedule", "proof"];
const CHARACTERS_PER_SECOND = 45;

/** Indices, step ids or chapter ids, of which the first that exists is meant. */
export type Anchor = readonly (string | number)[];

/** A chapter stands for its first or last step; one that the story lacks, for its neighbour's. */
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
  const index = steps.findIndex((step) => (chapter >= 0 ? rank(step) >= chapter : step.id === name));
  return index >= 0 ? index : undefined;
}

/** The step itself or, should an edit remove it, the nearest one before it in its chapter. */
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

/** A step's id gains its fallbacks when it is first found, and keeps them through later edits. */
export function withFallbacks(steps: readonly StepInfo[], anchor: Anchor): Anchor {
  const index = anchor.length === 1 ? steps.findIndex(({ id }) => id === anchor[0]) : -1;
  return index < 0 ? anchor : anchorAt(steps, index);
}

/** A range that ends on a question has its answer too. */
export const withAnswer = (questions: readonly QuestionInfo[], end: number): number =>
  questions.some(({ page }) => page === end) ? end + 1 : end;

/** How long a step rests when the story plays by itself. */
export const readingSeconds = (step: Pick<StepInfo, "caption">): number =>
  Math.max(1, step.caption.length / CHARACTERS_PER_SECOND);

/** One end of the range. Its name is never given up: a story that lacks it only leaves that end open. */
export class RangeEnd {
  #name: string | undefined;
  #anchor: Anchor = [];
  #checked = false;

  constructor(private readonly end: "first" | "last") {}

  find(steps: readonly StepInfo[], name: string | undefined): number | undefined {
    if (name !== this.#name) [this.#name, this.#anchor, this.#checked] = [name, name ? [name] : [], false];
    return resolveAnchor(steps, this.#anchor, this.end);
  }

  /** Given the story that the name was meant for, returns the name if it is not there. Only the first counts. */
  check(steps: readonly StepInfo[]): string | undefined {
    const missing = !this.#checked && resolveAnchor(steps, this.#anchor, this.end) === undefined;
    this.#checked = true;
    this.#anchor = withFallbacks(steps, this.#anchor);
    return (missing && this.#name) || undefined;
  }
}
