/**
 * Click targets over a question's prompt: a button for each option, and a plain target over each other part
 * of the picture that represents it.
 */

import { fill, h } from "../ui/dom.ts";
import type { Guesses } from "../view/guesses.ts";
import type { StoryState } from "../view/story-state.ts";
import { placeOnCanvas } from "./canvas.ts";
import type { Painter } from "./painter.ts";

/** `focusFallback` takes the focus when the focused target is removed. */
export function buildGuessTargets(
  painter: Painter,
  story: StoryState,
  guesses: Guesses,
  focusFallback: HTMLElement,
): HTMLElement {
  const element = h("div", { role: "group", "aria-label": "Your guess", hidden: true });
  let renderedKey = "[[],null]";
  painter.onPainted.push(() => {
    const labels = story.question.value?.labels;
    const targets = (labels && painter.use((stage) => stage.guessTargets())) || [];
    const key = JSON.stringify([targets, labels ?? null]);
    if (renderedKey === key) return;
    renderedKey = key;
    if (element.matches(":focus-within")) focusFallback.focus({ preventScroll: true });
    const elements = targets.map(({ guess, frame }, at) => {
      const target =
        targets[at - 1]?.guess === guess
          ? h("div", { class: "target" })
          : h("button", { type: "button", class: "target guess", "aria-label": labels?.[guess] });
      target.addEventListener("click", () => guesses.make(guess));
      placeOnCanvas(target, frame);
      return target;
    });
    fill(element, ...elements);
    element.hidden = elements.length === 0;
  });
  return element;
}
