/** The files that are made of the stage's own pictures. */

import { Gif, Pdf } from "../../pkg/roundsmith.js";
import { readingSeconds } from "../view/steps.ts";
import { canvasFor, onOwnStage, pngOf, showing } from "./drawing.ts";
import { warnOfMissing } from "./request.ts";
import { shots } from "./shots.ts";

const PNG_ZOOM = 2;
/** A GIF counts in hundredths of a second, so this must divide 100. */
const GIF_RATE = 20;

export const svg = onOwnStage(
  ({ stage, page, view }) => new Blob([stage.svg(page, view)], { type: "image/svg+xml" }),
);

export const png = onOwnStage(({ stage, page, view }) => {
  const context = canvasFor(view, PNG_ZOOM);
  stage.paint(context, showing(page, 1), view, 1);
  return pngOf(context);
});

export const pdf = onOwnStage(async (drawing) => {
  const { stage, view, first, last, objects, pause } = drawing;
  const file = objects.keep(new Pdf());
  for (let step = first; step <= last; step++) {
    await pause((step - first) / (last - first + 1));
    file.addPage(stage, step, view);
  }
  warnOfMissing(drawing, file.missingCharacters());
  return new Blob([file.finish(drawing.title)], { type: "application/pdf" });
});

export const gif = onOwnStage(async (drawing) => {
  const { stage, view, objects, pause } = drawing;
  const frames = shots(drawing, GIF_RATE, readingSeconds);
  const [context, file] = [canvasFor(view, 1), objects.keep(new Gif(view.width, view.height))];
  for (const [index, { step, progress, seconds }] of frames.entries()) {
    await pause(index / frames.length);
    stage.paint(context, showing(step, progress), view, 1);
    const { data } = context.getImageData(0, 0, view.width, view.height);
    file.addFrame(new Uint8Array(data.buffer), Math.round(100 * seconds));
  }
  return new Blob([file.finish()], { type: "image/gif" });
});
