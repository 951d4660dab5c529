/** A PPTX file as the page makes it. */

import { canvasFor, pngOf } from "./drawing.ts";
import { withUnlisted } from "./more-pages.ts";
import { presentation } from "./pptx/of-range.ts";
import { PICTURE, PNG_ZOOM } from "./pptx/shapes.ts";
import type { Request } from "./request.ts";

/** The speaker notes need the reasons. */
export async function pptx(request: Request): Promise<Blob> {
  const steps = await withUnlisted(request.steps, "reasons", request.signal);
  const context = canvasFor(PICTURE, PNG_ZOOM);
  const make = presentation(async ({ pages, view }, step) => {
    pages.stage.paintBand(context, pages.request(step), view, PICTURE.height);
    return new Uint8Array(await (await pngOf(context)).arrayBuffer());
  });
  return make({ ...request, steps });
}
