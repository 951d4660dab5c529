/** Dragging by mouse, pen or touch, and the keys that do the same. */

import { scrollsAround } from "./scrolling.ts";

/** A press that moves less than this may still be a tap. */
export const SLOP_PIXELS = 6;

/** A finger that rests this long on a handle means to drag it. */
const HOLD_MS = 300;

export const coarsePointer = matchMedia("(pointer: coarse)");

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Drag {
  /** `at` is relative to the frame's top left; `by` is the distance from where the drag began. */
  move(at: Point, by: Point): void;
  /** A finger has rested long enough to drag, and should see that it can. */
  hold?(): void;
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

/**
 * Until `signal` aborts, Escape calls `cancel` and nothing else sees it. In full screen the browser takes that
 * key for itself, so the end of full screen stands for it.
 */
function takeEscape(signal: AbortSignal, cancel: () => void): void {
  const take = (event: Event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
    cancel();
  };
  addEventListener("keydown", (event) => event.key === "Escape" && take(event), { signal, capture: true });
  addEventListener("fullscreenchange", (event) => document.fullscreenElement || take(event), {
    signal,
    capture: true,
  });
}

/** Calls `onEnd` once, when the press `down` ends, wherever the pointer is by then. The signal aborts at that time. */
function untilReleased(down: PointerEvent, onEnd: (cancelled: boolean) => void): AbortSignal {
  const pressed = new AbortController();
  for (const type of ["pointerup", "pointercancel", "lostpointercapture"] as const) {
    const end = ({ pointerId }: PointerEvent) => {
      if (pointerId !== down.pointerId) return;
      pressed.abort();
      onEnd(type === "pointercancel");
    };
    addEventListener(type, end, { signal: pressed.signal, capture: true });
  }
  return pressed.signal;
}

/** Whether a vertical drag by touch needs a long press first. It does where `part` is embedded in a page that scrolls. */
export const needsHold = (part: Element): boolean =>
  !!part.closest(".guest") && scrollsAround((part.getRootNode() as ShadowRoot).host) !== false;

/** Makes `handle` draggable, measured in `frame`, which must not move with it. Escape cancels the drag. */
export function draggable(
  handle: HTMLElement,
  frame: HTMLElement,
  start: (at: Point) => Drag | undefined,
): void {
  let [held, blocksScroll] = [false, false];
  handle.style.touchAction = "var(--handle-touch-action, none)";
  // Even where nothing scrolls, a quick drag would end in a fling, and Chromium swallows the next tap to stop it.
  handle.addEventListener(
    "touchmove",
    (event) => blocksScroll && event.cancelable && event.preventDefault(),
    {
      passive: false,
    },
  );
  handle.addEventListener("pointerdown", (down) => {
    if (held || down.button !== 0) return;
    const origin = localPoint(frame, down);
    /** It is not known yet whether the finger means to drag or to scroll. */
    let isUndecided = down.pointerType === "touch" && needsHold(handle);
    let drag = isUndecided ? undefined : start(origin);
    if (!drag && !isUndecided) return;
    held = true;
    handle.setPointerCapture(down.pointerId);

    const decide = (drags: boolean) => {
      if (!isUndecided) return;
      isUndecided = false;
      drag = drags ? start(origin) : undefined;
      blocksScroll = !!drag;
    };
    const onHold = () => {
      if (!isUndecided) return;
      decide(true);
      drag?.hold?.();
    };
    if (isUndecided) setTimeout(onHold, HOLD_MS);
    const finish = (cancelled: boolean) => {
      // A tap is a drag of no length.
      decide(!cancelled);
      drag?.end?.(cancelled);
      drag = undefined;
    };
    const signal = untilReleased(down, (cancelled) => {
      finish(cancelled);
      held = blocksScroll = false;
    });
    takeEscape(signal, () => finish(true));
    const move = (event: PointerEvent) => {
      if (event.pointerId !== down.pointerId) return;
      // A deck that contains the element would treat the drag as a swipe.
      event.stopPropagation();
      const at = localPoint(frame, event);
      const by = { x: at.x - origin.x, y: at.y - origin.y };
      if (Math.hypot(by.x, by.y) >= SLOP_PIXELS) {
        decide(Math.abs(by.x) > Math.abs(by.y));
        blocksScroll ||= !!drag;
      }
      drag?.move(at, by);
    };
    handle.addEventListener("pointermove", move, { signal });
  });
}

/**
 * Reports the changes of a native slider. Those of one drag share a `gesture` token, and Escape cancels them.
 * `end` is called when the drag is over.
 */
export function onSlide(
  range: HTMLInputElement,
  change: (gesture: object | undefined) => void,
  end: (gesture: object, cancelled: boolean) => void,
): void {
  let gesture: { readonly from: string; cancelled: boolean } | undefined;
  range.addEventListener("input", () => {
    // The browser's own drag cannot be stopped, so its moves are taken back.
    if (gesture?.cancelled) range.value = gesture.from;
    else change(gesture);
  });
  range.addEventListener("pointerdown", (down) => {
    if (gesture || down.button !== 0) return;
    const own = { from: range.value, cancelled: false };
    gesture = own;
    const signal = untilReleased(down, () => {
      gesture = undefined;
      if (!own.cancelled) end(own, false);
    });
    takeEscape(signal, () => {
      if (!own.cancelled) end(own, true);
      own.cancelled = true;
    });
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
