import type { Lifetime } from "../lifetime.ts";
import { button, h, setText } from "../ui/dom.ts";
import { icon } from "../ui/icons.ts";
import { reducedMotion } from "../view/motion.ts";

/**
 * Elements for the end of a scrolling panel: a marker, and a button that scrolls down, shown while the marker
 * is out of view.
 */
export function buildScrollHint(life: Lifetime, panel: HTMLElement, costs: HTMLElement): HTMLElement[] {
  const [end, label] = [h("div", { class: "end" }), h("span")];
  const scroll = () =>
    panel.scrollBy({ top: 0.8 * panel.clientHeight, behavior: reducedMotion.matches ? "auto" : "smooth" });
  // The button is left out of the tab order, because moving the focus scrolls the panel anyway.
  const more = button(label, scroll, { tabindex: -1 });
  more.append(icon("down"));
  const hint = h("div", { class: "below page-only", hidden: true }, more);

  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, boundingClientRect, rootBounds } of entries) {
        const isBelow = boundingClientRect.bottom > (rootBounds?.bottom ?? Number.POSITIVE_INFINITY) + 1;
        if (target === end) hint.hidden = !isBelow;
        else setText(label, isBelow ? "Costs" : "More");
      }
    },
    { root: panel, threshold: [0, 1] },
  );
  observer.observe(end);
  observer.observe(costs);
  life.onEnd(() => observer.disconnect());
  return [end, hint];
}
