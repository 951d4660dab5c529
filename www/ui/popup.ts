/** Positions a popup relative to another element, and keeps it within the visible area. */

import {
  type ComputePositionConfig,
  computePosition,
  flip,
  offset,
  type ReferenceElement,
  shift,
  size,
} from "@floating-ui/dom";
import { setStyles } from "./dom.ts";
import type { Point } from "./drag.ts";

function place(anchor: ReferenceElement, popup: HTMLElement, config: Partial<ComputePositionConfig>): void {
  void computePosition(anchor, popup, config).then(({ x, y }) =>
    setStyles(popup, { left: `${x}px`, top: `${y}px` }),
  );
}

const PADDING = { padding: 8 };

/** Places a menu below its button, or above if there is more room, and limits its height to that room. */
export function placeMenu(opener: Element, menu: HTMLElement): void {
  const fit = size({
    ...PADDING,
    apply: ({ availableHeight }) => setStyles(menu, { "max-height": `${availableHeight}px` }),
  });
  const middleware = [offset(6), flip({ ...PADDING, crossAxis: false }), shift(PADDING), fit];
  place(opener, menu, { placement: "bottom-start", middleware });
}

/**
 * Places a tooltip inside `frame`, `gap` pixels below or above a point that is given in `frame`'s own CSS
 * pixels.
 */
export function placeTip(frame: HTMLElement, { x, y }: Point, gap: number, tip: HTMLElement): void {
  const box = frame.getBoundingClientRect();
  const scale = box.width / (frame.offsetWidth || 1);
  const spot = new DOMRect(box.x + x * scale, box.y + y * scale);
  const bounds = { ...PADDING, boundary: frame };
  const middleware = [
    offset(gap),
    flip({ ...bounds, crossAxis: false }),
    shift({ ...bounds, crossAxis: true }),
  ];
  place({ contextElement: frame, getBoundingClientRect: () => spot }, tip, {
    placement: "bottom-start",
    middleware,
  });
}

export function placeOver(anchor: Element, popup: HTMLElement): void {
  const centred = offset(({ rects }) => -(rects.reference.height + rects.floating.height) / 2);
  place(anchor, popup, { middleware: [centred, shift(PADDING)] });
}
