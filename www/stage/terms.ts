/** An element over each term of a claim and each technical word, so that the keyboard can reach it. */

import type { ReadonlySignal } from "@preact/signals-core";
import type { Term } from "../../pkg/roundsmith.js";
import { h, setAttributes } from "../ui/dom.ts";
import { placeOnCanvas } from "./canvas.ts";
import type { Painter } from "./painter.ts";

export interface TermOverlay {
  readonly element: HTMLElement;
  /** The terms in the frame that is shown. */
  all: readonly Term[];
  onFocus(term: Term | undefined): void;
}

/** `focusFallback` takes the focus when the focused term is removed. */
export function buildTerms(
  painter: Painter,
  dragging: ReadonlySignal<boolean>,
  focusFallback: HTMLElement,
): TermOverlay {
  const element = h("div");
  const terms: TermOverlay = { element, all: [], onFocus() {} };
  const spans: HTMLElement[] = [];
  let renderedKey = "";

  const span = (index: number) => {
    const made = h("span", { role: "note", tabindex: 0 });
    made.addEventListener("focus", () => terms.onFocus(terms.all[index]));
    made.addEventListener("blur", () => terms.onFocus(undefined));
    return element.appendChild(made);
  };
  painter.onPainted.push(() => {
    // Terms are left out during a drag, to keep its frames fast.
    terms.all = (!dragging.value && painter.use((stage) => stage.terms())) || [];
    if (renderedKey === JSON.stringify(terms.all)) return;
    renderedKey = JSON.stringify(terms.all);
    if (element.matches(":focus-within")) focusFallback.focus({ preventScroll: true });
    for (const surplus of spans.splice(terms.all.length)) surplus.remove();
    for (const [index, { frame, spoken, meaning, symbol }] of terms.all.entries()) {
      spans[index] ??= span(index);
      setAttributes(spans[index], {
        class: symbol ? "term" : "term word",
        "aria-label": `${spoken}: ${meaning}`,
      });
      placeOnCanvas(spans[index], frame);
    }
  });
  return terms;
}
