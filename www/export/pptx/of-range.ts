/** A range as a PPTX file, with a slide for each step. It needs no browser, so the command uses it too. */

import type { PlayedPage } from "../../talk/steps.ts";
import { type Drawing, onOwnStage } from "../drawing.ts";
import type { Maker } from "../request.ts";
import { slideOf } from "./of-step.ts";

/** Makes the PNG of a step's picture, for the programs that cannot show its SVG. */
type Rasteriser = (drawing: Drawing, step: PlayedPage, svg: string) => Promise<Uint8Array>;

export const presentation = (rasterise: Rasteriser): Maker =>
  onOwnStage(async (drawing) => {
    const { title, dark, steps, pause } = drawing;
    // Not at the top, since fflate fills its tables as it is loaded, which would delay the first picture.
    const { Presentation } = await import("./presentation.ts");
    const file = new Presentation(title, dark);
    for (const [index, step] of steps.entries()) {
      await pause(index / steps.length);
      const slide = slideOf(drawing, step);
      file.add(
        slide.layout === "Step" ? { ...slide, png: await rasterise(drawing, step, slide.svg) } : slide,
      );
    }
    await pause(1);
    return file.finish();
  });
