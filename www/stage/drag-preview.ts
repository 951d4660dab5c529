/**
 * The outline and label that are shown while an edge is dragged. The outline's base stays where the drag
 * began and its edge follows the pointer, even if a new solution moves the job.
 */

import type { ReadonlySignal } from "@preact/signals-core";
import { type DragEdge, jobColor, shortened } from "../../pkg/roundsmith.js";
import { clamp, h, setAttributes, setStyles, setText } from "../ui/dom.ts";
import type { Drag } from "../ui/drag.ts";
import type { Editing, ResizeGesture } from "../view/editing.ts";
import { placeOnCanvas } from "./canvas.ts";
import { bodyLength, type EdgeEditor, stretchedBody } from "./drag-edge.ts";
import type { Painter } from "./painter.ts";

/** A press that moves less than this many pixels is a tap. */
const TAP_PIXELS = 3;
/** The least distance from the label's centre to the sides of the stage, in pixels. */
const MARGIN = 44;
const LONGEST_NAME = 8;

export class DragPreview {
  readonly #outline = h("div", { class: "piece" });
  readonly #label = h("div", { class: "tag" });
  readonly element = h("div", { class: "hand", hidden: true }, this.#outline, this.#label);

  constructor(
    private readonly editing: Editing,
    private readonly painter: Painter,
    private readonly dark: ReadonlySignal<boolean>,
    private readonly onDragStart: (edge: DragEdge) => void,
  ) {}

  startDrag(edge: DragEdge, editor: EdgeEditor, handle: HTMLElement): Drag {
    const { editing, painter, element } = this;
    const [length, { sideways, of }] = [bodyLength(edge), edge];
    const minLength = (length * editor.snapped(0)) / edge.value;
    let gesture: ResizeGesture | undefined;
    let value = edge.value;
    const [name] = shortened([editor.name], LONGEST_NAME);

    const start = () => {
      painter.freezeScales(true, of?.[0]);
      this.onDragStart(edge);
      setAttributes(element, { hidden: false, "data-sideways": sideways, "data-cap": !of });
      setStyles(element, { "--job": of ? jobColor(of[0], this.dark.value) : "var(--bad)" });
      return editing.startResize(editor.target);
    };
    const show = (growth: number) =>
      this.#show(edge, length + growth, `${name} = ${Number(value.toPrecision(7))}`);
    return {
      hold() {
        if (editing.dragged.value !== undefined) return;
        gesture = start();
        show(0);
      },
      move: (_, by) => {
        const growth = Math.max(sideways ? by.x : -by.y, minLength - length);
        const atStart = Math.abs(sideways ? by.x : by.y) < TAP_PIXELS;
        // Do not start for a tap, or while another pointer is dragging.
        if (!gesture && (atStart || editing.dragged.value !== undefined)) return;
        gesture ??= start();
        const wanted = atStart ? edge.value : editor.snapped((edge.value * (length + growth)) / length);
        if (wanted !== value) gesture.to(wanted === edge.value ? undefined : editor.withValue(wanted));
        value = wanted;
        setStyles(handle, { translate: sideways ? `${growth}px` : `0 ${-growth}px` });
        setAttributes(handle, { "aria-valuenow": value });
        show(growth);
      },
      end(cancelled) {
        if (!gesture) return;
        element.hidden = true;
        handle.style.removeProperty("translate");
        setAttributes(handle, { "aria-valuenow": edge.value });
        painter.freezeScales(false);
        gesture.end(cancelled);
      },
    };
  }

  #show(edge: DragEdge, length: number, text: string): void {
    const box = stretchedBody(edge, length);
    const [x, y, width] = box;
    placeOnCanvas(this.#outline, box);
    setText(this.#label, text);
    const left = clamp(x + (edge.sideways ? width : width / 2), MARGIN, this.painter.width - MARGIN);
    setStyles(this.#label, { left: `${left}px`, "--edge-at": `${y}px` });
  }
}
