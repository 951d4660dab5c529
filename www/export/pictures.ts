/** The files that are made of the stage's own pictures. */

import { Gif, Pdf } from "../../pkg/roundsmith.js";
import { readingSeconds } from "../talk/steps.ts";
import { canvasFor, onOwnStage, pngOf } from "./drawing.ts";
import { warnOfMissing } from "./request.ts";
import { shots } from "./shots.ts";

export const PNG_ZOOM = 2;
/** A GIF counts in hundredths of a second, so this must divide 100. */
const GIF_RATE = 20;

export const svg = onOwnStage(
  ({ pages, shown, view, figure }) =>
    new Blob([pages.stage.svg(pages.request(shown), view, figure)], { type: "image/svg+xml" }),
);

export const png = onOwnStage(({ pages, shown, view, figure }) => {
  const contextFor = (width: number, height: number) => canvasFor({ width, height }, PNG_ZOOM);
  return pngOf(pages.stage.paintStill(contextFor, pages.request(shown), view, figure));
});

export const pdf = onOwnStage(async (drawing) => {
  const { pages, view, steps, objects, pause } = drawing;
  const file = objects.keep(new Pdf());
  for (const [index, step] of steps.entries()) {
    await pause(index / steps.length);
    file.addPage(pages.stage, pages.request(step), view, drawing.figure);
  }
  warnOfMissing(drawing, file.missingCharacters());
  return new Blob([file.finish(drawing.title)], { type: "application/pdf" });
});

export const gif = onOwnStage(async (drawing) => {
  const { pages, view, objects, pause } = drawing;
  const frames = shots(drawing, GIF_RATE, readingSeconds);
  const [context, file] = [canvasFor(view, 1), objects.keep(new Gif(view.width, view.height))];
  for (const [index, { step, before, progress, seconds }] of frames.entries()) {
    await pause(index / frames.length);
    pages.stage.paint(context, pages.frame(step, before, progress), view, 1);
    const { data } = context.getImageData(0, 0, view.width, view.height);
    file.addFrame(new Uint8Array(data.buffer), Math.round(100 * seconds));
  }
  return new Blob([file.finish()], { type: "image/gif" });
});
