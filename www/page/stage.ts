/** The canvas: keeps it sharp, and paints what the player stands at. */

import { Stage, type Table } from "../../pkg/roundsmith.js";
import type { App } from "../app.ts";
import { generation, resetWasm } from "../core/calls.ts";
import { framed } from "../core/deck.ts";
import { detourOf, offerOf, shownPage, shownStep } from "../core/detour.ts";
import { stepsOf } from "../core/store.ts";
import { h, setAttributes, setText } from "../ui/dom.ts";
import { buildPoint, buildTip } from "./pointing.ts";
import { buildTerms } from "./terms.ts";
import { buildTools } from "./tools.ts";

/** Past this many pixels a canvas is slow, or on a phone refused. */
const MOST_PIXELS = 9e6;

export class StageView {
  readonly element: HTMLElement;
  readonly canvas = h("canvas", { part: "stage", role: "img", "aria-label": "The picture is being made" });
  #tools: HTMLElement;
  #stage: Stage | undefined;
  #generation = generation();
  #loaded: Uint8Array | undefined;
  #size = { width: 0, height: 0, zoom: 1, reserve: 0 };
  #measured = false;
  #painted = false;

  constructor(private readonly app: App) {
    const { player, signal } = app;
    const spoken = h("p", { class: "offscreen", "aria-live": "polite", "aria-atomic": "true" });
    const screen = h("div", { class: "screen" }, this.canvas);
    this.#tools = buildTools(app);
    this.element = h("div", { class: "stage", tabindex: -1 }, this.#tools, screen, spoken);

    player.onHold = () => this.#painted && this.use((stage) => stage.hold());
    player.onFrame.push(() => this.#paint());
    const terms = buildTerms(app, this);
    screen.append(terms.element, buildPoint(app, this, screen), buildTip(app, this, terms, screen));

    const remeasure = () => {
      this.#measured = false;
      player.redraw();
    };
    app.watch(
      (state) => [state.highlight, state.lit, state.dark, state.point],
      () => player.redraw(),
    );
    app.watch((state) => {
      const step = shownStep(state);
      const layout = [state.mode, state.narrow, state.unit, state.editor, state.drawer, state.visible];
      return [
        ...layout,
        state.deckScale,
        step?.perMachine,
        step?.action,
        state.detour,
        offerOf(state) && !state.why,
        state.solved?.summary.machines.join(),
      ];
    }, remeasure);
    const sizes = new ResizeObserver(() => {
      remeasure();
      this.#paint();
    });
    sizes.observe(screen);
    // A deck's zoom and a move to another screen change no size that an observer sees.
    addEventListener("resize", remeasure, { signal });
    addEventListener("beforeprint", () => this.#paint(), { signal });
    app.onSettled.push(() => this.#measure() && this.#paint());
    signal.addEventListener("abort", () => {
      sizes.disconnect();
      if (this.#generation === generation()) this.#stage?.free();
      this.#stage = undefined;
      this.canvas.width = this.canvas.height = 0;
    });

    app.watch(
      (state) => [shownStep(state), state.dragged],
      (state) => {
        const step = shownStep(state);
        if (!step || state.dragged !== undefined) return;
        setAttributes(this.canvas, { "aria-label": step.title });
        const detour = detourOf(state);
        const place = detour
          ? `Reason ${detour.number} of ${detour.count}`
          : `Step ${state.step + 1} of ${stepsOf(state).length}`;
        setText(spoken, `${place}: ${state.solved?.spoken[shownPage(state)]}`);
      },
    );
  }

  /** Runs `work` on the stage with the newest lesson. If it traps, the next use starts afresh. */
  use<Result>(work: (stage: Stage) => Result): Result | undefined {
    const lesson = this.app.state.solved?.lesson;
    if (!lesson || this.app.signal.aborted) return undefined;
    try {
      if (!this.#stage || this.#generation !== generation()) {
        [this.#stage, this.#generation, this.#loaded] = [new Stage(), generation(), undefined];
      }
      if (this.#loaded !== lesson) this.#stage.load(lesson);
      this.#loaded = lesson;
      return work(this.#stage);
    } catch (error) {
      resetWasm();
      this.app.fail({ code: "solver", message: `This picture could not be drawn (${error}).` });
      return undefined;
    }
  }

  table(): Table | undefined {
    return this.use((stage) => stage.table(shownPage(this.app.state)));
  }

  /** Returns whether anything changed. */
  #measure(): boolean {
    const { offsetWidth: width, offsetHeight: height } = this.canvas;
    const { mode, narrow, unit, deckScale } = this.app.state;
    // Unless a deck tells a frame how it is scaled, the slide is drawn finer than it may need.
    const guess = Math.max(1.5, 2 / devicePixelRatio);
    const unseen = framed && mode === "embed" ? Math.max(1, deckScale ?? guess) : 1;
    const scaled = Math.round((100 * this.canvas.getBoundingClientRect().width) / (width || 1)) / 100;
    const zoom = Math.min(
      devicePixelRatio * unseen * Math.max(1, scaled),
      Math.sqrt(MOST_PIXELS / (width * height)),
    );
    const tools = narrow ? 0 : this.#tools.offsetWidth;
    const before = JSON.stringify(this.#size);
    this.#size = { width, height, zoom, reserve: tools && tools + 16 * unit };
    this.#measured = true;
    return before !== JSON.stringify(this.#size);
  }

  #paint(): void {
    if (!this.#measured) this.#measure();
    const { canvas } = this;
    const { width, height, zoom, reserve } = this.#size;
    const context = width > 0 && height > 0 && canvas.getContext("2d");
    if (!context) return;
    const [across, down] = [Math.round(width * zoom), Math.round(height * zoom)];
    if (canvas.width !== across || canvas.height !== down) [canvas.width, canvas.height] = [across, down];
    context.setTransform(across / width, 0, 0, down / height, 0, 0);
    if (!this.app.state.solved) return;

    const { mode, dark, highlight, lit, point } = this.app.state;
    const { moment, morph } = this.app.player;
    const view = { width, height, slide: mode !== "page", dark, reserve, highlight, point };
    this.use((stage) => stage.paint(context, { ...moment, lit }, view, 1 - (1 - morph) ** 3));
    this.#painted = true;
  }
}
