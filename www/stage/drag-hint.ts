/**
 * The hints that a job's edge and the cap can be dragged. Each is shown until the user has made such a drag
 * in this browser.
 */

import type { DragEdge } from "../../pkg/roundsmith.js";
import { h, setStyles, setText } from "../ui/dom.ts";
import { coarsePointer, needsHold } from "../ui/drag.ts";
import type { Appearance } from "../view/appearance.ts";
import type { StoryState } from "../view/story-state.ts";
import { placeOnCanvas } from "./canvas.ts";
import { bodyLength, edgeStrip, type PixelBox } from "./drag-edge.ts";
import type { Painter } from "./painter.ts";

const TEXTS = { size: "Drag an edge", cap: "Drag the cap" };
type HintKind = keyof typeof TEXTS;

/** The label's size, in layout units (`Appearance.unit`). */
const LABEL = { width: 100, height: 22 };
const kindOf = ({ of }: DragEdge): HintKind => (of ? "size" : "cap");
const storageKey = (kind: HintKind) => `roundsmith-dragged-${kind}`;

/**
 * The hints that are no longer needed. If localStorage is blocked, this remembers them until the page closes.
 */
const learnt = new Set<HintKind>();

function isLearnt(kind: HintKind): boolean {
  try {
    return learnt.has(kind) || localStorage.getItem(storageKey(kind)) !== null;
  } catch {
    return false;
  }
}

export class DragHint {
  readonly #knob = h("div", { class: "knob-hint" });
  readonly #label = h("div", { class: "tag" });
  readonly element = h(
    "div",
    { class: "hint", "aria-hidden": "true", hidden: true },
    this.#knob,
    this.#label,
  );
  /**
   * The step on which each hint first appeared. A page shows it only on that step; a slide shows it on any,
   * but only while the pointer is active.
   */
  readonly #firstSteps = new Map<HintKind, string | undefined>();

  constructor(
    private readonly painter: Painter,
    private readonly story: StoryState,
    private readonly appearance: Appearance,
  ) {}

  markLearnt(edge: DragEdge): void {
    this.element.hidden = true;
    learnt.add(kindOf(edge));
    try {
      localStorage.setItem(storageKey(kindOf(edge)), "1");
    } catch {}
  }

  update(edges: readonly DragEdge[]): void {
    const step = this.story.shownPage.value?.id;
    const isDue = (kind: HintKind) =>
      edges.some((edge) => kindOf(edge) === kind) &&
      (this.appearance.slide.value || (this.#firstSteps.get(kind) ?? step) === step) &&
      !isLearnt(kind);
    const kind = (["cap", "size"] as const).find(isDue);
    const found = kind && this.#findRoom(edges.filter((edge) => kindOf(edge) === kind));
    this.element.hidden = !found;
    if (!found) return;
    this.#firstSteps.set(kind, step);
    setText(this.#label, coarsePointer.matches && needsHold(this.element) ? "Hold and drag" : TEXTS[kind]);
    setStyles(this.#knob, { rotate: found.edge.sideways ? "90deg" : "none" });
    const [x, y, width, height] = edgeStrip(found.edge, 0);
    placeOnCanvas(this.#knob, [x + width / 2, y + height / 2]);
    placeOnCanvas(this.#label, found.label);
  }

  /** Finds the edge of the longest block that has empty space beside it for the label. */
  #findRoom(edges: DragEdge[]): { edge: DragEdge; label: PixelBox } | undefined {
    const unit = this.appearance.unit.value;
    const [width, height] = [LABEL.width * unit, LABEL.height * unit];
    for (const edge of edges.sort((a, b) => Math.round(bodyLength(b) - bodyLength(a))).slice(0, 40)) {
      const [x, y, edgeWidth, edgeHeight] = edgeStrip(edge, 0);
      const [centredX, centredY, gap] = [
        x + (edgeWidth - width) / 2,
        y + (edgeHeight - height) / 2,
        8 * unit,
      ];
      const corners: [number, number][] = [
        [x + edgeWidth + gap, centredY],
        [centredX, y - height - gap],
        [x - width - gap, centredY],
        [centredX, y - 2 * height - gap],
      ];
      const corner = corners.find((at) => this.painter.use((stage) => stage.isClear(...at, width, height)));
      if (corner) return { edge, label: [...corner, width, height] };
    }
    return undefined;
  }
}
