/** Solves a scene in the build, with the page's own code and no browser. */

import { readFileSync } from "node:fs";
import { initSync, SolverService } from "../pkg/roundsmith.js";
import type { LessonOptions, SolvedLesson } from "../www/session/query.ts";
import { pagesNeeded, sceneQuery } from "../www/talk/steps.ts";
import type { Scene } from "../www/talk/talk.ts";

initSync({ module: readFileSync("pkg/roundsmith_bg.wasm") });
const service = new SolverService();

export function solveScene(scene: Scene, more: Partial<LessonOptions> = {}): SolvedLesson {
  const query = sceneQuery(scene, { ...pagesNeeded(scene), withOptimum: true, ...more });
  return { ...query, ...service.tell(query.request, () => {}) };
}
