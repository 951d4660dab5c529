/** Finding steps by id, in a story that edits keep changing. */

import type { StepInfo } from "../../pkg/roundsmith.js";

const CHAPTERS: readonly string[] = ["problem", "lp", "buckets", "matchings", "schedule", "proof"];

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

export function resolve(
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
