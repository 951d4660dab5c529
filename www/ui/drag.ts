/** Dragging by mouse, pen or touch, and the keys that do the same. */

/** A press that moves less than this may still be a tap. */
export const SLOP_PIXELS = 6;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Drag {
  /** `at` is relative to the frame's top left; `by` is the distance from where the drag began. */
  move(at: Point, by: Point): void;
  end?(cancelled: boolean): void;
}

/** The pointer in the element's own CSS pixels, whatever a slide deck has scaled it by. */
export function localPoint(element: HTMLElement, event: MouseEvent): Point {
  const box = element.getBoundingClientRect();
  return {
    x: ((event.clientX - box.left) * element.offsetWidth) / (box.width || 1),
    y: ((event.clientY - box.top) * element.offsetHeight) / (box.height || 1),
  };
}

/** Makes `handle` draggable, measured in `frame`, which must not move with it. */
export function draggable(
  handle: HTMLElement,
  frame: HTMLElement,
  start: (at: Point) => Drag | undefined,
): void {
  let [held, moved] = [false, false];
  handle.style.touchAction = "none";
  // Otherwise a quick drag ends in a fling that scrolls nothing, and Chromium swallows the next tap to stop
  // it.
  handle.addEventListener("touchmove", (event) => moved && event.cancelable && event.preventDefault(), {
    passive: false,
  });
  handle.addEventListener("pointerdown", (down) => {
    if (held || down.button !== 0) return;
    const origin = localPoint(frame, down);
    const drag = start(origin);
    if (!drag) return;
    held = true;
    handle.setPointerCapture(down.pointerId);

    const listening = new AbortController();
    const on = (
      type: "pointermove" | "pointerup" | "pointercancel" | "lostpointercapture",
      run: (event: PointerEvent) => void,
    ) =>
      handle.addEventListener(type, (event) => event.pointerId === down.pointerId && run(event), {
        signal: listening.signal,
      });
    const finish = (cancelled: boolean) => () => {
      held = moved = false;
      listening.abort();
      drag.end?.(cancelled);
    };
    on("pointermove", (event) => {
      // A deck that contains the element would treat the drag as a swipe.
      event.stopPropagation();
      const at = localPoint(frame, event);
      const by = { x: at.x - origin.x, y: at.y - origin.y };
      moved ||= Math.hypot(by.x, by.y) >= SLOP_PIXELS;
      drag.move(at, by);
    });
    on("pointerup", finish(false));
    on("pointercancel", finish(true));
    on("lostpointercapture", finish(false));
  });
}

/**
 * Arrow keys for a slider: `nudge` gets ±1, or ±10 with Shift. PageUp and PageDown are not handled, so that a
 * presentation clicker still changes steps while a handle has the focus.
 */
export function arrowKeys(handle: HTMLElement, nudge: (notches: number, axis: "x" | "y") => void): void {
  handle.addEventListener("keydown", (event) => {
    const arrow = ARROWS.get(event.key);
    if (!arrow || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    nudge(arrow.sign * (event.shiftKey ? 10 : 1), arrow.axis);
  });
}

const ARROWS = new Map<string, { sign: number; axis: "x" | "y" }>([
  ["ArrowUp", { sign: 1, axis: "y" }],
  ["ArrowDown", { sign: -1, axis: "y" }],
  ["ArrowRight", { sign: 1, axis: "x" }],
  ["ArrowLeft", { sign: -1, axis: "x" }],
]);
