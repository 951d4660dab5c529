/** The overview of the tour as a first picture. */

import { readFileSync } from "node:fs";
import { initSync } from "../pkg/roundsmith.js";
import { solveScene } from "../www/command/solve.ts";
import { PageLoader } from "../www/engine/page-loader.ts";
import { type FirstPicture, firstPicture } from "../www/export/first-picture.ts";
import { TOUR_EXAMPLE } from "../www/session/source.ts";
import { OVERVIEW } from "../www/talk/step-names.ts";
import { sceneSteps } from "../www/talk/steps.ts";

initSync({ module: readFileSync("pkg/roundsmith_bg.wasm") });

export function tourPicture(options: Pick<FirstPicture, "layout" | "theme" | "onlyUnframed">): string {
  const scene = { example: TOUR_EXAMPLE, step: OVERVIEW };
  const [page] = sceneSteps([scene], 0, { solved: solveScene(scene) });
  if (!page) throw new Error("The tour has no overview.");
  return firstPicture({ pages: new PageLoader(), page, ...options });
}
