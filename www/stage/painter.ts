/** The canvas: keeps it sharp, and paints the moment that the motion has reached. */

import type { ReadonlySignal } from "@preact/signals-core";
import { Stage, type Tone, type View } from "../../pkg/roundsmith.js";
import { Renewed, resetWasm } from "../engine/objects.ts";
import type { Lifetime } from "../lifetime.ts";
import type { Solved } from "../session/order.ts";
import { h } from "../ui/dom.ts";
import type { Messages } from "../view/messages.ts";
import type { Motion } from "../view/motion.ts";

/** Past this many pixels a canvas is slow, or on a phone refused. */
const MOST_PIXELS = 9e6;

export interface Subject {
  readonly solved: ReadonlySignal<Solved | undefined>;
  readonly motion: Motion;
  readonly style: ReadonlySignal<Omit<View, "width" | "height" | "reserve"> & { lit: Tone | undefined }>;
  /** How much a frame around the page may enlarge it, which cannot be seen from inside. */
  enlarged(): number;
  /** The pixels to leave free beside the title. */
  reserve(): number;
}

export class Painter {
  readonly canvas = h("canvas", { part: "stage", role: "img", "aria-label": "The picture is being made" });
  readonly onPainted: (() => void)[] = [];

  readonly #stage = new Renewed(() => new Stage());
  #loaded: { stage: Stage; lesson: Uint8Array } | undefined;
  #size: { width: number; height: number; zoom: number; reserve: number } | undefined;
  /** The canvas is behind the motion, since a frame was passed over. */
  #behind = true;

  /** Frames are painted only while the view is `near`. */
  constructor(
    private readonly life: Lifetime,
    private readonly subject: Subject,
    near: ReadonlySignal<boolean>,
    private readonly messages: Messages,
  ) {
    const { motion, style } = subject;
    motion.onHold = () => this.#loaded && !this.#behind && this.use((stage) => stage.hold());
    motion.onFrame.push(() => {
      this.#behind = true;
      if (near.value) this.#paint();
    });
    life.watch([style, near], () => motion.redraw());
    life.onEnd(() => {
      this.#stage.free();
      this.canvas.width = this.canvas.height = 0;
    });
  }

  /** Runs `work` on the stage with the newest lesson. If it traps, the next use starts afresh. */
  use<Result>(work: (stage: Stage) => Result): Result | undefined {
    const lesson = this.subject.solved.value?.lesson;
    if (!lesson || this.life.signal.aborted) return undefined;
    try {
      const stage = this.#stage.get();
      if (this.#loaded?.stage !== stage || this.#loaded.lesson !== lesson) stage.load(lesson);
      this.#loaded = { stage, lesson };
      return work(stage);
    } catch (error) {
      resetWasm();
      this.messages.fail({ code: "solver", message: `This picture could not be drawn (${error}).` });
      return undefined;
    }
  }

  /** The next frame measures the canvas again. */
  remeasure(): void {
    this.#size = undefined;
    this.subject.motion.redraw();
  }

  /** Paints now, near or not, if the canvas is behind or has changed its size. */
  catchUp(): void {
    if (!this.subject.solved.value) return;
    const size = this.#measure();
    const resized = JSON.stringify(size) !== JSON.stringify(this.#size);
    this.#size = size;
    if (resized || this.#behind) this.#paint();
  }

  #measure() {
    const { offsetWidth: width, offsetHeight: height } = this.canvas;
    const scaled = Math.round((100 * this.canvas.getBoundingClientRect().width) / (width || 1)) / 100;
    const sharp = devicePixelRatio * this.subject.enlarged() * Math.max(1, scaled);
    const zoom = Math.min(sharp, Math.sqrt(MOST_PIXELS / (width * height)));
    return { width, height, zoom, reserve: this.subject.reserve() };
  }

  #paint(): void {
    const { canvas, subject } = this;
    if (!subject.solved.value) return;
    this.#size ??= this.#measure();
    const { width, height, zoom, reserve } = this.#size;
    const context = width > 0 && height > 0 && canvas.getContext("2d");
    if (!context) return;
    const [across, down] = [Math.round(width * zoom), Math.round(height * zoom)];
    if (canvas.width !== across || canvas.height !== down) [canvas.width, canvas.height] = [across, down];
    context.setTransform(across / width, 0, 0, down / height, 0, 0);

    const { lit, ...style } = subject.style.value;
    const { moment, morph } = subject.motion;
    const view = { ...style, width, height, reserve };
    this.use((stage) => stage.paint(context, { ...moment, lit }, view, 1 - (1 - morph) ** 3));
    this.#behind = false;
    for (const listener of this.onPainted) listener();
  }
}
