/** Making each kind of file. Pictures come from the same display list as the stage's. */

import { Gif, Pdf, type Showing, Stage, type View } from "../../pkg/roundsmith.js";
import type { App } from "../app.ts";
import { toError } from "../core/calls.ts";
import { shownPage } from "../core/detour.ts";
import { invalid, quoted } from "../core/params.ts";
import { readingSeconds } from "../core/player.ts";
import { findStep } from "../core/steps.ts";
import { stepsOf } from "../core/store.ts";
import type { ExportOptions, Format } from "../element.ts";
import { bakedPage, titleOf } from "./page.ts";

const FORMATS: readonly Format[] = ["svg", "png", "pdf", "gif", "html", "json", "notes"];
const SLIDE = { width: 1280, height: 720 };
const PNG_ZOOM = 2;
/** A GIF's frames last this many hundredths of a second. */
const GIF_DELAY = 5;
/** Work goes on this long before the page gets a turn. */
const TURN_MS = 20;

interface Job {
  readonly app: App;
  readonly stage: Stage;
  readonly view: View;
  readonly first: number;
  readonly last: number;
  /** Reports progress and lets the page run. Throws if the export is cancelled. */
  pause(fraction: number): Promise<void>;
}

function rangeOf(app: App, { from, to }: ExportOptions): { first: number; last: number } {
  const steps = stepsOf(app.state);
  const find = (name: string | number | undefined, end: "first" | "last") => {
    const index = name === undefined ? app.state[end] : findStep(steps, name, end);
    if (index === undefined || !steps[index])
      throw invalid(`This story has no step or chapter ${quoted(String(name))}.`);
    return index;
  };
  const [first, last] = [find(from, "first"), find(to, "last")];
  if (first > last) throw invalid("The range ends before it starts. Swap “from” and “to”.");
  return { first, last };
}

export async function exportAs(app: App, format: string, options: ExportOptions = {}): Promise<Blob> {
  if (!FORMATS.some((known) => known === format))
    throw invalid(`There is no export format ${quoted(String(format))}. Use one of ${FORMATS.join(", ")}.`);
  if (format === "json") {
    const text = app.wasm.normalize(JSON.stringify(app.state.source.document));
    return new Blob([text], { type: "application/json" });
  }
  const { solved, failure, dark, point } = app.state;
  if (failure || !solved) throw toError(failure ?? { code: "invalid", message: "Nothing is solved yet." });
  const range = rangeOf(app, options);
  if (format === "html") {
    const end = (name: "from" | "to", index: number) =>
      options[name] !== undefined && { [name]: solved.summary.steps[index]?.id };
    return bakedPage(app, { ...end("from", range.first), ...end("to", range.last), ...options.params });
  }

  if (format === "notes") {
    const [from = "", to = ""] = [range.first, range.last].map((index) => solved.summary.steps[index]?.id);
    const { pdf, missing } = await app.notes(from, to, titleOf(app), options.signal);
    warnOfMissing(app, missing);
    options.onProgress?.(1);
    return new Blob([pdf], { type: "application/pdf" });
  }

  let turn = performance.now();
  const pause = async (fraction: number) => {
    options.onProgress?.(fraction);
    if (performance.now() - turn > TURN_MS) {
      await nextTask();
      turn = performance.now();
    }
    if (options.signal?.aborted || app.signal.aborted)
      throw toError({ code: "cancelled", message: "The export was cancelled." });
  };
  const theme = options.params?.theme;
  const view = { ...SLIDE, slide: true, dark: theme ? theme === "dark" : dark, reserve: 0, point };
  // A stage of its own, so that edits made meanwhile do not reach the file.
  const stage = new Stage();
  try {
    stage.load(solved.lesson);
    const make = format === "svg" ? svg : format === "png" ? png : format === "pdf" ? pdf : gif;
    return await make({ app, stage, view, ...range, pause });
  } finally {
    stage.free();
  }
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
  return { page, before: page > 0 ? page - 1 : undefined, progress, lit: undefined };
}

function warnOfMissing(app: App, characters: string): void {
  if (characters)
    app.notify(
      `The PDF’s font lacks ${quoted(characters)}, which show there as boxes. PNG and SVG have them.`,
    );
}

function svg({ app, stage, view }: Job): Blob {
  return new Blob([stage.svg(shownPage(app.state), view)], { type: "image/svg+xml" });
}

function png({ app, stage, view }: Job): Promise<Blob> {
  const context = canvasFor(view, PNG_ZOOM);
  stage.paint(context, showing(shownPage(app.state), 1), view, 1);
  const refusal = { code: "limit", message: "The browser could not make the PNG." } as const;
  return new Promise((resolve, reject) =>
    context.canvas.toBlob((blob) => (blob ? resolve(blob) : reject(toError(refusal)))),
  );
}

async function pdf({ app, stage, view, first, last, pause }: Job): Promise<Blob> {
  const [file, title] = [new Pdf(), titleOf(app)];
  try {
    for (let step = first; step <= last; step++) {
      await pause((step - first) / (last - first + 1));
      file.addPage(stage, step, view);
    }
    warnOfMissing(app, file.missingCharacters());
    return new Blob([file.finish(title)], { type: "application/pdf" });
  } finally {
    file.free();
  }
}

/** It opens on the first step at rest, which is what a slide program shows until it plays. */
async function gif({ app, stage, view, first, last, pause }: Job): Promise<Blob> {
  const { speed } = app.state;
  const frames = stepsOf(app.state)
    .slice(first, last + 1)
    .flatMap((info, offset) => {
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
  const [context, file] = [canvasFor(view, 1), new Gif(view.width, view.height)];
  try {
    for (const [index, { step, progress, delay }] of frames.entries()) {
      await pause(index / frames.length);
      stage.paint(context, showing(step, progress), view, 1);
      file.addFrame(new Uint8Array(context.getImageData(0, 0, view.width, view.height).data.buffer), delay);
    }
    return new Blob([file.finish()], { type: "image/gif" });
  } finally {
    file.free();
  }
}
