/** What the makers of pictures share: a stage and a canvas of their own, and pauses in which the page can respond. */

import type { View as Viewport } from "../../pkg/roundsmith.js";
import { toError } from "../engine/failure.ts";
import { resetWasm, WasmObjects } from "../engine/objects.ts";
import { PageLoader } from "../engine/page-loader.ts";
import { type Maker, type Request, stopIfCancelled } from "./request.ts";
import { slideView } from "./view.ts";

/** An export runs this long before it yields to the event loop. */
const SLICE_MS = 20;

export interface Drawing extends Request {
  readonly pages: PageLoader;
  readonly view: Viewport;
  /** Frees what it is given when the export ends. */
  readonly objects: WasmObjects;
  /** Reports progress and lets the page run. Throws if the export is cancelled. */
  pause(fraction: number): Promise<void>;
}

/** Gives `draw` a stage of its own, so that edits made meanwhile do not reach the file. */
export function onOwnStage(draw: (drawing: Drawing) => Blob | Promise<Blob>): Maker {
  const make = async (request: Request, retries: number): Promise<Blob> => {
    const objects = new WasmObjects();
    let sliceStart = performance.now();
    const pause = async (fraction: number) => {
      request.onProgress(fraction);
      if (performance.now() - sliceStart > SLICE_MS) {
        await nextTask();
        sliceStart = performance.now();
      }
      stopIfCancelled(request);
    };
    try {
      const pages = objects.keep(new PageLoader());
      const view = slideView(request.dark, request.point);
      return await draw({ ...request, pages, view, objects, pause });
    } catch (error) {
      const trapped = error instanceof WebAssembly.RuntimeError;
      if (trapped) resetWasm();
      if (!objects.stale) throw error;
      stopIfCancelled(request);
      // During a pause, a crash elsewhere in the page reset the wasm instance, and so freed our objects.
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

export function canvasFor(
  { width, height }: Pick<Viewport, "width" | "height">,
  zoom: number,
): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: width * zoom,
    height: height * zoom,
  });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw toError({ code: "limit", message: "The browser has no memory for another canvas." });
  context.scale(zoom, zoom);
  return context;
}

export function pngOf({ canvas }: CanvasRenderingContext2D): Promise<Blob> {
  const refusal = { code: "limit", message: "The browser could not make the PNG." } as const;
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(toError(refusal)))),
  );
}
