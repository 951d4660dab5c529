/**
 * For a Marp deck. Each step of an `<iframe data-roundsmith data-steps="N">` becomes one of Marp's fragments. Marp
 * counts those once, as the page loads, so the presses are spread over the steps if an edit changes their number.
 */

import { dispatchKey } from "./key.ts";
import { SlideBinding } from "./slide-binding.ts";

const STATE_ATTRIBUTE = "data-bespoke-marp-fragment";

function bindSlide(frame: HTMLIFrameElement, slide: Element): void {
  const fragments = Array.from({ length: Number(frame.dataset.steps) - 1 }, () =>
    document.createElement("span"),
  );
  for (const fragment of fragments) fragment.setAttribute("data-marpit-fragment", "");
  frame.after(...fragments);
  const shown = () =>
    fragments.filter((fragment) => fragment.getAttribute(STATE_ATTRIBUTE) === "active").length;
  let stepsPerPress = 1;
  const binding = new SlideBinding(frame, {
    isCurrent: () => slide.classList.contains("bespoke-marp-active"),
    scale: () => frame.getBoundingClientRect().width / frame.offsetWidth,
    setPressCount(presses) {
      stepsPerPress = presses / (fragments.length || 1);
    },
    pressesMade: () => Math.round(shown() * stepsPerPress),
    setPressesMade(presses) {
      const by = Math.min(Math.round(presses / stepsPerPress), fragments.length) - shown();
      const [key, keyCode] = by > 0 ? ["PageDown", 34] : ["PageUp", 33];
      for (let left = Math.abs(by); left > 0; left--)
        dispatchKey({ key, code: key, keyCode, shiftKey: false }, document);
    },
    forwardKey: (key) => dispatchKey(key, document),
  });
  const changes = { subtree: true, attributeFilter: [STATE_ATTRIBUTE, "class"] };
  new MutationObserver(() => binding.sync()).observe(slide, changes);
  addEventListener("resize", () => binding.follow());
}

const bound = new WeakSet<Element>();

function bindAll(): void {
  for (const frame of document.querySelectorAll<HTMLIFrameElement>("iframe[data-roundsmith]")) {
    const slide = frame.closest("svg[data-marpit-svg]");
    if (slide && !bound.has(frame)) bindSlide(frame, slide);
    bound.add(frame);
  }
}

// Each slide's snippet loads this script again. The first copy binds every slide, so that all share its sync
// groups.
const page = window as { roundsmithMarp?: () => void };
page.roundsmithMarp ??= bindAll;
page.roundsmithMarp();
