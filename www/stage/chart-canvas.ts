import type { Lifetime } from "../lifetime.ts";
import { type CanvasSize, contextFor, measure, onContextRestored } from "./canvas.ts";

/**
 * Keeps a chart painted on a canvas whose size the styles set. `paint` draws in CSS pixels on a clear canvas. Returns
 * the function that paints it again.
 */
export function keepPainted(
  life: Lifetime,
  canvas: HTMLCanvasElement,
  paint: (context: CanvasRenderingContext2D, size: Omit<CanvasSize, "zoom">) => void,
): () => void {
  let size: CanvasSize | undefined;
  const repaint = () => {
    const context = size && contextFor(canvas, size);
    if (!size || !context) return;
    const { width, height } = size;
    context.clearRect(0, 0, width, height);
    paint(context, { width, height });
  };
  onContextRestored(canvas, repaint);
  life.onResize([canvas], () => {
    size = measure(canvas, 1);
    repaint();
  });
  return repaint;
}
