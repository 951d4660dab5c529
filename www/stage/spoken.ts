import type { ReadonlySignal } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import { h, setAttributes, setText } from "../ui/dom.ts";
import type { Guesses } from "../view/guesses.ts";
import type { Place } from "../view/place.ts";

/** The stage in words, for screen readers: it names the canvas, and reads out each step once a drag is over. */
export function buildSpoken(
  life: Lifetime,
  place: Place,
  guesses: Guesses,
  dragging: ReadonlySignal<boolean>,
  canvas: Element,
): HTMLElement {
  const spoken = h("p", { class: "offscreen", "aria-live": "polite", "aria-atomic": "true" });
  life.effect(() => {
    const [shown, detour] = [place.shown.value, place.detour.value];
    if (!shown || dragging.value) return;
    setAttributes(canvas, { "aria-label": shown.title });
    const count = detour
      ? `${detour.isReason ? "Reason" : "Page"} ${detour.number} of ${detour.count}`
      : `Step ${place.step.value + 1} of ${place.steps.value.length}`;
    const [page, guess, question] = [place.page.value, guesses.last.value, place.question.value];
    const words = guess?.page === page ? guess.spoken : place.solved.value?.spoken[page];
    setText(spoken, `${count}: ${words}${question ? ` The choices: ${question.labels.join(", ")}.` : ""}`);
  });
  return spoken;
}
