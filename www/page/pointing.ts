/** The pointer on the stage: tips, highlights, and the point that is dragged over the proof's surface. */

import type { Term } from "../../pkg/roundsmith.js";
import type { App } from "../app.ts";
import { shownStep } from "../core/detour.ts";
import { fill, h, setAttributes, setStyles } from "../ui/dom.ts";
import { arrowKeys, draggable, localPoint, type Point } from "../ui/drag.ts";
import { placeBy } from "../ui/place.ts";
import type { StageView } from "./stage.ts";
import type { Terms } from "./terms.ts";

/** How far an arrow key moves the point. */
const NOTCH_PIXELS = 4;

export function buildTip(app: App, view: StageView, terms: Terms, screen: HTMLElement): HTMLElement {
  const tip = h("div", { class: "tip", hidden: true });
  /** Where the pointer or the focus is, while it is on something that has words. */
  let pointer: (Point & { text?: string | undefined; term?: Term | undefined }) | undefined;

  const show = () => {
    const { solved, highlight } = app.state;
    const job = highlight === undefined ? undefined : solved?.summary.jobs[highlight];
    tip.hidden = !job && !pointer?.text && !pointer?.term;
    if (tip.hidden) return;
    const own = pointer?.text && h("p", {}, pointer.text);
    const named = (name: string, text: string) => h("p", {}, h("b", {}, name), ` ${text}`);
    const term = pointer?.term;
    fill(tip, term && named(`${term.name}:`, term.meaning), job && named(job.name, job.description), own);
    // A job pointed at in the editor has its numbers shown beside the editor.
    const { x, y } = pointer ?? { x: 0, y: 50 * app.state.unit };
    placeBy(screen, tip, { x: x + 10, y, width: 0, height: 0 }, pointer ? 18 : 0);
  };
  const light = (lit: Term["tone"]) => lit !== app.state.lit && app.store.set({ lit });
  const leave = () => {
    if (!pointer) return;
    pointer = undefined;
    light(undefined);
    app.highlight(undefined);
    show();
  };
  const point = (event: PointerEvent) => {
    const at = localPoint(screen, event);
    const hit = app.player.moving ? undefined : view.use((stage) => stage.hit(at.x, at.y));
    const term = hit?.term === undefined ? undefined : terms.all[hit.term];
    if (!hit || (hit.job === undefined && !hit.tip && !term && !hit.tone)) return leave();
    // A term's meaning has its exact value already.
    pointer = { ...at, term, text: term && hit.job === undefined ? undefined : hit.tip };
    light(hit.tone);
    app.highlight(hit.job);
    show();
  };
  view.canvas.addEventListener("pointermove", (event) => event.pointerType !== "touch" && point(event));
  view.canvas.addEventListener("pointerup", (event) => event.pointerType === "touch" && point(event));
  view.canvas.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && leave());
  terms.onFocus = (term) => {
    if (!term) return leave();
    const [x, y, , height] = term.frame;
    pointer = { x, y: y + height - 12, term };
    light(term.tone);
    show();
  };
  app.watch(
    (state) => [state.step, state.detour, state.source],
    () => {
      leave();
      app.highlight(undefined);
    },
  );
  app.watch((state) => [state.highlight, state.solved], show);
  return tip;
}

export function buildPoint(app: App, view: StageView, screen: HTMLElement): HTMLElement {
  const knob = h("div", {
    class: "point",
    role: "slider",
    tabindex: 0,
    "aria-valuemin": 0,
    "aria-valuemax": 1,
  });
  knob.hidden = true;
  app.watch(
    (state) => [state.point],
    ({ point }) => setAttributes(knob, { "data-hint": !point && "Drag the ring" }),
  );
  let at: Point = { x: 0, y: 0 };
  const moveTo = (x: number, y: number) => {
    const [t, r] = view.use((stage) => stage.pointAt(x, y)) ?? [];
    if (t === undefined || r === undefined) return;
    app.store.set({ point: [Number(t.toFixed(4)), Number(r.toFixed(4))], playing: false });
  };

  draggable(knob, screen, () => {
    const from = at;
    return { move: (_, by) => moveTo(from.x + by.x, from.y + by.y) };
  });
  arrowKeys(knob, (notches, axis) => {
    const by = notches * NOTCH_PIXELS;
    at = axis === "x" ? { ...at, x: at.x + by } : { ...at, y: at.y - by };
    moveTo(at.x, at.y);
  });
  app.player.onFrame.push(() => {
    const resting = shownStep(app.state)?.action === "drag" && app.player.moment.progress === 1;
    const handle = resting ? view.use((stage) => stage.handle()) : undefined;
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
