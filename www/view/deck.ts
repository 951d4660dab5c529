/** Talking with the page that frames this one, which may be a slide deck. */

import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import type { Place } from "./place.ts";

export const framed = parent !== window;

/** reveal.js obeys this, and only as a string. Other hosts at least get the keyboard back. */
export function passToDeck(direction: 1 | -1): void {
  // A frame that is unloaded while it has the focus would leave the clicker dead.
  parent.focus();
  parent.postMessage(JSON.stringify({ method: direction > 0 ? "next" : "prev", args: [] }), "*");
}

/** Tells the framing page where the story stands, and again when it starts to follow. */
export function reportSteps(
  life: Lifetime,
  place: Place,
  range: ReadonlySignal<{ first: number; last: number }>,
  deckScale: ReadonlySignal<unknown>,
): void {
  const id = computed(() => place.current.value?.id);
  life.watch([id, place.step, range, deckScale], () => {
    const [step, index] = [id.value, place.step.value];
    if (step) parent.postMessage({ roundsmith: "step", step, index, ...range.value }, "*");
  });
}
