/** A range as a PPTX file, with a slide for each step. */

import { call } from "../engine/pool.ts";
import { canvasFor, onOwnStage, pngOf } from "./drawing.ts";
import { PICTURE, PNG_ZOOM } from "./pptx/shapes.ts";
import type { Request } from "./request.ts";

const draw = onOwnStage(async ({ solved, title, dark, stage, view, first, last, pause }) => {
  // Not at the top, since fflate fills its tables as it is loaded, which would delay the first picture.
  const { Presentation } = await import("./pptx/presentation.ts");
  const [file, context] = [new Presentation(title, dark), canvasFor(PICTURE, PNG_ZOOM)];
  const steps = solved.steps.slice(first, last + 1);
  for (const [offset, { title, caption }] of steps.entries()) {
    await pause(offset / steps.length);
    const parts = stage.slide(first + offset, view, PICTURE.height);
    stage.paintFigure(context, first + offset, view, PICTURE.height);
    const png = new Uint8Array(await (await pngOf(context)).arrayBuffer());
    file.add({ layout: "Step", title, caption, png, ...parts });
  }
  await pause(1);
  return file.finish();
});

/** The speaker notes need the reasons. As unlisted pages, they move no step. */
export async function pptx(request: Request): Promise<Blob> {
  const { solved, signal } = request;
  if (solved.request.unlisted === "reasons") return draw(request);
  const payload = await call("tell", [{ ...solved.request, unlisted: "reasons" }, () => {}], { signal });
  return draw({ ...request, solved: { ...solved, ...payload } });
}
