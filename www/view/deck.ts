/** Messages to the parent page when this one is in an iframe. The parent may be a slide deck. */

import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import type { StoryState } from "./story-state.ts";

export const framed = parent !== window;

/** The slides of reveal.js, Slidev, Marp, remark, impress.js, Shower and ioslides, and the mark for any other deck. */
const SLIDES =
  ".reveal, .slidev-page, [data-marpit-svg], .remark-slide, #impress, .shower, slides > slide, [data-roundsmith-deck]";

/** Whether the markup around a view, or around its frame if it is the whole page, is that of a deck. */
export const isInDeckMarkup = (element: Element, wholePage: boolean): boolean =>
  !!(wholePage ? frameElement : element)?.closest(SLIDES);

/** Calls a reveal.js method through its postMessage API, which accepts only JSON strings. */
export function callReveal(method: string, ...args: unknown[]): void {
  parent.postMessage(JSON.stringify({ method, args }), "*");
}

/**
 * Whether the parent deck is the one being presented. A preview in the speaker view is not, and must not take
 * the keyboard focus.
 */
export function isPresented(): boolean {
  if (parent === top) return true;
  const deck = frameElement?.ownerDocument;
  // Across origins, the speaker view can be recognised only as a pop-up with two frames.
  return deck ? deck.hasFocus() : !(top?.opener && top.length === 2);
}

/**
 * Posts the current step to the parent page whenever it changes, and again when the parent sends `follow`. In a talk it
 * waits until the steps are known, because a deck counts them.
 */
export function reportSteps(
  life: Lifetime,
  story: StoryState,
  range: ReadonlySignal<{ first: number; last: number }>,
  deckScale: ReadonlySignal<unknown>,
): void {
  const id = computed(() => story.list.value.isComplete && story.currentStep.value?.id);
  life.watch([id, story.step, range, deckScale], () => {
    const [step, index] = [id.value, story.step.value];
    const notes = story.talk.value && {
      notes: story.steps.value.map(({ scene }) => story.talk.value?.scenes[scene]?.notes ?? ""),
    };
    if (step) parent.postMessage({ roundsmith: "step", step, index, ...range.value, ...notes }, "*");
  });
}
