import type { ReadonlySignal } from "@preact/signals-core";
import type { Host } from "../ui/host.ts";

/** The controls that keep the arrow keys for themselves. */
const ARROWED = "[role=slider], input[type=range], .grid button, .controls button";

/**
 * On a slide, a control that was worked by pointer gives up the focus, since some clickers send arrows. One that
 * was reached by keyboard keeps it.
 */
export function freeArrowsAfterPointer({ root }: Host, slide: ReadonlySignal<boolean>): void {
  let pointed = false;
  const free = (controls: string) => () => {
    const focused = root.querySelector(`:is(${controls}):focus`);
    if (pointed && slide.value && focused) root.focus({ preventScroll: true });
  };
  const note = (byPointer: boolean) => () => {
    pointed = byPointer;
  };
  root.addEventListener("pointerdown", note(true), { capture: true });
  root.addEventListener("keydown", note(false), { capture: true });
  // A tap moves the focus only after the pointer is up.
  for (const type of ["pointerup", "click"]) root.addEventListener(type, free(ARROWED));
  root.addEventListener("change", free("select"));
}
