import type { ReadonlySignal } from "@preact/signals-core";
import type { Host } from "../ui/host.ts";

/** The controls that handle the arrow keys themselves. */
const ARROW_KEY_CONTROLS = "[role=slider], input[type=range], .grid button, .controls button";

/**
 * On a slide, a control gives up the focus after it is used with a pointer, because some presentation
 * clickers send arrow keys, which it would consume. A control that was reached by keyboard keeps the focus.
 */
export function releaseFocusAfterPointer({ root }: Host, slide: ReadonlySignal<boolean>): void {
  let usedPointer = false;
  const releaseFocus = (controls: string) => () => {
    const focused = root.querySelector(`:is(${controls}):focus`);
    if (usedPointer && slide.value && focused) root.focus({ preventScroll: true });
  };
  const recordInput = (byPointer: boolean) => () => {
    usedPointer = byPointer;
  };
  root.addEventListener("pointerdown", recordInput(true), { capture: true });
  root.addEventListener("keydown", recordInput(false), { capture: true });
  // A tap moves the focus only after the pointer is up.
  for (const type of ["pointerup", "click"]) root.addEventListener(type, releaseFocus(ARROW_KEY_CONTROLS));
  root.addEventListener("change", releaseFocus("select"));
}
