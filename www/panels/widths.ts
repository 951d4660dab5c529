/** The lab's strip of pattern widths (probabilities), with a draggable divider after each pattern. */

import { computed } from "@preact/signals-core";
import { approximate, type Doc } from "../document.ts";
import { formatFraction, minus, parseFraction, ratio } from "../editor/fraction.ts";
import type { Lifetime } from "../lifetime.ts";
import { h, setAttributes, setStyles, setText } from "../ui/dom.ts";
import { arrowKeys, draggable } from "../ui/drag.ts";
import type { Editing } from "../view/editing.ts";
import { changePattern, patternsOf, totalWeight } from "./lab.ts";

/** Dividers snap to sixtieths, which include halves, thirds, quarters, fifths and sixths. */
const NOTCHES = 60;

const dividerAt = (doc: Doc, index: number) =>
  approximate(formatFraction(totalWeight(patternsOf(doc).slice(0, index + 1))));

/**
 * Moves width between a pattern and the next one or, for the last pattern, the unused probability. Both
 * patterns keep a positive width. `undefined` if nothing changes.
 */
function moveDivider(doc: Doc, index: number, notch: number): Doc | undefined {
  const patterns = patternsOf(doc);
  const isLast = index === patterns.length - 1;
  const least = Math.floor(dividerAt(doc, index - 1) * NOTCHES + 1e-9) + 1;
  const most = isLast ? NOTCHES : Math.ceil(dividerAt(doc, index + 1) * NOTCHES - 1e-9) - 1;
  if (least > most) return undefined;
  const divider = ratio(Math.min(Math.max(Math.round(notch), least), most), NOTCHES);
  const weight = formatFraction(minus(divider, totalWeight(patterns.slice(0, index))));
  if (weight === formatFraction(parseFraction(patterns[index]?.weight ?? 0))) return undefined;
  const next = formatFraction(minus(totalWeight(patterns.slice(0, index + 2)), divider));
  return changePattern(changePattern(doc, index, { weight }), index + 1, { weight: next });
}

export function buildWidths(life: Lifetime, editing: Editing): HTMLElement {
  const strip = h("div", { class: "strip" });
  const label = h("p", { class: "muted page-only" }, "Widths of the patterns: drag a wall");
  const element = h("div", { class: "widths" }, label, strip);
  const doc = () => editing.document;
  const parts: { part: HTMLElement; caption: HTMLElement; divider: HTMLElement }[] = [];

  const makePart = (index: number) => {
    const divider = h("div", {
      class: "wall",
      role: "slider",
      tabindex: 0,
      "aria-valuemin": 0,
      "aria-valuemax": 1,
    });
    const caption = h("span", { "aria-hidden": "true" });
    const move = (notch: number, gesture?: object) => {
      const next = moveDivider(doc(), index, notch);
      if (next) editing.edit(next, gesture);
    };
    draggable(divider, strip, () => {
      const [gesture, from] = [{}, dividerAt(doc(), index)];
      return {
        move: (_, by) => move((from + by.x / strip.offsetWidth) * NOTCHES, gesture),
        end: (cancelled) => cancelled && editing.cancelGesture(gesture),
      };
    });
    arrowKeys(divider, (notches) => move(dividerAt(doc(), index) * NOTCHES + notches));
    return { part: strip.appendChild(h("div", { class: "part" }, caption, divider)), caption, divider };
  };

  life.watch([computed(() => doc().distribution)], () => {
    const patterns = patternsOf(doc());
    element.hidden = patterns.length === 0;
    while (parts.length > patterns.length) parts.pop()?.part.remove();
    for (const [index, { weight }] of patterns.entries()) {
      parts[index] ??= makePart(index);
      const { part, caption, divider } = parts[index];
      const [width, exact] = [approximate(weight), formatFraction(parseFraction(weight))];
      setStyles(part, { width: `${100 * width}%` });
      setText(caption, width > 0.05 + 0.04 * exact.length ? exact : "");
      setAttributes(divider, {
        "aria-label": `Width of pattern ${index + 1}`,
        "aria-valuenow": width,
        "aria-valuetext": exact,
      });
    }
  });
  return element;
}
