/** An exercise's canvas: paints the attempt, and moves from one move to the next. */

import { signal } from "@preact/signals-core";
import type { Control, DragOffset } from "../../pkg/roundsmith.js";
import type { Lifetime } from "../lifetime.ts";
import { contextFor, frameScale, measure, onContextRestored } from "../stage/canvas.ts";
import { h } from "../ui/dom.ts";
import type { Appearance } from "../view/appearance.ts";
import { easeOut, reducedMotion } from "../view/motion.ts";
import type { View } from "../view/view.ts";

const MORPH_MS = { move: 380, slide: 90, model: 800 };

export class Easel {
  readonly canvas = h("canvas", { role: "img" });
  /** Where they will be once the picture rests. */
  readonly controls = signal<readonly Control[]>([]);
  /** Set while a slider is in hand, so that the picture keeps up with it. */
  sliding = false;

  #carried: DragOffset | undefined;
  #morph = { start: 0, length: 0 };
  #request = 0;

  constructor(
    life: Lifetime,
    private readonly view: View,
    private readonly appearance: Appearance,
  ) {
    const { practice, visibility } = view;
    life.watch([practice.status], () => {
      const pace = practice.status.value?.messageKind === "model" ? "model" : this.sliding ? "slide" : "move";
      const still = reducedMotion.matches || !visibility.visible.value;
      this.#morph = { start: performance.now(), length: still ? 0 : MORPH_MS[pace] };
      // By then the words around the canvas have changed, and perhaps its size.
      practice.moving.value = true;
      queueMicrotask(() => life.signal.aborted || this.paint());
    });
    life.watch([appearance.dark, appearance.slide, view.deckScale, visibility.visible], () => this.paint());
    life.onResize([this.canvas], () => this.paint());
    addEventListener("resize", () => this.paint(), { signal: life.signal });
    onContextRestored(this.canvas, () => this.paint());
    view.onFlush.push(() => this.paint());
    life.onEnd(() => cancelAnimationFrame(this.#request));
  }

  /** The part in hand follows the pointer. After `undefined`, the next change takes it from where it is. */
  carry(by: DragOffset | undefined): void {
    this.#carried = by;
    if (!by) return;
    this.#morph.length = 0;
    this.paint();
  }

  paint(): void {
    const { view, canvas, appearance } = this;
    const { start, length } = this.#morph;
    const size = measure(canvas, frameScale(view));
    const context = contextFor(canvas, size);
    const part =
      context && view.visibility.visible.peek() ? Math.min(1, (performance.now() - start) / length || 1) : 1;
    cancelAnimationFrame(this.#request);
    if (part < 1) this.#request = requestAnimationFrame(() => this.paint());
    if (context) {
      const look = { ...size, slide: appearance.slide.peek(), dark: appearance.dark.peek(), reserve: 0 };
      this.controls.value =
        view.practice.use((exercise) => exercise.paint(context, look, this.#carried, easeOut(part))) ?? [];
    }
    view.practice.moving.value = part < 1;
  }
}
