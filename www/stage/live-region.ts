import type { Lifetime } from "../lifetime.ts";
import { h, setAttributes, setText } from "../ui/dom.ts";
import type { View } from "../view/view.ts";
import type { Painter } from "./painter.ts";

/** Describes the stage to screen readers: labels the canvas, and announces each page, except during a drag. */
export function buildLiveRegion(
  life: Lifetime,
  { story, guesses, settings, dragging }: Pick<View, "story" | "guesses" | "settings" | "dragging">,
  painter: Painter,
): HTMLElement {
  const region = h("p", { class: "offscreen", "aria-live": "polite", "aria-atomic": "true" });
  life.effect(() => {
    const [shown, detour] = [story.shownPage.value, story.detour.value];
    if (!shown || shown.kind === "unsolved" || dragging.value) return;
    setAttributes(painter.canvas, { "aria-label": shown.title || "A page without a title" });
    const count = story.showsOverview.value
      ? "Overview"
      : detour
        ? `${detour.isReason ? "Reason" : "Page"} ${detour.number} of ${detour.count}`
        : `Step ${story.step.value + 1} of ${story.steps.value.length}`;
    const [guess, question] = [guesses.current.value, story.question.value];
    // A move of the ring is announced by its own slider, so it does not repeat the whole page.
    const point = settings.point.peek();
    const words =
      guess?.answerId === shown.id
        ? guess.spoken
        : painter.usePage(shown, (stage, page) => stage.spoken(page, point));
    setText(region, `${count}: ${words}${question ? ` The choices: ${question.labels.join(", ")}.` : ""}`);
  });
  return region;
}
