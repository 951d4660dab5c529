/** The handle of the point that can be dragged on the proof's surface plot. */

import type { Lifetime } from "../lifetime.ts";
import { h, setAttributes, setStyles } from "../ui/dom.ts";
import { arrowKeys, draggable, type Point } from "../ui/drag.ts";
import type { Settings } from "../view/settings.ts";
import type { Painter } from "./painter.ts";

/** How far an arrow key moves the point. */
const NOTCH_PIXELS = 4;

interface PointDeps {
  readonly point: Settings["point"];
  /** The surface plot is shown, and its animation has finished. */
  isAtRest(): boolean;
  onMove(): void;
}

export function buildPoint(
  life: Lifetime,
  painter: Painter,
  screen: HTMLElement,
  { point, isAtRest, onMove }: PointDeps,
): HTMLElement {
  const knob = h("div", {
    class: "point",
    role: "slider",
    tabindex: 0,
    "aria-valuemin": 0,
    "aria-valuemax": 1,
  });
  knob.hidden = true;
  life.effect(() => setAttributes(knob, { "data-hint": !point.value && "Drag the ring" }));
  let at: Point = { x: 0, y: 0 };
  const moveTo = (x: number, y: number) => {
    const [t, r] = painter.use((stage) => stage.pointAt(x, y)) ?? [];
    if (t === undefined || r === undefined) return;
    point.value = [Number(t.toFixed(4)), Number(r.toFixed(4))];
    onMove();
  };

  draggable(knob, screen, () => {
    const [from, before] = [at, point.value];
    const end = (cancelled: boolean) => {
      if (!cancelled) return;
      point.value = before;
      onMove();
    };
    return { move: (_, by) => moveTo(from.x + by.x, from.y + by.y), end };
  });
  arrowKeys(knob, (notches, axis) => {
    const by = notches * NOTCH_PIXELS;
    at = axis === "x" ? { ...at, x: at.x + by } : { ...at, y: at.y - by };
    moveTo(at.x, at.y);
  });
  painter.onPainted.push(() => {
    const handle = isAtRest() ? painter.use((stage) => stage.handle()) : undefined;
    setAttributes(knob, { hidden: !handle });
    if (!handle) return;
    at = handle;
    setStyles(knob, { left: `${handle.x}px`, top: `${handle.y}px` });
    setAttributes(knob, {
      "aria-label": handle.label,
      "aria-valuenow": handle.t,
      "aria-valuetext": `t = ${handle.t.toFixed(3)}, λ/γ = ${handle.r.toFixed(3)}`,
    });
  });
  return knob;
}
