/**
 * The sweep chart: the costs as a function of the size that was changed last. A worker computes
 * its points in the background.
 */

import type { ReadonlySignal } from "@preact/signals-core";
import type { Choice, Sweep, SweepPoint } from "../../pkg/roundsmith.js";
import { approximate, type Doc } from "../document.ts";
import { resize, type SizeRef, sizeAt } from "../editor/edits.ts";
import { type SizeScale, scaleFor, snap } from "../editor/sizes.ts";
import { call } from "../engine/pool.ts";
import type { Lifetime } from "../lifetime.ts";
import { keepPainted } from "../stage/chart-canvas.ts";
import { button, h, setAttributes, setStyles, setText } from "../ui/dom.ts";
import { localPoint } from "../ui/drag.ts";
import { icon } from "../ui/icons.ts";
import type { Appearance } from "../view/appearance.ts";
import type { Editing } from "../view/editing.ts";

const MAX_POINTS = 60;
/**
 * With more jobs than this a point is slow to compute, so there are fewer points, and none is computed during
 * a drag.
 */
const MAX_CHEAP_JOBS = 16;
const FEW_POINTS = 16;
/** Points that arrive are painted in batches. */
const BATCH_MS = 80;
/** The heights of the legend above the plot and of the axis below it, in pixels. */
const [LEGEND_HEIGHT, AXIS_HEIGHT] = [24, 21];

/** Even steps up to `top`, in an order that gives a rough curve first and then refines it. */
function sizesToTry(scale: SizeScale, maxPoints: number): number[] {
  const { top, notch } = scale;
  const stride = notch * Math.ceil(top / notch / maxPoints);
  const counts = Array.from({ length: Math.floor(top / stride + 1e-9) }, (_, at) => at);
  const rank = (at: number) => (at === 0 || at === counts.length - 1 ? maxPoints : at & -at);
  return counts.sort((a, b) => rank(b) - rank(a)).map((at) => snap((at + 1) * stride, scale));
}

/** A key for everything that the curves depend on, which the size itself is not. */
function sweepKey(document: Doc, size: SizeRef | undefined, solution: Choice): string | undefined {
  if (!size || !document.machines || sizeAt(document, size) === undefined) return undefined;
  return JSON.stringify([{ ...resize(document, size, 1), title: "" }, size.job, size.machine, solution]);
}

function titleFor({ jobs }: Doc, { job, machine }: SizeRef): string {
  if (machine !== undefined) return `Cost by ${jobs[job]?.name} on ${machine}`;
  return `Cost by size of ${jobs[job]?.name}`;
}

export function buildSweep(
  life: Lifetime,
  editing: Editing,
  solution: ReadonlySignal<Choice>,
  { dark, slide }: Appearance,
  /** Paints the chart, and gives the pixels at which its least and its greatest size lie. */
  paintChart: (context: CanvasRenderingContext2D, chart: Sweep) => Float64Array | undefined,
): HTMLElement {
  const [title, canvas] = [h("h2", { class: "clipped" }), h("canvas", { role: "img" })];
  const marker = h("i");
  let relative = false;
  const toggleRelative = () => {
    relative = !relative;
    paint();
  };
  const units = button("", toggleRelative, { class: "link" });
  const dismiss = () => {
    editing.lastResized.value = undefined;
  };
  const close = button(icon("close"), dismiss, {
    class: "icon",
    "aria-label": "Close the chart",
  });
  const section = h(
    "section",
    { class: "sweep" },
    h("div", { class: "heading" }, title, units, close),
    h("div", { class: "chart" }, canvas, marker),
  );

  let sweep: (SizeScale & { key: string; size: SizeRef; points: SweepPoint[] }) | undefined;
  const nextSignal = life.latestOnly();
  let [left, right, paintedAt] = [0, 1, 0];

  const current = (size: SizeRef) => approximate(sizeAt(editing.document, size) ?? 0);
  /** The marker of the current size is a separate element, so that a drag does not repaint the chart. */
  const moveMarker = () => {
    const part = sweep ? Math.min(1, current(sweep.size) / sweep.top) : 0;
    setStyles(marker, { translate: `${left + part * (right - left)}px` });
  };
  const paint = keepPainted(life, canvas, (context, size) => {
    if (!sweep) return;
    paintedAt = performance.now();
    const { top, points } = sweep;
    const chart = { ...size, dark: dark.value, top, points, relative };
    [left = 0, right = 1] = paintChart(context, chart) ?? [];
    moveMarker();
    setText(units, relative ? "Show costs" : "Show × LP");
  });

  async function computePoints(target: NonNullable<typeof sweep>, signal: AbortSignal): Promise<void> {
    const [doc, choice] = [editing.document, solution.value];
    const maxPoints = doc.jobs.length > MAX_CHEAP_JOBS ? FEW_POINTS : MAX_POINTS;
    setAttributes(canvas, { "aria-busy": "true", "aria-label": "The chart is being worked out" });
    for (const size of sizesToTry(target, maxPoints)) {
      const document = JSON.stringify(resize(doc, target.size, size));
      // If the solver fails at a size, that point is skipped.
      const point = await call("sweepPoint", [document, choice, target.size.job], { signal }).catch(
        () => undefined,
      );
      if (signal.aborted) return;
      if (point) target.points = [...target.points, { ...point, size }].sort((a, b) => a.size - b.size);
      if (performance.now() - paintedAt > BATCH_MS) paint();
    }
    paint();
    const fractional = target.points.filter((point) => point.fractional).map((point) => point.size);
    const where =
      fractional.length > 0 ? `at the sizes ${fractional.join(", ")}` : "at none of the sizes tried";
    setAttributes(canvas, {
      "aria-busy": false,
      "aria-label": `The LP, the optimum and the expected cost against size. The LP solution is fractional ${where}.`,
    });
  }

  life.watch([editing.source, editing.lastResized, editing.dragged, solution, slide, dark], () => {
    const [doc, size, dragged] = [editing.document, editing.lastResized.value, editing.dragged.value];
    const dragging = dragged !== undefined;
    if (sweep && dragged === sweep.size.job && size?.machine === sweep.size.machine) return moveMarker();
    const shown = !slide.value && !(dragging && doc.jobs.length > MAX_CHEAP_JOBS);
    const key = shown ? sweepKey(doc, size, solution.value) : undefined;
    if (sweep && key === sweep.key && current(sweep.size) <= sweep.top) return paint();
    const signal = nextSignal();
    section.hidden = key === undefined;
    sweep = undefined;
    if (key === undefined || size === undefined) return;
    const scale = scaleFor(doc.jobs);
    sweep = { ...scale, key, size, top: snap(1.2 * scale.top, scale), points: [] };
    setText(title, titleFor(doc, size));
    paint();
    void computePoints(sweep, signal);
  });
  /** The size under the pointer, if that is inside the plot. */
  const sizeUnder = (event: MouseEvent) => {
    const { x, y } = localPoint(canvas, event);
    const inside = x >= left && x <= right && y >= LEGEND_HEIGHT && y <= canvas.offsetHeight - AXIS_HEIGHT;
    return sweep && inside ? snap(((x - left) / (right - left)) * sweep.top, sweep) : undefined;
  };
  canvas.addEventListener("pointermove", (event) =>
    setStyles(canvas, { cursor: sizeUnder(event) === undefined ? "default" : "pointer" }),
  );
  canvas.addEventListener("click", (event) => {
    const to = sizeUnder(event);
    if (sweep && to !== undefined) editing.resize(sweep.size, to);
  });
  return section;
}
