/** An element over each term of a claim and each technical word, so that the keyboard can reach it. */

import type { Term } from "../../pkg/roundsmith.js";
import type { App } from "../app.ts";
import { h, setAttributes, setStyles } from "../ui/dom.ts";
import type { StageView } from "./stage.ts";

export interface Terms {
  readonly element: HTMLElement;
  /** Those of the frame on show. */
  all: readonly Term[];
  onFocus(term: Term | undefined): void;
}

export function buildTerms(app: App, view: StageView): Terms {
  const element = h("div");
  const terms: Terms = { element, all: [], onFocus() {} };
  const spans: HTMLElement[] = [];
  let placed = "";

  const span = (index: number) => {
    const made = h("span", { role: "note", tabindex: 0 });
    made.addEventListener("focus", () => terms.onFocus(terms.all[index]));
    made.addEventListener("blur", () => terms.onFocus(undefined));
    return element.appendChild(made);
  };
  app.player.onFrame.push(() => {
    // A drag has no time to spare for them.
    terms.all = (app.state.dragged === undefined && view.use((stage) => stage.terms())) || [];
    if (placed === JSON.stringify(terms.all)) return;
    placed = JSON.stringify(terms.all);
    if (element.matches(":focus-within")) view.element.focus({ preventScroll: true });
    for (const surplus of spans.splice(terms.all.length)) surplus.remove();
    for (const [index, { frame, spoken, meaning, symbol }] of terms.all.entries()) {
      spans[index] ??= span(index);
      const [left = "", top = "", width = "", height = ""] = frame.map((pixels) => `${pixels}px`);
      setAttributes(spans[index], {
        class: symbol ? "term" : "term word",
        "aria-label": `${spoken}: ${meaning}`,
      });
      setStyles(spans[index], { left, top, width, height });
    }
  });
  return terms;
}
