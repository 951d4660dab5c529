/**
 * The sweep chart: the costs as a function of the size of the job that was resized last. A worker computes
 * its points in the background.
 */

import type { ReadonlySignal } from "@preact/signals-core";
import type { Choice, SweepPoint } from "../../pkg/roundsmith.js";
import { approximate, type Doc } from "../document.ts";
import { resizeJob } from "../editor/edits.ts";
import { barSize, scaleFor, snap } from "../editor/sizes.ts";
import { call } from "../engine/pool.ts";
import type { Lifetime } from "../lifetime.ts";
import { onContextRestored } from "../stage/canvas.ts";
import type { Painter } from "../stage/painter.ts";
import { button, clamp, h, setAttributes, setStyles, setText } from "../ui/dom.ts";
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

/** Even steps up to `top`, in an order that gives a rough curve first and then refines it. */
function sizesToTry(top: number, notch: number, maxPoints: number): number[] {
  const stride = notch * Math.ceil(top / notch / maxPoints);
  const counts = Array.from({ length: Math.floor(top / stride + 1e-9) }, (_, at) => at);
  const rank = (at: number) => (at === 0 || at === counts.length - 1 ? maxPoints : at & -at);
  return counts.sort((a, b) => rank(b) - rank(a)).map((at) => snap((at + 1) * stride, notch));
}

/**
 * A key for everything that the curves depend on. It leaves out the job's own size, unless that differs by
 * machine.
 */
function sweepKey(document: Doc, lastResized: number | undefined, solution: Choice): string | undefined {
  const job = lastResized === undefined ? undefined : document.jobs[lastResized];
  if (!job || !document.machines) return undefined;
  const jobs = document.jobs.map((other) =>
    other === job && typeof job.size !== "object" ? { ...job, size: 0 } : other,
  );
  return JSON.stringify([{ ...document, jobs }, lastResized, solution]);
}

export function buildSweep(
  life: Lifetime,
  editing: Editing,
  solution: ReadonlySignal<Choice>,
  { dark, slide }: Appearance,
  painter: Painter,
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

  let sweep: { key: string; job: number; top: number; notch: number; points: SweepPoint[] } | undefined;
  const nextSignal = life.latestOnly();
  let [left, right, width, height, paintedAt] = [0, 1, 0, 0, 0];

  const sizeOf = (index: number) => {
    const job = editing.document.jobs[index];
    return job ? approximate(barSize(job)) : 0;
  };
  /** The marker of the current size is a separate element, so that a drag does not repaint the chart. */
  const moveMarker = () => {
    const part = sweep ? Math.min(1, sizeOf(sweep.job) / sweep.top) : 0;
    setStyles(marker, { translate: `${left + part * (right - left)}px` });
  };
  function paint(): void {
    const context = sweep && width > 0 && canvas.getContext("2d");
    if (!context || !sweep) return;
    paintedAt = performance.now();
    [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
    context.scale(canvas.width / width, canvas.height / height);
    const { top, points } = sweep;
    const chart = { width, height, dark: dark.value, top, points, relative };
    [left = 0, right = 1] = painter.use((stage) => stage.paintSweep(context, chart)) ?? [];
    moveMarker();
    setText(units, relative ? "Show costs" : "Show × LP");
  }

  async function computePoints(target: NonNullable<typeof sweep>, signal: AbortSignal): Promise<void> {
    const [doc, choice] = [editing.document, solution.value];
    const maxPoints = doc.jobs.length > MAX_CHEAP_JOBS ? FEW_POINTS : MAX_POINTS;
    setAttributes(canvas, { "aria-busy": "true", "aria-label": "The chart is being worked out" });
    for (const size of sizesToTry(target.top, target.notch, maxPoints)) {
      const document = JSON.stringify(resizeJob(doc, target.job, size));
      // If the solver fails at a size, that point is skipped.
      const point = await call("sweepPoint", [document, choice, target.job], { signal }).catch(
        () => undefined,
      );
      if (signal.aborted) return;
      if (point) target.points = [...target.points, point].sort((a, b) => a.size - b.size);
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
    const [doc, job, dragged] = [editing.document, editing.lastResized.value, editing.dragged.value];
    const dragging = dragged !== undefined;
    if (dragging && dragged === sweep?.job) return moveMarker();
    const shown = !slide.value && !(dragging && doc.jobs.length > MAX_CHEAP_JOBS);
    const key = shown ? sweepKey(doc, job, solution.value) : undefined;
    if (sweep && key === sweep.key && sizeOf(sweep.job) <= sweep.top) return paint();
    const signal = nextSignal();
    section.hidden = key === undefined;
    sweep = undefined;
    if (key === undefined || job === undefined) return;
    const { top, notch } = scaleFor(doc.jobs);
    sweep = { key, job, top: snap(1.2 * top, notch), notch, points: [] };
    setText(title, `Cost by size of ${doc.jobs[job]?.name}`);
    paint();
    void computePoints(sweep, signal);
  });
  canvas.addEventListener("click", (event) => {
    if (!sweep) return;
    const part = clamp((localPoint(canvas, event).x - left) / (right - left), 0, 1);
    editing.edit(resizeJob(editing.document, sweep.job, snap(part * sweep.top, sweep.notch)));
  });
  onContextRestored(canvas, paint);
  life.onResize([canvas], () => {
    [width, height] = [canvas.offsetWidth, canvas.offsetHeight];
    paint();
  });
  return section;
}
