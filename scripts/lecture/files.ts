/** The example deck as a PPTX and as lecture notes, made by the page's own code with no browser. */

import { readFileSync } from "node:fs";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { exampleDocument, Handout, initSync, SolverService, Stage } from "../../pkg/roundsmith.js";
import { Presentation } from "../../www/export/pptx/presentation.ts";
import { PICTURE, PNG_ZOOM } from "../../www/export/pptx/shapes.ts";
import { slideView } from "../../www/export/view.ts";
import { DEFAULT_OPTIONS } from "../../www/session/options.ts";
import { findStep, withAnswer } from "../../www/view/steps.ts";
import { outline, type Scene } from "./outline.ts";

function tell(service: SolverService, { example, from, to, why, quiz }: Scene) {
  const document = exampleDocument(example, undefined);
  const request = { ...DEFAULT_OPTIONS, document, example, machine: undefined, quiz };
  const { lesson, steps, questions } = service.tell(
    { ...request, solveMode: "exact", why, unlisted: "reasons" },
    () => {},
  );
  const [first, end] = [findStep(steps, from), findStep(steps, to, "last")];
  if (first === undefined || end === undefined || first > end)
    throw new Error(`The deck shows “${from}” to “${to}”, which ${example} does not have.`);
  const last = withAnswer(questions, end);
  return { lesson, first, last, steps: steps.slice(first, last + 1) };
}

function rasterise(svg: string): Uint8Array {
  const drawing = new Resvg(svg, { fitTo: { mode: "zoom", value: PNG_ZOOM } });
  const image = drawing.render();
  const png = image.asPng();
  for (const object of [image, drawing]) object.free();
  return png;
}

export async function lectureFiles(html: string): Promise<Record<string, Uint8Array>> {
  initSync({ module: readFileSync("pkg/roundsmith_bg.wasm") });
  await initWasm(readFileSync("node_modules/@resvg/resvg-wasm/index_bg.wasm"));
  const { title, slides } = outline(html);
  const [service, stage, handout, file] = [
    new SolverService(),
    new Stage(),
    new Handout(),
    new Presentation(title, false),
  ];
  for (const slide of slides) {
    if ("layout" in slide) {
      file.add(slide);
      continue;
    }
    const { lesson, first, last, steps } = tell(service, slide);
    handout.add(lesson, first, last);
    stage.load(lesson);
    for (const [offset, { title, caption }] of steps.entries()) {
      const parts = stage.slide(first + offset, slideView(false), PICTURE.height);
      const notes = offset === 0 ? [...slide.notes, ...parts.notes] : parts.notes;
      file.add({ layout: "Step", title, caption, png: rasterise(parts.svg), ...parts, notes });
    }
  }
  return {
    "lecture.pptx": new Uint8Array(await file.finish().arrayBuffer()),
    "notes.pdf": handout.finish(title),
  };
}
