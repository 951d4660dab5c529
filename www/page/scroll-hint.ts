import type { Lifetime } from "../lifetime.ts";
import { button, h } from "../ui/dom.ts";
import { icon } from "../ui/icons.ts";
import { reducedMotion } from "../view/motion.ts";

/**
 * Elements for the end of a scrolling panel. `pinned` stays in sight at its bottom, and the rest scrolls under it.
 * While there is more to scroll to, a button says so.
 */
export function pinToBottom(life: Lifetime, panel: HTMLElement, pinned: HTMLElement): HTMLElement[] {
  const end = h("div", { class: "end" });
  const scroll = () =>
    panel.scrollBy({ top: 0.5 * panel.clientHeight, behavior: reducedMotion.matches ? "auto" : "smooth" });
  // The button is left out of the tab order, because moving the focus scrolls the panel anyway.
  const more = button("More", scroll, { tabindex: -1 });
  more.append(icon("down"));
  const hint = h("div", { class: "below", hidden: true }, more);

  const observer = new IntersectionObserver(
    (entries) => {
      for (const { boundingClientRect, rootBounds } of entries)
        hint.hidden = boundingClientRect.bottom <= (rootBounds?.bottom ?? Number.POSITIVE_INFINITY) + 1;
    },
    { root: panel, threshold: [0, 1] },
  );
  observer.observe(end);
  life.onEnd(() => observer.disconnect());
  return [h("div", { class: "pinned page-only" }, hint, pinned), end];
}
