/** Placing an absolutely positioned element by another, within what can be seen. */

import {
  type ComputePositionConfig,
  computePosition,
  flip,
  offset,
  type ReferenceElement,
  shift,
} from "@floating-ui/dom";
import { setStyles } from "./dom.ts";
import type { Point } from "./drag.ts";

function place(anchor: ReferenceElement, popup: HTMLElement, config: Partial<ComputePositionConfig>): void {
  void computePosition(anchor, popup, config).then(({ x, y }) =>
    setStyles(popup, { left: `${x}px`, top: `${y}px` }),
  );
}

/** Under `anchor`, or over it where there is no room. It stays inside `frame`, if one is given. */
export function placeUnder(anchor: ReferenceElement, popup: HTMLElement, gap: number, frame?: Element): void {
  const room = { padding: 8, boundary: frame ?? ("clippingAncestors" as const) };
  const middleware = [offset(gap), flip({ ...room, crossAxis: false }), shift({ ...room, crossAxis: true })];
  place(anchor, popup, { placement: "bottom-start", middleware });
}

export function placeOver(anchor: Element, popup: HTMLElement): void {
  const centred = offset(({ rects }) => -(rects.reference.height + rects.floating.height) / 2);
  place(anchor, popup, { middleware: [centred, shift({ padding: 8 })] });
}

/** A point in `frame`'s own CSS pixels, as an anchor. */
export function spotIn(frame: HTMLElement, { x, y }: Point): ReferenceElement {
  const box = frame.getBoundingClientRect();
  const scale = box.width / (frame.offsetWidth || 1);
  return {
    contextElement: frame,
    getBoundingClientRect: () => new DOMRect(box.x + x * scale, box.y + y * scale),
  };
}
