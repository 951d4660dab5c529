/** The costs against the size of the job that was last changed. The background worker fills it in. */

import type { SweepPoint } from "../../pkg/roundsmith.js";
import type { App } from "../app.ts";
import type { PageState } from "../core/store.ts";
import { approximate } from "../document.ts";
import { resizeJob } from "../editor/edits.ts";
import { barSize, scaleFor, snap } from "../editor/sizes.ts";
import type { StageView } from "../page/stage.ts";
import { button, clamp, h, setAttributes, setStyles, setText } from "../ui/dom.ts";
import { localPoint } from "../ui/drag.ts";
import { icon } from "../ui/icons.ts";

const MOST_POINTS = 60;
/** Past this many jobs a point takes long, so there are fewer, and none is made during a drag. */
const QUICK_JOBS = 16;
const FEW_POINTS = 16;
/** Points that arrive are painted in batches. */
const BATCH_MS = 80;

/** Even steps up to `top`, in an order that gives a rough curve first and then refines it. */
function sizesToTry(top: number, notch: number, most: number): number[] {
  const stride = notch * Math.ceil(top / notch / most);
  const counts = Array.from({ length: Math.floor(top / stride + 1e-9) }, (_, at) => at);
  const rank = (at: number) => (at === 0 || at === counts.length - 1 ? most : at & -at);
  return counts.sort((a, b) => rank(b) - rank(a)).map((at) => snap((at + 1) * stride, notch));
}

/** What the curves depend on: all but the job's own size, unless that differs by machine. */
function subjectOf({ source: { document }, touched, solution, mode }: PageState): string | undefined {
  const job = touched === undefined ? undefined : document.jobs[touched];
  if (!job || !document.machines || mode !== "page") return undefined;
  const jobs = document.jobs.map((other) =>
    other === job && typeof job.size !== "object" ? { ...job, size: 0 } : other,
  );
  return JSON.stringify([{ ...document, jobs }, touched, solution]);
}

export function buildSweep(app: App, view: StageView): HTMLElement {
  const [title, canvas] = [h("h2", { class: "clipped" }), h("canvas", { role: "img" })];
  const marker = h("i");
  let relative = false;
  const flip = () => {
    relative = !relative;
    paint();
  };
  const units = button("", flip, { class: "link" });
  const close = button(icon("close"), () => app.store.set({ touched: undefined }), {
    class: "icon",
    "aria-label": "Close the chart",
  });
  const section = h(
    "section",
    { class: "sweep" },
    h("div", { class: "heading" }, title, units, close),
    h("div", { class: "chart" }, canvas, marker),
  );

  let sweep: { subject: string; job: number; top: number; notch: number; points: SweepPoint[] } | undefined;
  let stop = new AbortController();
  let [left, right, width, height, painted] = [0, 1, 0, 0, 0];

  const sizeOf = (index: number) => {
    const job = app.state.source.document.jobs[index];
    return job ? approximate(barSize(job)) : 0;
  };
  /** A line of its own, so that a drag does not repaint the chart. */
  const mark = () => {
    const part = sweep ? Math.min(1, sizeOf(sweep.job) / sweep.top) : 0;
    setStyles(marker, { translate: `${left + part * (right - left)}px` });
  };
  function paint(): void {
    const context = sweep && width > 0 && canvas.getContext("2d");
    if (!context || !sweep) return;
    painted = performance.now();
    [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
    context.scale(canvas.width / width, canvas.height / height);
    const { top, points } = sweep;
    const chart = { width, height, dark: app.state.dark, top, points, relative };
    [left = 0, right = 1] = view.use((stage) => stage.paintSweep(context, chart)) ?? [];
    mark();
    setText(units, relative ? "Show costs" : "Show × LP");
  }

  async function fillIn(mine: NonNullable<typeof sweep>, signal: AbortSignal): Promise<void> {
    const { source, solution } = app.state;
    const most = source.document.jobs.length > QUICK_JOBS ? FEW_POINTS : MOST_POINTS;
    setAttributes(canvas, { "aria-busy": "true", "aria-label": "The chart is being worked out" });
    for (const size of sizesToTry(mine.top, mine.notch, most)) {
      const document = JSON.stringify(resizeJob(source.document, mine.job, size));
      // A size at which the solver gives up is a point left out.
      const point = await app
        .call("sweepPoint", [document, solution, mine.job], signal)
        .catch(() => undefined);
      if (signal.aborted || app.signal.aborted) return;
      if (point) mine.points = [...mine.points, point].sort((a, b) => a.size - b.size);
      if (performance.now() - painted > BATCH_MS) paint();
    }
    paint();
    const fractional = mine.points.filter((point) => point.fractional).map((point) => point.size);
    const where =
      fractional.length > 0 ? `at the sizes ${fractional.join(", ")}` : "at none of the sizes tried";
    setAttributes(canvas, {
      "aria-busy": false,
      "aria-label": `The LP, the optimum and the expected cost against size. The LP solution is fractional ${where}.`,
    });
  }

  app.watch(
    (state) => [state.source, state.touched, state.solution, state.mode, state.dragged, state.dark],
    (state) => {
      const { touched: job, dragged, source } = state;
      const held = dragged !== undefined;
      if (held && dragged === sweep?.job) return mark();
      const subject = held && source.document.jobs.length > QUICK_JOBS ? undefined : subjectOf(state);
      if (sweep && subject === sweep.subject && sizeOf(sweep.job) <= sweep.top) return paint();
      stop.abort();
      stop = new AbortController();
      section.hidden = subject === undefined;
      sweep = undefined;
      if (subject === undefined || job === undefined) return;
      const { top, notch } = scaleFor(source.document.jobs);
      sweep = { subject, job, top: snap(1.2 * top, notch), notch, points: [] };
      setText(title, `Cost by size of ${source.document.jobs[job]?.name}`);
      paint();
      void fillIn(sweep, stop.signal);
    },
  );
  canvas.addEventListener("click", (event) => {
    if (!sweep) return;
    const part = clamp((localPoint(canvas, event).x - left) / (right - left), 0, 1);
    app.edit(resizeJob(app.state.source.document, sweep.job, snap(part * sweep.top, sweep.notch)));
  });
  const sizes = new ResizeObserver(() => {
    [width, height] = [canvas.offsetWidth, canvas.offsetHeight];
    paint();
  });
  sizes.observe(canvas);
  app.signal.addEventListener("abort", () => sizes.disconnect());
  return section;
}
