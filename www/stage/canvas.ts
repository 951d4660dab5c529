/** Sizing a canvas for the screen's resolution, and positioning elements over it. */

import { setStyles } from "../ui/dom.ts";
import { framed } from "../view/deck.ts";
import type { View } from "../view/view.ts";

/** A canvas with more pixels than this is slow, and a phone may refuse to allocate it. */
const MAX_PIXELS = 9e6;

/** Canvas pixels per CSS pixel when a page is printed, which gives 288 dpi. */
const PRINT_ZOOM = 3;

export interface CanvasSize {
  readonly width: number;
  readonly height: number;
  /** Canvas pixels per CSS pixel. */
  readonly zoom: number;
}

/**
 * Extra resolution for scaling that the page cannot measure: printing, or a parent page that enlarges the
 * iframe. If no deck has reported its scale, an embedded slide uses a generous guess.
 */
export function frameScale({
  settings,
  deckScale,
  visibility,
}: Pick<View, "settings" | "deckScale" | "visibility">): number {
  if (visibility.printing.peek() && settings.mode.value === "page")
    return Math.max(1, PRINT_ZOOM / devicePixelRatio);
  if (!framed || settings.mode.value !== "embed") return 1;
  return Math.max(1, deckScale.value ?? Math.max(1.5, 2 / devicePixelRatio));
}

export function measure(canvas: HTMLCanvasElement, outerScale: number): CanvasSize {
  const { offsetWidth: width, offsetHeight: height } = canvas;
  const cssScale = Math.round((100 * canvas.getBoundingClientRect().width) / (width || 1)) / 100;
  const idealZoom = devicePixelRatio * outerScale * Math.max(1, cssScale);
  return { width, height, zoom: Math.min(idealZoom, Math.sqrt(MAX_PIXELS / (width * height))) };
}

/**
 * Resizes the canvas's bitmap, and returns a context that draws in CSS pixels. `undefined` if the canvas has
 * no area.
 */
export function contextFor(
  canvas: HTMLCanvasElement,
  { width, height, zoom }: CanvasSize,
): CanvasRenderingContext2D | undefined {
  const context = width > 0 && height > 0 && canvas.getContext("2d");
  if (!context) return undefined;
  const [pixelWidth, pixelHeight] = [Math.round(width * zoom), Math.round(height * zoom)];
  if (canvas.width !== pixelWidth || canvas.height !== pixelHeight)
    [canvas.width, canvas.height] = [pixelWidth, pixelHeight];
  context.setTransform(pixelWidth / width, 0, 0, pixelHeight / height, 0, 0);
  return context;
}

/**
 * A browser may discard a canvas's bitmap when memory is short or the GPU restarts. It comes back blank, and
 * must be repainted.
 */
export function onContextRestored(canvas: HTMLCanvasElement, paint: () => void): void {
  canvas.addEventListener("contextrestored", paint);
}

/** `frame` is left, top, width and height. */
export function placeOnCanvas(element: HTMLElement, frame: readonly number[]): void {
  const [left = "", top = "", width = "", height = ""] = frame.map((pixels) => `${pixels}px`);
  setStyles(element, { left, top, width, height });
}
