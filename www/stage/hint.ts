/** Says that edges can be dragged, and that the cap can, until each has been once in this browser. */

import type { DragEdge } from "../../pkg/roundsmith.js";
import { h, setStyles, setText } from "../ui/dom.ts";
import type { Appearance } from "../view/appearance.ts";
import type { StoryState } from "../view/story-state.ts";
import { placeOnCanvas } from "./canvas.ts";
import { type Box, band, extent } from "./grabs.ts";
import type { Painter } from "./painter.ts";

const WORDS = { size: "Drag an edge", cap: "Drag the cap" };
type Kind = keyof typeof WORDS;

/** The words' box, in units. */
const LABEL = { width: 100, height: 22 };
const kindOf = ({ of }: DragEdge): Kind => (of ? "size" : "cap");
const keyOf = (kind: Kind) => `roundsmith-dragged-${kind}`;

/** Where storage is refused, a lesson lasts as long as the page. */
const learnt = new Set<Kind>();

function isLearnt(kind: Kind): boolean {
  try {
    return learnt.has(kind) || localStorage.getItem(keyOf(kind)) !== null;
  } catch {
    return false;
  }
}

export class Hint {
  readonly #knob = h("div", { class: "knob-hint" });
  readonly #words = h("div", { class: "tag" });
  readonly element = h(
    "div",
    { class: "hint", "aria-hidden": "true", hidden: true },
    this.#knob,
    this.#words,
  );
  /** On a page, each hint keeps to the first step that could show it. A slide shows one only under a pointer. */
  readonly #steps = new Map<Kind, string | undefined>();

  constructor(
    private readonly painter: Painter,
    private readonly story: StoryState,
    private readonly appearance: Appearance,
  ) {}

  learn(grab: DragEdge): void {
    this.element.hidden = true;
    learnt.add(kindOf(grab));
    try {
      localStorage.setItem(keyOf(kindOf(grab)), "1");
    } catch {}
  }

  offer(grabs: readonly DragEdge[]): void {
    const step = this.story.currentStep.value?.id;
    const isDue = (kind: Kind) =>
      grabs.some((grab) => kindOf(grab) === kind) &&
      (this.appearance.slide.value || (this.#steps.get(kind) ?? step) === step) &&
      !isLearnt(kind);
    const kind = (["cap", "size"] as const).find(isDue);
    const found = kind && this.#findRoom(grabs.filter((grab) => kindOf(grab) === kind));
    this.element.hidden = !found;
    if (!found) return;
    this.#steps.set(kind, step);
    setText(this.#words, WORDS[kind]);
    setStyles(this.#knob, { rotate: found.grab.sideways ? "90deg" : "none" });
    const [x, y, width, height] = band(found.grab, 0);
    placeOnCanvas(this.#knob, [x + width / 2, y + height / 2]);
    placeOnCanvas(this.#words, found.label);
  }

  /** A grab with a place beside it where the words cover nothing; the largest that has one. */
  #findRoom(grabs: DragEdge[]): { grab: DragEdge; label: Box } | undefined {
    const unit = this.appearance.unit.value;
    const [width, height] = [LABEL.width * unit, LABEL.height * unit];
    for (const grab of grabs.sort((a, b) => extent(b) - extent(a)).slice(0, 40)) {
      const [x, y, across, down] = band(grab, 0);
      const [middle, level, gap] = [x + (across - width) / 2, y + (down - height) / 2, 8 * unit];
      const corners: [number, number][] = [
        [x + across + gap, level],
        [middle, y - height - gap],
        [x - width - gap, level],
        [middle, y - 2 * height - gap],
      ];
      const corner = corners.find((at) => this.painter.use((stage) => stage.isClear(...at, width, height)));
      if (corner) return { grab, label: [...corner, width, height] };
    }
    return undefined;
  }
}
