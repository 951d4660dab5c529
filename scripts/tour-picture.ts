/** The overview of the tour as a first picture, solved and drawn by the page's own code with no browser. */

import { readFileSync } from "node:fs";
import { exampleDocument, initSync, SolverService, Stage } from "../pkg/roundsmith.js";
import { type FirstPicture, firstPicture } from "../www/export/first-picture.ts";
import { DEFAULT_OPTIONS } from "../www/session/options.ts";
import { TOUR_EXAMPLE as example } from "../www/session/source.ts";

export function tourPicture(options: Pick<FirstPicture, "layout" | "theme" | "onlyUnframed">): string {
  initSync({ module: readFileSync("pkg/roundsmith_bg.wasm") });
  const document = exampleDocument(example, undefined);
  const request = { ...DEFAULT_OPTIONS, document, example, machine: undefined, why: false, quiz: false };
  const lesson = new SolverService().tell(
    { ...request, solveMode: "quick", unlisted: "overview", withOptimum: true },
    () => {},
  );
  const stage = new Stage();
  stage.load(lesson.lesson);
  return firstPicture({ stage, lesson, page: lesson.steps.length, ...options });
}
