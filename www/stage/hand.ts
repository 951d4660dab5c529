/** The piece in hand. It keeps its foot where it was taken and its edge under the pointer, wherever the solution moves the job. */

import type { ReadonlySignal } from "@preact/signals-core";
import { type DragEdge, jobColor, shortened } from "../../pkg/roundsmith.js";
import { clamp, h, setAttributes, setStyles, setText } from "../ui/dom.ts";
import type { Drag } from "../ui/drag.ts";
import type { Editing, ResizeGesture } from "../view/editing.ts";
import { placeOnCanvas } from "./canvas.ts";
import { extent, type GrabEditor, stretched } from "./grabs.ts";
import type { Painter } from "./painter.ts";

/** A press that moves less than this many pixels is a tap. */
const SLACK = 3;
/** The tag's middle keeps this far from the stage's sides. */
const MARGIN = 44;
const LONGEST_NAME = 8;

export class Hand {
  readonly #piece = h("div", { class: "piece" });
  readonly #tag = h("div", { class: "tag" });
  readonly element = h("div", { class: "hand", hidden: true }, this.#piece, this.#tag);

  constructor(
    private readonly editing: Editing,
    private readonly painter: Painter,
    private readonly dark: ReadonlySignal<boolean>,
    private readonly onTaken: (grab: DragEdge) => void,
  ) {}

  take(grab: DragEdge, editor: GrabEditor, handle: HTMLElement): Drag {
    const { editing, painter, element } = this;
    const [length, { sideways, of }] = [extent(grab), grab];
    const least = (length * Math.min(editor.snapped(0), grab.value)) / grab.value;
    let resizing: ResizeGesture | undefined;
    let value = grab.value;
    const [name] = shortened([editor.name], LONGEST_NAME);

    const start = () => {
      painter.steady(true, of?.[0]);
      this.onTaken(grab);
      setAttributes(element, { hidden: false, "data-sideways": sideways, "data-cap": !of });
      setStyles(element, { "--job": of ? jobColor(of[0], this.dark.value) : "var(--bad)" });
      return editing.startResize(editor.job ?? "cap");
    };
    return {
      move: (_, by) => {
        const gain = Math.max(sideways ? by.x : -by.y, least - length);
        const atStart = Math.abs(sideways ? by.x : by.y) < SLACK;
        // A second finger waits for the first.
        if (!resizing && (atStart || editing.dragged.value !== undefined)) return;
        resizing ??= start();
        const wanted = atStart ? grab.value : editor.snapped((grab.value * (length + gain)) / length);
        if (wanted !== value) resizing.to(wanted === grab.value ? undefined : editor.with(wanted));
        value = wanted;
        setStyles(handle, { translate: sideways ? `${gain}px` : `0 ${-gain}px` });
        setAttributes(handle, { "aria-valuenow": value });
        this.#show(grab, length + gain, `${name} = ${Number(value.toPrecision(7))}`);
      },
      end(cancelled) {
        if (!resizing) return;
        element.hidden = true;
        handle.style.removeProperty("translate");
        setAttributes(handle, { "aria-valuenow": grab.value });
        painter.steady(false);
        resizing.end(cancelled);
      },
    };
  }

  #show(grab: DragEdge, length: number, words: string): void {
    const box = stretched(grab, length);
    const [x, y, width] = box;
    placeOnCanvas(this.#piece, box);
    setText(this.#tag, words);
    const left = clamp(x + (grab.sideways ? width : width / 2), MARGIN, this.painter.width - MARGIN);
    setStyles(this.#tag, { left: `${left}px`, "--edge-at": `${y}px` });
  }
}
