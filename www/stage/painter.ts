/** Owns the stage's canvas: sizes it for the screen, and paints the frame that the motion has reached. */

import type { ReadonlySignal } from "@preact/signals-core";
import type { FrameRequest, PageRequest, Stage, View as Viewport } from "../../pkg/roundsmith.js";
import { LazyWasmObject, resetWasm } from "../engine/objects.ts";
import { PageLoader } from "../engine/page-loader.ts";
import type { Lifetime } from "../lifetime.ts";
import type { PlayedPage } from "../talk/steps.ts";
import { h, setStyles } from "../ui/dom.ts";
import type { Messages } from "../view/messages.ts";
import { easeOut, type Motion } from "../view/motion.ts";
import { type CanvasSize, contextFor, measure, onContextRestored } from "./canvas.ts";

export interface PainterDeps {
  readonly motion: Motion;
  readonly style: ReadonlySignal<
    Omit<Viewport, "width" | "height" | "reserve"> &
      Pick<FrameRequest, "highlightedTone" | "highlightedSchedule">
  >;
  /** The reader's guess at a question, and the id of the question's answer page. */
  readonly guess: ReadonlySignal<{ index: number; answerId: string | undefined } | undefined>;
  /** The extra resolution that the canvas needs: see `frameScale`. */
  outerScale(): number;
  /** The pixels to leave free beside the title. */
  reserve(): number;
}

export class Painter {
  readonly canvas = h("canvas", { part: "stage", role: "img", "aria-label": "The picture is being made" });
  readonly onPainted: (() => void)[] = [];

  readonly #pages = new LazyWasmObject(() => new PageLoader());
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
    motion.onMorphStart = () => !this.#dirty && !!this.use((stage) => stage.keepFrame());
    motion.onFrame.push(() => {
      this.#dirty = true;
      if (near.value) this.#paint();
    });
    life.watch([style, guess, near], () => motion.redraw());
    onContextRestored(this.canvas, () => motion.redraw());
    life.onEnd(() => {
      this.#pages.free();
      this.canvas.width = this.canvas.height = 0;
    });
  }

  /** Runs `work` on the wasm stage, which holds the last painted frame. */
  use<Value>(work: (stage: Stage) => Value): Value | undefined {
    return this.#usePages(({ stage }) => work(stage));
  }

  /** Like `use`, for work on a page. */
  usePage<Value>(
    page: PlayedPage | undefined,
    work: (stage: Stage, page: PageRequest) => Value,
  ): Value | undefined {
    return page && this.#usePages((pages) => work(pages.stage, pages.request(page)));
  }

  /** If the wasm traps, the next use makes a new stage. */
  #usePages<Value>(work: (pages: PageLoader) => Value): Value | undefined {
    if (this.life.signal.aborted) return undefined;
    try {
      return work(this.#pages.get());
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
    if (!this.deps.motion.pageProgress.page) return;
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
    const { page, before, progress } = deps.motion.pageProgress;
    if (!page || page.kind === "unsolved") return;
    this.#size ??= this.#measure();
    const { width, height, reserve } = this.#size;
    const context = contextFor(canvas, this.#size);
    if (!context) return;

    const { highlightedTone, highlightedSchedule, ...style } = deps.style.value;
    const madeGuess = deps.guess.value;
    const guess =
      madeGuess && [page.id, before?.id].includes(madeGuess.answerId) ? madeGuess.index : undefined;
    const view = { ...style, highlight: this.#outlined ?? style.highlight, width, height, reserve };
    this.#usePages((pages) => {
      const frame = { ...pages.frame(page, before, progress), highlightedTone, highlightedSchedule, guess };
      pages.stage.paint(context, frame, view, easeOut(deps.motion.morph));
    });
    this.#dirty = false;
    for (const listener of this.onPainted) listener();
  }
}
