/** A range as a PPTX file, with a slide for each step. */

import { canvasFor, onOwnStage, pngOf } from "./drawing.ts";
import { withUnlisted } from "./more-pages.ts";
import { slideOf } from "./pptx/of-step.ts";
import { PICTURE, PNG_ZOOM } from "./pptx/shapes.ts";
import type { Request } from "./request.ts";

const draw = onOwnStage(async (drawing) => {
  const { title, dark, pages, view, steps, pause } = drawing;
  // Not at the top, since fflate fills its tables as it is loaded, which would delay the first picture.
  const { Presentation } = await import("./pptx/presentation.ts");
  const [file, context] = [new Presentation(title, dark), canvasFor(PICTURE, PNG_ZOOM)];
  for (const [index, step] of steps.entries()) {
    await pause(index / steps.length);
    const slide = slideOf(drawing, step);
    if (slide.layout !== "Step") {
      file.add(slide);
      continue;
    }
    pages.stage.paintFigure(context, pages.request(step), view, PICTURE.height);
    file.add({ ...slide, png: new Uint8Array(await (await pngOf(context)).arrayBuffer()) });
  }
  await pause(1);
  return file.finish();
});

/** The speaker notes need the reasons. */
export async function pptx(request: Request): Promise<Blob> {
  return draw({ ...request, steps: await withUnlisted(request.steps, "reasons", request.signal) });
}
