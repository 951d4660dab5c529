/** Keeping a canvas sharp, and laying elements over it. */

import { setStyles } from "../ui/dom.ts";
import { framed } from "../view/deck.ts";
import type { View } from "../view/view.ts";

/** Past this many pixels a canvas is slow, or on a phone refused. */
const MAX_PIXELS = 9e6;

/** A page's pixels to a CSS pixel on paper: 288 an inch. */
const PRINT_ZOOM = 3;

export interface CanvasSize {
  readonly width: number;
  readonly height: number;
  /** The canvas's pixels to a CSS pixel. */
  readonly zoom: number;
}

/**
 * How much a frame around the page may enlarge it, which cannot be seen from inside. Unless a deck tells,
 * a slide is drawn finer than it may need.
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

/** It draws in CSS pixels. There is none for a canvas without a size. */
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

/** A browser may take a canvas's pixels away, when memory is short or the graphics restart, and give it back blank. */
export function onContextRestored(canvas: HTMLCanvasElement, paint: () => void): void {
  canvas.addEventListener("contextrestored", paint);
}

/** `frame` is left, top, width and height. */
export function placeOnCanvas(element: HTMLElement, frame: readonly number[]): void {
  const [left = "", top = "", width = "", height = ""] = frame.map((pixels) => `${pixels}px`);
  setStyles(element, { left, top, width, height });
}
