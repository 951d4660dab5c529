import { clamp, setStyles } from "./dom.ts";

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Where `element` is in `frame`, in the frame's own CSS pixels, whatever a deck has scaled it by. */
export function boxIn(frame: HTMLElement, element: Element): Box {
  const [outer, inner] = [frame.getBoundingClientRect(), element.getBoundingClientRect()];
  const scale = frame.offsetWidth / (outer.width || 1);
  return {
    x: (inner.left - outer.left) * scale + frame.scrollLeft,
    y: (inner.top - outer.top) * scale + frame.scrollTop,
    width: inner.width * scale,
    height: inner.height * scale,
  };
}

/** Puts an absolutely positioned child of `frame` under `anchor`, or over it where there is no room. */
export function placeBy(frame: HTMLElement, element: HTMLElement, anchor: Box, gap: number): void {
  setStyles(element, { left: "0", top: "0" });
  const { offsetWidth: width, offsetHeight: height } = element;
  const under = anchor.y + anchor.height + gap;
  const fits = under + height <= frame.scrollTop + frame.clientHeight - 4;
  const left = clamp(anchor.x, 8, Math.max(8, frame.clientWidth - width - 8));
  setStyles(element, { left: `${left}px`, top: `${fits ? under : Math.max(4, anchor.y - gap - height)}px` });
}
