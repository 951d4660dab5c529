/** Solves a talk's scenes as the page does, but on this thread and with no browser. */

import { callHere } from "../engine/calls.ts";
import { toFailure } from "../engine/failure.ts";
import { type LessonOptions, refiningModes, type SolvedLesson } from "../session/query.ts";
import { type PlayedPage, pagesNeeded, sceneQuery, sceneSteps, talkSteps } from "../talk/steps.ts";
import { kindOf, lessonKey, type Scene } from "../talk/talk.ts";

export function solveScene(scene: Scene, more: Partial<LessonOptions> = {}): SolvedLesson {
  const query = sceneQuery(scene, { ...pagesNeeded(scene), withOptimum: true, ...more });
  const solve = (solveMode = query.solveMode): SolvedLesson => {
    const request = { ...query.request, solveMode };
    return { ...query, solveMode, request, ...callHere("tell", [request, () => {}]) };
  };
  const quick = solve();
  for (const mode of quick.gap ? refiningModes(quick) : []) {
    try {
      return solve(mode);
    } catch (error) {
      if (toFailure(error).code !== "limit") throw error;
    }
  }
  return quick;
}

/** `withReasons`: every lesson has its reasons too, which speaker notes need. */
export function solveSteps(scenes: readonly Scene[], withReasons: boolean): PlayedPage[] {
  const lessons = new Map<string, SolvedLesson>();
  const lessonOf = (scene: Scene) => {
    const needed = pagesNeeded(scene);
    const unlisted = withReasons ? [...new Set([...needed.unlisted, "reasons" as const])] : needed.unlisted;
    const key = lessonKey(scene, { ...needed, unlisted });
    if (!lessons.has(key)) lessons.set(key, solveScene(scene, { unlisted }));
    return lessons.get(key);
  };
  const stepsOf = (scene: Scene, index: number) =>
    sceneSteps(scenes, index, { solved: kindOf(scene) === "pages" ? lessonOf(scene) : undefined });
  return talkSteps(scenes, scenes.map(stepsOf));
}
