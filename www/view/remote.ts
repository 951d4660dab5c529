/** Handles the messages with which a parent page, or reveal.js, controls a view. */

import type { Lifetime } from "../lifetime.ts";
import { framed, isPresented } from "./deck.ts";
import { adopt } from "./edit-sync.ts";
import type { View } from "./view.ts";

export function listenToParent({ signal }: Lifetime, onMessage: (data: unknown) => void): void {
  const listen = ({ source, data }: MessageEvent) => {
    const fromDeck = framed && typeof data === "string" && data.startsWith("slide:");
    if (source === parent && (data?.roundsmith || fromDeck)) onMessage(data);
  };
  addEventListener("message", listen, { signal });
}

export function handleMessage(view: View, data: unknown): void {
  const { playhead, settings, deckScale } = view;
  const message: Partial<Record<"roundsmith" | "step" | "animate" | "scale" | "changes", unknown>> =
    Object(data);
  // A parent page cannot wake the view by calling `settled`, and is waiting for a reply, so any message from
  // it wakes the view.
  if ((framed && message.roundsmith) || data === "slide:start") view.wake();
  if (message.roundsmith === "goTo") view.goTo(message.step, message.animate !== false);
  if (message.roundsmith === "next") playhead.stepBy(1);
  if (message.roundsmith === "previous") playhead.stepBy(-1);
  if (message.roundsmith === "adopt") adopt(view, Object(message.changes));
  if (message.roundsmith === "follow") {
    const { scale } = message;
    deckScale.value = typeof scale === "number" && scale > 0 ? scale : 1;
  }

  if (data === "slide:start") {
    view.inReveal.value = true;
    if (deckScale.value === undefined && settings.mode.value === "embed" && isPresented()) window.focus();
    if (settings.autoplay.value) playhead.playing.value = true;
    view.motion.redraw();
  }
  if (data === "slide:stop") {
    playhead.playing.value = false;
    if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
    if (document.hasFocus()) parent.focus();
  }
}
