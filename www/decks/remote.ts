/**
 * One interface through which a deck's script controls a view, whether it is an element or a page in an
 * iframe.
 */

import type { Edit, RoundsmithElement } from "../element-types.ts";
import type { KeyPress } from "./key.ts";

export type Embed = RoundsmithElement | HTMLIFrameElement;

export interface StepPosition {
  readonly index: number;
  readonly first: number;
  readonly last: number;
  /** In a talk, the speaker notes of each step. */
  readonly notes?: readonly string[] | undefined;
}

export interface ViewListener {
  /** The view may now be able to receive commands, for the first time or after a reload. */
  connected(): void;
  position(position: StepPosition): void;
  edit(edit: Edit): void;
  /** Called only for an iframe. An element's key events bubble to the deck by themselves. */
  key(key: KeyPress): void;
}

export interface RemoteView {
  follow(scale: number): void;
  goTo(step: number, options: { animate: boolean }): void;
  adopt(changes: Edit["changes"]): void;
}

/** The listener is first called after this has returned. */
export function connect(embed: Embed, listener: ViewListener, signal: AbortSignal): RemoteView {
  return embed instanceof HTMLIFrameElement
    ? toFrame(embed, listener, signal)
    : toElement(embed, listener, signal);
}

function toFrame(frame: HTMLIFrameElement, listener: ViewListener, signal: AbortSignal): RemoteView {
  const onMessage = ({ source, data }: MessageEvent) => {
    if (source !== frame.contentWindow) return;
    if (data?.roundsmith === "step") listener.position(data);
    if (data?.roundsmith === "edit") listener.edit(data);
    if (data?.roundsmith === "key") listener.key(data);
  };
  addEventListener("message", onMessage, { signal });
  frame.addEventListener("load", listener.connected, { signal });
  // Turn off reveal.js's lazy loading, which would restart the frame on each visit, and leave it empty in the
  // speaker view and in print.
  if (frame.dataset.src) frame.src = frame.dataset.src;
  delete frame.dataset.src;
  queueMicrotask(listener.connected);
  const post = (message: object) => frame.contentWindow?.postMessage(message, "*");
  return {
    follow: (scale) => post({ roundsmith: "follow", scale }),
    goTo: (step, { animate }) => post({ roundsmith: "goTo", step, animate }),
    adopt: (changes) => post({ roundsmith: "adopt", changes }),
  };
}

function toElement(view: RoundsmithElement, listener: ViewListener, signal: AbortSignal): RemoteView {
  view.addEventListener("edit", (event) => listener.edit((event as CustomEvent).detail), { signal });
  void customElements.whenDefined("roundsmith-view").then(async () => {
    const report = () => {
      const { talk, steps } = view;
      const notes = talk && steps.map(({ scene }) => talk.scenes[scene]?.notes ?? "");
      listener.position({ index: view.step, ...view.range, notes });
    };
    listener.connected();
    await view.settled();
    for (const type of ["step", "report", "range"]) view.addEventListener(type, report, { signal });
    report();
  });
  return {
    follow: (scale) => view.follow?.(scale),
    goTo: (step, options) => view.goTo(step, options),
    adopt: (changes) => view.adopt(changes),
  };
}
