/** An exercise's canvas. It paints the attempt, and animates each move. */

import { signal } from "@preact/signals-core";
import type { Control, DragOffset } from "../../pkg/roundsmith.js";
import type { Lifetime } from "../lifetime.ts";
import { contextFor, frameScale, measure, onContextRestored } from "../stage/canvas.ts";
import { h } from "../ui/dom.ts";
import type { Appearance } from "../view/appearance.ts";
import { easeOut, reducedMotion } from "../view/motion.ts";
import type { View } from "../view/view.ts";

const MORPH_MS = { move: 380, slide: 90, model: 800 };

export class ExerciseCanvas {
  readonly canvas = h("canvas", { role: "img" });
  /** The controls, at the positions that they have once the animation ends. */
  readonly controls = signal<readonly Control[]>([]);
  /** Set while a slider changes the attempt. It shortens the animation, so that the picture keeps up. */
  sliding = false;

  #dragOffset: DragOffset | undefined;
  #morph = { start: 0, length: 0 };
  #frameId = 0;

  constructor(
    life: Lifetime,
    private readonly view: View,
    private readonly appearance: Appearance,
  ) {
    const { practice, visibility } = view;
    life.watch([practice.status], () => {
      const cause =
        practice.status.value?.messageKind === "model" ? "model" : this.sliding ? "slide" : "move";
      const still = reducedMotion.matches || !visibility.visible.value;
      this.#morph = { start: performance.now(), length: still ? 0 : MORPH_MS[cause] };
      // Paint in a microtask, after the text around the canvas has been updated, which may resize it.
      practice.moving.value = true;
      queueMicrotask(() => life.signal.aborted || this.paint());
    });
    life.watch([appearance.dark, appearance.slide, view.deckScale, visibility.visible], () => this.paint());
    life.onResize([this.canvas], () => this.paint());
    addEventListener("resize", () => this.paint(), { signal: life.signal });
    onContextRestored(this.canvas, () => this.paint());
    view.onFlush.push(() => this.paint());
    life.onEnd(() => cancelAnimationFrame(this.#frameId));
  }

  /**
   * Draws the dragged part at this offset. Pass `undefined` on a drop: the next change then animates it from
   * where it was released.
   */
  setDragOffset(by: DragOffset | undefined): void {
    this.#dragOffset = by;
    if (!by) return;
    this.#morph.length = 0;
    this.paint();
  }

  paint(): void {
    const { view, canvas, appearance } = this;
    const { start, length } = this.#morph;
    const size = measure(canvas, frameScale(view));
    const context = contextFor(canvas, size);
    const progress =
      context && view.visibility.visible.peek() ? Math.min(1, (performance.now() - start) / length || 1) : 1;
    cancelAnimationFrame(this.#frameId);
    if (progress < 1) this.#frameId = requestAnimationFrame(() => this.paint());
    if (context) {
      const viewport = { ...size, slide: appearance.slide.peek(), dark: appearance.dark.peek(), reserve: 0 };
      this.controls.value =
        view.practice.use((exercise) =>
          exercise.paint(context, viewport, this.#dragOffset, easeOut(progress)),
        ) ?? [];
    }
    view.practice.moving.value = progress < 1;
  }
}
