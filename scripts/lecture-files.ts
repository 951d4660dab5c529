/** The talk `lecture` as a PPTX and as lecture notes, made by the page's own code with no browser. */

import { readFileSync } from "node:fs";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { talkNotes } from "../pkg/roundsmith.js";
import { PageLoader } from "../www/engine/page-loader.ts";
import { handoutOf } from "../www/export/handout.ts";
import { slideOf } from "../www/export/pptx/of-step.ts";
import { Presentation } from "../www/export/pptx/presentation.ts";
import { PNG_ZOOM } from "../www/export/pptx/shapes.ts";
import { slideView } from "../www/export/view.ts";
import type { SolvedLesson } from "../www/session/query.ts";
import { pagesNeeded, sceneSteps, talkSteps } from "../www/talk/steps.ts";
import { kindOf, lessonKey, type Scene, talkFromParam } from "../www/talk/talk.ts";
import { solveScene } from "./solve.ts";

function rasterise(svg: string): Uint8Array {
  const drawing = new Resvg(svg, { fitTo: { mode: "zoom", value: PNG_ZOOM } });
  const image = drawing.render();
  const png = image.asPng();
  for (const object of [image, drawing]) object.free();
  return png;
}

export async function lectureFiles(): Promise<Record<string, Uint8Array>> {
  await initWasm(readFileSync("node_modules/@resvg/resvg-wasm/index_bg.wasm"));
  const talk = talkFromParam("lecture");
  const { title = "", scenes } = talk;
  const lessons = new Map<string, SolvedLesson>();
  const lessonOf = (scene: Scene) => {
    // The speaker notes need the reasons.
    const pages = {
      ...pagesNeeded(scene),
      unlisted: [...new Set([...pagesNeeded(scene).unlisted, "reasons" as const])],
    };
    const key = lessonKey(scene, pages);
    if (!lessons.has(key)) lessons.set(key, solveScene(scene, pages));
    return lessons.get(key);
  };
  const stepsOf = (scene: Scene, index: number) =>
    sceneSteps(scenes, index, { solved: kindOf(scene) === "pages" ? lessonOf(scene) : undefined });
  const steps = talkSteps(scenes, scenes.map(stepsOf));

  const [file, source] = [
    new Presentation(title, false),
    { talk, steps, pages: new PageLoader(), view: slideView(false) },
  ];
  for (const step of steps) {
    const slide = slideOf(source, step);
    file.add(slide.layout === "Step" ? { ...slide, png: rasterise(slide.svg) } : slide);
  }
  return {
    "lecture.pptx": new Uint8Array(await file.finish().arrayBuffer()),
    "notes.pdf": talkNotes(...handoutOf(steps), title).pdf,
  };
}
