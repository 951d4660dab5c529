/** Talking with the page that frames this one, which may be a slide deck. */

import type { App } from "../app.ts";
import { currentStep } from "./store.ts";

export const framed = parent !== window;

/** reveal.js obeys this, and only as a string. Other hosts at least get the keyboard back. */
export function passToDeck(direction: 1 | -1): void {
  // A frame that is unloaded while it has the focus would leave the clicker dead.
  parent.focus();
  parent.postMessage(JSON.stringify({ method: direction > 0 ? "next" : "prev", args: [] }), "*");
}

export function obey(app: App, data: unknown): void {
  const { store, player } = app;
  const message: { roundsmith?: unknown; step?: unknown; animate?: unknown; scale?: unknown } = Object(data);
  if (message.roundsmith === "goTo") app.goTo(message.step, message.animate !== false);
  if (message.roundsmith === "next") app.turn(1);
  if (message.roundsmith === "previous") app.turn(-1);
  if (message.roundsmith === "follow") {
    const { scale } = message;
    store.set({ deckScale: typeof scale === "number" && scale > 0 ? scale : 1 });
  }

  if (data === "slide:start") {
    // A deck that is itself in a frame is a preview, as in the speaker view, and must keep the keys.
    if (parent === top && store.state.deckScale === undefined && store.state.mode === "embed") window.focus();
    if (store.state.autoplay) store.set({ playing: true });
    player.redraw();
  }
  if (data === "slide:stop") {
    store.set({ playing: false });
    if (document.hasFocus()) parent.focus();
  }
}

/** Tells the framing page where the story stands. */
export function reportSteps(app: App): void {
  app.store.watch(
    (state) => [currentStep(state)?.id, state.step, state.first, state.last, state.deckScale],
    (state) => {
      const { step: index, first, last } = state;
      const step = currentStep(state)?.id;
      if (step) parent.postMessage({ roundsmith: "step", step, index, first, last }, "*");
    },
  );
}
