/** Lessons with more pages than the view has asked for. */

import type { LessonRequest, Unlisted } from "../../pkg/roundsmith.js";
import { call } from "../engine/pool.ts";
import type { SolvedLesson } from "../session/query.ts";
import { type PlayedPage, withLesson } from "../talk/steps.ts";

/** The same solution's lesson, built again by a worker from a changed request. */
export async function lessonWith(
  solved: SolvedLesson,
  changes: Partial<LessonRequest>,
  signal: AbortSignal,
): Promise<SolvedLesson> {
  const request = { ...solved.request, ...changes };
  const payload = await call("tell", [request, () => {}], {
    signal,
    urgency: "costs",
    affinity: solved.affinity,
  });
  return { ...solved, ...payload, request };
}

/** The same steps, in lessons that have the unlisted pages of this kind. */
export async function withUnlisted(
  steps: readonly PlayedPage[],
  kind: Unlisted,
  signal: AbortSignal,
): Promise<PlayedPage[]> {
  const larger = new Map<SolvedLesson | undefined, SolvedLesson>();
  for (const solved of new Set(steps.flatMap(({ picture }) => picture?.solved ?? []))) {
    const { unlisted } = solved.request;
    if (!unlisted.includes(kind))
      larger.set(solved, await lessonWith(solved, { unlisted: [...unlisted, kind] }, signal));
  }
  return steps.map((step) => withLesson(step, larger.get(step.picture?.solved)));
}
