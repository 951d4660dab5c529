/** Owns the stage's canvas: sizes it for the screen, and paints the frame that the motion has reached. */

import type { ReadonlySignal } from "@preact/signals-core";
import { type FrameRequest, Stage, type View as Viewport } from "../../pkg/roundsmith.js";
import { LazyWasmObject, resetWasm } from "../engine/objects.ts";
import type { Lifetime } from "../lifetime.ts";
import type { SolvedLesson } from "../session/query.ts";
import { h, setStyles } from "../ui/dom.ts";
import type { Messages } from "../view/messages.ts";
import { easeOut, type Motion } from "../view/motion.ts";
import { type CanvasSize, contextFor, measure, onContextRestored } from "./canvas.ts";

export interface PainterDeps {
  readonly solved: ReadonlySignal<SolvedLesson | undefined>;
  readonly motion: Motion;
  readonly style: ReadonlySignal<
    Omit<Viewport, "width" | "height" | "reserve"> &
      Pick<FrameRequest, "highlightedTone" | "highlightedSchedule">
  >;
  /** The reader's guess at a question, and the index of the question's answer page. */
  readonly guess: ReadonlySignal<{ index: number; page: number } | undefined>;
  /** The extra resolution that the canvas needs: see `frameScale`. */
  outerScale(): number;
  /** The pixels to leave free beside the title. */
  reserve(): number;
}

export class Painter {
  readonly canvas = h("canvas", { part: "stage", role: "img", "aria-label": "The picture is being made" });
  readonly onPainted: (() => void)[] = [];

  readonly #stage = new LazyWasmObject(() => new Stage());
  #loaded: { stage: Stage; lesson: Uint8Array } | undefined;
  #size: (CanvasSize & { reserve: number }) | undefined;
  /** The job whose edge is being dragged. */
  #outlined: number | undefined;
  /** The canvas is out of date, because a frame was skipped. */
  #dirty = true;

  /** Frames are painted only while the view is `near`. */
  constructor(
    private readonly life: Lifetime,
    private readonly deps: PainterDeps,
    near: ReadonlySignal<boolean>,
    private readonly messages: Messages,
  ) {
    const { motion, style, guess } = deps;
    motion.onMorphStart = () => !!this.#loaded && !this.#dirty && !!this.use((stage) => stage.keepFrame());
    motion.onFrame.push(() => {
      this.#dirty = true;
      if (near.value) this.#paint();
    });
    life.watch([style, guess, near], () => motion.redraw());
    onContextRestored(this.canvas, () => motion.redraw());
    life.onEnd(() => {
      this.#stage.free();
      this.canvas.width = this.canvas.height = 0;
    });
  }

  /**
   * Runs `work` on the wasm stage, with the latest lesson loaded. If the wasm traps, the next use makes a new
   * stage.
   */
  use<Value>(work: (stage: Stage) => Value): Value | undefined {
    const lesson = this.deps.solved.value?.lesson;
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

  get width(): number {
    return this.#size?.width ?? 0;
  }

  /**
   * For a drag: while `on`, the canvas's size and the picture's scales stay fixed, even if the layout around
   * them changes. `job` is highlighted.
   */
  freezeScales(on: boolean, job?: number): void {
    const { canvas, deps } = this;
    this.#outlined = job;
    const pinned = (pixels: number) => (on ? `${pixels}px` : "");
    setStyles(canvas, { width: pinned(canvas.offsetWidth), height: pinned(canvas.offsetHeight) });
    this.use((stage) => stage.freezeScales(on));
    if (on) return;
    deps.motion.startMorph("jump");
    this.remeasure();
  }

  /** The next frame measures the canvas again. */
  remeasure(): void {
    this.#size = undefined;
    this.deps.motion.redraw();
  }

  /** Paints synchronously, even off screen, if the canvas is out of date or has been resized. */
  flush(): void {
    if (!this.deps.solved.value) return;
    const size = this.#measure();
    const resized = JSON.stringify(size) !== JSON.stringify(this.#size);
    this.#size = size;
    if (resized || this.#dirty) this.#paint();
  }

  #measure() {
    return { ...measure(this.canvas, this.deps.outerScale()), reserve: this.deps.reserve() };
  }

  #paint(): void {
    const { canvas, deps } = this;
    if (!deps.solved.value) return;
    this.#size ??= this.#measure();
    const { width, height, reserve } = this.#size;
    const context = contextFor(canvas, this.#size);
    if (!context) return;

    const { highlightedTone, highlightedSchedule, ...style } = deps.style.value;
    const { pageProgress, morph } = deps.motion;
    const madeGuess = deps.guess.value;
    const guess =
      madeGuess && [pageProgress.page, pageProgress.before].includes(madeGuess.page)
        ? madeGuess.index
        : undefined;
    const view = { ...style, highlight: this.#outlined ?? style.highlight, width, height, reserve };
    this.use((stage) =>
      stage.paint(
        context,
        { ...pageProgress, highlightedTone, highlightedSchedule, guess },
        view,
        easeOut(morph),
      ),
    );
    this.#dirty = false;
    for (const listener of this.onPainted) listener();
  }
}
