/**
 * For a Marp deck. Each step of an `<iframe data-roundsmith data-steps="N">` becomes one of Marp's fragments. Marp
 * counts those once, as the page loads, so the presses are spread over the steps if an edit changes their number.
 */

import { replay } from "./key.ts";
import { Tie } from "./tie.ts";

const STATE = "data-bespoke-marp-fragment";

function tie(frame: HTMLIFrameElement, slide: Element): void {
  const fragments = Array.from({ length: Number(frame.dataset.steps) - 1 }, () =>
    document.createElement("span"),
  );
  for (const fragment of fragments) fragment.setAttribute("data-marpit-fragment", "");
  frame.after(...fragments);
  const shown = () => fragments.filter((fragment) => fragment.getAttribute(STATE) === "active").length;
  let stepsAPress = 1;
  const tied = new Tie(frame, {
    isCurrent: () => slide.classList.contains("bespoke-marp-active"),
    scale: () => frame.getBoundingClientRect().width / frame.offsetWidth,
    expect(presses) {
      stepsAPress = presses / (fragments.length || 1);
    },
    made: () => Math.round(shown() * stepsAPress),
    catchUp(presses) {
      const by = Math.min(Math.round(presses / stepsAPress), fragments.length) - shown();
      const [key, keyCode] = by > 0 ? ["PageDown", 34] : ["PageUp", 33];
      for (let left = Math.abs(by); left > 0; left--)
        replay({ key, code: key, keyCode, shiftKey: false }, document);
    },
    press: (key) => replay(key, document),
  });
  const changes = { subtree: true, attributeFilter: [STATE, "class"] };
  new MutationObserver(() => tied.sync()).observe(slide, changes);
  addEventListener("resize", () => tied.follow());
}

const seen = new WeakSet<Element>();

function tieAll(): void {
  for (const frame of document.querySelectorAll<HTMLIFrameElement>("iframe[data-roundsmith]")) {
    const slide = frame.closest("svg[data-marpit-svg]");
    if (slide && !seen.has(frame)) tie(frame, slide);
    seen.add(frame);
  }
}

// Each slide's snippet loads this script again. The first copy does the work, so that edits carry between slides.
const page = window as { roundsmithMarp?: () => void };
page.roundsmithMarp ??= tieAll;
page.roundsmithMarp();
