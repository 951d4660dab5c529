/** The lab's strip of pattern widths, with a wall to drag after each pattern. */

import { computed } from "@preact/signals-core";
import { approximate, type Doc } from "../document.ts";
import type { Lifetime } from "../lifetime.ts";
import { h, setAttributes, setStyles, setText } from "../ui/dom.ts";
import { arrowKeys, draggable } from "../ui/drag.ts";
import type { Editing } from "../view/editing.ts";
import { fraction, minus, ratio, text } from "./fraction.ts";
import { changePattern, patternsOf, total } from "./lab.ts";

/** Walls snap to sixtieths, which hold halves, thirds, quarters, fifths and sixths. */
const NOTCHES = 60;

const wallAt = (doc: Doc, index: number) => approximate(text(total(patternsOf(doc).slice(0, index + 1))));

/** Trades width with the next pattern, or after the last one with the idle time. Neither pattern vanishes. */
function moveWall(doc: Doc, index: number, notch: number): Doc | undefined {
  const patterns = patternsOf(doc);
  const isLast = index === patterns.length - 1;
  const least = Math.floor(wallAt(doc, index - 1) * NOTCHES + 1e-9) + 1;
  const most = isLast ? NOTCHES : Math.ceil(wallAt(doc, index + 1) * NOTCHES - 1e-9) - 1;
  if (least > most) return undefined;
  const wall = ratio(Math.min(Math.max(Math.round(notch), least), most), NOTCHES);
  const weight = text(minus(wall, total(patterns.slice(0, index))));
  if (weight === text(fraction(patterns[index]?.weight ?? 0))) return undefined;
  const next = text(minus(total(patterns.slice(0, index + 2)), wall));
  return changePattern(changePattern(doc, index, { weight }), index + 1, { weight: next });
}

export function buildWidths(life: Lifetime, editing: Editing): HTMLElement {
  const strip = h("div", { class: "strip" });
  const label = h("p", { class: "muted page-only" }, "Widths of the patterns: drag a wall");
  const element = h("div", { class: "widths" }, label, strip);
  const doc = () => editing.document;
  const parts: { part: HTMLElement; caption: HTMLElement; wall: HTMLElement }[] = [];

  const makePart = (index: number) => {
    const wall = h("div", {
      class: "wall",
      role: "slider",
      tabindex: 0,
      "aria-valuemin": 0,
      "aria-valuemax": 1,
    });
    const caption = h("span", { "aria-hidden": "true" });
    const move = (notch: number, gesture?: object) => {
      const next = moveWall(doc(), index, notch);
      if (next) editing.edit(next, gesture);
    };
    draggable(wall, strip, () => {
      const [gesture, from] = [{}, wallAt(doc(), index)];
      return {
        move: (_, by) => move((from + by.x / strip.offsetWidth) * NOTCHES, gesture),
        end: (cancelled) => cancelled && editing.cancelGesture(gesture),
      };
    });
    arrowKeys(wall, (notches) => move(wallAt(doc(), index) * NOTCHES + notches));
    return { part: strip.appendChild(h("div", { class: "part" }, caption, wall)), caption, wall };
  };

  life.watch([computed(() => doc().distribution)], () => {
    const patterns = patternsOf(doc());
    element.hidden = patterns.length === 0;
    while (parts.length > patterns.length) parts.pop()?.part.remove();
    for (const [index, { weight }] of patterns.entries()) {
      parts[index] ??= makePart(index);
      const { part, caption, wall } = parts[index];
      const [width, exact] = [approximate(weight), text(fraction(weight))];
      setStyles(part, { width: `${100 * width}%` });
      setText(caption, width > 0.05 + 0.04 * exact.length ? exact : "");
      setAttributes(wall, {
        "aria-label": `Width of pattern ${index + 1}`,
        "aria-valuenow": width,
        "aria-valuetext": exact,
      });
    }
  });
  return element;
}
