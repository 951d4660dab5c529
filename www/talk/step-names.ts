/** Finding a lesson's pages by name. */

/** The id of the page that shows the whole rounding. It is a step only in a range that names it. */
export const OVERVIEW = "overview";

export const CHAPTERS: readonly string[] = ["problem", "lp", "buckets", "matchings", "schedule", "proof"];

export type RangeSide = "first" | "last";

/** What the pages of a numbered run have in common: `buckets-pour` of `buckets-pour-3`. */
export const runOf = (id: string): string => id.replace(/-\d+$/, "");

/**
 * The index of a step. A chapter's id means its first or last step, according to `end`. If the story lacks
 * that chapter, it means the next chapter's first step or the previous one's last. A run with `-last` in place of the
 * number means its last page.
 */
export function findStep(
  steps: readonly { id: string; chapter: string }[],
  name: string,
  end: RangeSide = "first",
): number | undefined {
  const chapter = CHAPTERS.indexOf(name);
  const rank = (step: { chapter: string }) => CHAPTERS.indexOf(step.chapter);
  let index: number;
  if (name.endsWith("-last")) index = steps.findLastIndex(({ id }) => `${runOf(id)}-last` === name);
  else if (chapter < 0) index = steps.findIndex(({ id }) => id === name);
  else if (end === "first") index = steps.findIndex((step) => rank(step) >= chapter && step.id !== OVERVIEW);
  else
    index = Math.max(
      0,
      steps.findLastIndex((step) => rank(step) <= chapter),
    );
  return index >= 0 ? index : undefined;
}
