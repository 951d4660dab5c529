/** Talking with the page that frames this one, which may be a slide deck. */

import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import type { StoryState } from "./story-state.ts";

export const framed = parent !== window;

/** reveal.js obeys this, and only as a string. */
export function callReveal(method: string, ...args: unknown[]): void {
  parent.postMessage(JSON.stringify({ method, args }), "*");
}

/** Whether the deck is the one being presented, and not a preview in the speaker view, which must keep its keys. */
export function isPresented(): boolean {
  if (parent === top) return true;
  const deck = frameElement?.ownerDocument;
  // From another origin only so much shows: the speaker view is a pop-up with two frames.
  return deck ? deck.hasFocus() : !(top?.opener && top.length === 2);
}

/** Tells the framing page where the story stands, and again when it starts to follow. */
export function reportSteps(
  life: Lifetime,
  story: StoryState,
  range: ReadonlySignal<{ first: number; last: number }>,
  deckScale: ReadonlySignal<unknown>,
): void {
  const id = computed(() => story.currentStep.value?.id);
  life.watch([id, story.step, range, deckScale], () => {
    const [step, index] = [id.value, story.step.value];
    if (step) parent.postMessage({ roundsmith: "step", step, index, ...range.value }, "*");
  });
}
