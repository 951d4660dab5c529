/** The files that are made of the stage's own pictures. */

import { Gif, Pdf, type Showing, Stage, type View } from "../../pkg/roundsmith.js";
import { toError } from "../engine/failure.ts";
import { resetWasm, WasmObjects } from "../engine/objects.ts";
import { readingSeconds } from "../view/steps.ts";
import { type Maker, type Request, stopIfCancelled, warnOfMissing } from "./request.ts";

const SLIDE = { width: 1280, height: 720 };
const PNG_ZOOM = 2;
/** A GIF's frames last this many hundredths of a second. */
const GIF_DELAY = 5;
/** Work goes on this long before the page gets a turn. */
const TURN_MS = 20;

interface Drawing extends Request {
  readonly stage: Stage;
  readonly view: View;
  /** Frees what it is given when the export ends. */
  readonly objects: WasmObjects;
  /** Reports progress and lets the page run. Throws if the export is cancelled. */
  pause(fraction: number): Promise<void>;
}

/** Gives `draw` a stage of its own, so that edits made meanwhile do not reach the file. */
function onOwnStage(draw: (drawing: Drawing) => Blob | Promise<Blob>): Maker {
  const make = async (request: Request, retries: number): Promise<Blob> => {
    const objects = new WasmObjects();
    let turn = performance.now();
    const pause = async (fraction: number) => {
      request.onProgress(fraction);
      if (performance.now() - turn > TURN_MS) {
        await nextTask();
        turn = performance.now();
      }
      stopIfCancelled(request);
    };
    try {
      const stage = objects.keep(new Stage());
      stage.load(request.solved.lesson);
      const view = { ...SLIDE, slide: true, dark: request.dark, reserve: 0, point: request.point };
      return await draw({ ...request, stage, view, objects, pause });
    } catch (error) {
      const trapped = error instanceof WebAssembly.RuntimeError;
      if (trapped) resetWasm();
      if (!objects.stale) throw error;
      stopIfCancelled(request);
      // A crash elsewhere in the page took its objects away in a pause.
      if (!trapped && retries > 0) return await make(request, retries - 1);
      throw toError({ code: "solver", message: `The pictures could not be drawn (${error}).` });
    } finally {
      objects.free();
    }
  };
  return (request) => make(request, 1);
}

/** Unlike a timer, a message is not slowed down in a background tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

function canvasFor({ width, height }: View, zoom: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: width * zoom,
    height: height * zoom,
  });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw toError({ code: "limit", message: "The browser has no memory for another canvas." });
  context.scale(zoom, zoom);
  return context;
}

function showing(page: number, progress: number): Showing {
  return { page, before: page > 0 ? page - 1 : undefined, progress, lit: undefined, guess: undefined };
}

export const svg = onOwnStage(
  ({ stage, page, view }) => new Blob([stage.svg(page, view)], { type: "image/svg+xml" }),
);

export const png = onOwnStage(({ stage, page, view }) => {
  const context = canvasFor(view, PNG_ZOOM);
  stage.paint(context, showing(page, 1), view, 1);
  const refusal = { code: "limit", message: "The browser could not make the PNG." } as const;
  return new Promise((resolve, reject) =>
    context.canvas.toBlob((blob) => (blob ? resolve(blob) : reject(toError(refusal)))),
  );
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

/** It opens on the first step at rest, which is what a slide program shows until it plays. */
export const gif = onOwnStage(async ({ solved, speed, stage, view, first, last, objects, pause }) => {
  const frames = solved.summary.steps.slice(first, last + 1).flatMap((info, offset) => {
    const step = first + offset;
    const count = Math.max(1, Math.round((100 * info.seconds) / speed / GIF_DELAY));
    const moving = Array.from({ length: count - 1 }, (_, at) => ({
      step,
      progress: (at + 1) / count,
      delay: GIF_DELAY,
    }));
    const rest = { step, progress: 1, delay: Math.round((100 * readingSeconds(info)) / speed) };
    // A step alone plays its own motion after its rest, and loops back to it.
    return offset > 0 ? [...moving, rest] : first === last ? [rest, ...moving] : [rest];
  });
  const [context, file] = [canvasFor(view, 1), objects.keep(new Gif(view.width, view.height))];
  for (const [index, { step, progress, delay }] of frames.entries()) {
    await pause(index / frames.length);
    stage.paint(context, showing(step, progress), view, 1);
    file.addFrame(new Uint8Array(context.getImageData(0, 0, view.width, view.height).data.buffer), delay);
  }
  return new Blob([file.finish()], { type: "image/gif" });
});
