/** Runs an experiment, plots its instances as they are solved, and saves the table and the plot. */

import { computed, signal } from "@preact/signals-core";
import { type ExperimentPlot, experimentFile, paintExperiment } from "../../pkg/roundsmith.js";
import type { Doc } from "../document.ts";
import type { Experiment, Trial } from "../library-types.ts";
import type { Lifetime } from "../lifetime.ts";
import { keepPainted } from "../stage/chart-canvas.ts";
import { button, h, setAttributes, setStyles, setText } from "../ui/dom.ts";
import { ignoreSecondClick } from "../ui/double-click.ts";
import { localPoint } from "../ui/drag.ts";
import { icon } from "../ui/icons.ts";
import { menuButton } from "../ui/menu.ts";
import { counted } from "../ui/wording.ts";
import { checkExperiment } from "./arguments.ts";
import { buildRunControls, numberField, type Run, type TabDeps } from "./controls.ts";
import { runExperiment } from "./runs.ts";
import { CSV_HEADER, csvRow, METHODS, ratiosToLp } from "./table.ts";

/** While instances arrive, the plot is painted this often. */
const PAINT_MS = 150;
/** How near to a dot the pointer must be, in pixels. */
const HIT_RADIUS = 14;
const FILE_SIZE = { width: 640, height: 420 };

interface Results {
  readonly plan: Required<Experiment>;
  readonly trials: Trial[];
  /** Each method's ratio to the LP on the first instance, then on the second, and so on. */
  readonly ratios: number[];
}

/** Only none reads as 0%, and only all as 100%. */
function percentage(part: number, whole: number): string {
  const percent = (100 * part) / (whole || 1);
  if (percent > 0 && percent < 1) return "under 1%";
  return percent > 99 && percent < 100 ? "over 99%" : `${Math.round(percent)}%`;
}

function heading({ plan: { machines, jobs, reach, sizes, seed }, trials }: Results): string[] {
  const share = percentage(trials.filter(({ fractional }) => fractional).length, trials.length);
  return [
    `${counted(trials.length, "instance")}, ${share} with a fractional LP solution`,
    `${machines} × ${jobs}, ${counted(reach, "machine")} a job, sizes ${sizes.join(" to ")}, seed ${seed}`,
  ];
}

function describePlot(
  results: Results | undefined,
): Pick<ExperimentPlot, "heading" | "methods" | "guaranteed"> {
  const isProved = (field: string) =>
    (field !== "optimum" && field !== "cheapestMatching") ||
    !results?.trials.some((it) => !it[`${field}Proved`]);
  return {
    heading: results ? heading(results) : ["No instances yet", "Each dot will be one instance."],
    methods: METHODS.map(({ field, name }) => (isProved(field) ? name : `${name}, or best found`)),
    guaranteed: METHODS.findIndex(({ field }) => field === "expected"),
  };
}

/** The index into `ratios` of a method's greatest one. */
function worstOf(ratios: readonly number[], method: number): number {
  let worst = method;
  for (let at = method; at < ratios.length; at += METHODS.length)
    if ((ratios[at] ?? 0) > (ratios[worst] ?? 0)) worst = at;
  return worst;
}

export function buildExperimentTab(
  life: Lifetime,
  { root, saver, editing, dark, show }: TabDeps,
): HTMLElement {
  const fields = {
    machines: numberField("Machines", 4),
    jobs: numberField("Jobs", 8),
    reach: numberField("Machines a job", 2),
    count: numberField("Instances", 1000),
    least: numberField("Least size", 1),
    most: numberField("Greatest size", 20),
    seed: numberField("Seed", 1),
  };
  const form = h("div", { class: "fields" }, ...Object.values(fields).map(({ element }) => element));
  const [canvas, ring] = [
    h("canvas", { class: "plot", role: "img" }),
    h("span", { class: "ring", hidden: true }),
  ];
  const status = h("p", { class: "muted clipped", role: "status" });
  const results = signal<Results | undefined>(undefined);
  /** x and y of each ratio's dot. */
  let dots: ArrayLike<number> = [];
  /** The index of the instance that is on show, if it is one of the experiment's. */
  const indexOnShow = computed(() => {
    const index = results.value?.trials.findIndex(
      ({ document }) => document === (editing.document as object),
    );
    return index === -1 ? undefined : index;
  });
  const paint = keepPainted(life, canvas, (context, size) => {
    const plot = { ...size, ...describePlot(results.value), dark: dark.value, marked: indexOnShow.value };
    dots = paintExperiment(context, plot, new Float64Array(results.value?.ratios ?? []));
    setAttributes(canvas, { "aria-label": `Each method’s ratio to the LP. ${plot.heading.join(". ")}` });
  });

  const open = (dot: number) => {
    const index = Math.floor(dot / METHODS.length);
    const trial = results.value?.trials[index];
    if (trial && index !== indexOnShow.value) show(trial.document as Doc);
  };
  const describeDot = (dot: number) =>
    `Instance ${Math.floor(dot / METHODS.length) + 1}, at ${results.value?.ratios[dot]?.toFixed(3)} × LP`;
  const dotUnder = (event: MouseEvent) => {
    const { x, y } = localPoint(canvas, event);
    let [nearest, least] = [undefined as number | undefined, HIT_RADIUS ** 2];
    for (let dot = 0; 2 * dot < dots.length; dot++) {
      const distance = ((dots[2 * dot] ?? 0) - x) ** 2 + ((dots[2 * dot + 1] ?? 0) - y) ** 2;
      if (distance < least) [nearest, least] = [dot, distance];
    }
    return nearest;
  };
  const pointAt = (dot: number | undefined) => {
    ring.hidden = dot === undefined;
    setStyles(canvas, { cursor: dot === undefined ? "default" : "pointer" });
    setAttributes(canvas, { title: dot !== undefined && describeDot(dot) });
    if (dot !== undefined) setStyles(ring, { translate: `${dots[2 * dot]}px ${dots[2 * dot + 1]}px` });
  };
  canvas.addEventListener(
    "pointermove",
    (event) => event.pointerType === "mouse" && pointAt(dotUnder(event)),
  );
  canvas.addEventListener("pointerleave", () => pointAt(undefined));
  canvas.addEventListener("click", (event) => open(dotUnder(event) ?? -1));

  const worstItems = () =>
    METHODS.map(({ name }, method) => {
      const dot = worstOf(results.value?.ratios ?? [], method);
      return { label: name, note: describeDot(dot), run: () => open(dot) };
    });
  const saveButton = (ending: "csv" | "svg" | "pdf", make: (results: Results) => Blob) => {
    const save = () => {
      const shown = results.value;
      if (!shown) return;
      const { machines, jobs, seed } = shown.plan;
      void saver.saveFile(`roundsmith-experiment-${machines}x${jobs}-seed-${seed}.${ending}`, async () =>
        make(shown),
      );
    };
    const label = `Save ${ending === "csv" ? "the table" : "the plot"} as ${ending.toUpperCase()}`;
    return ignoreSecondClick(
      button(ending.toUpperCase(), save, { class: "link", "aria-label": label, title: label }),
    );
  };
  const plotFile = (shown: Results, isPdf: boolean) => {
    const plot = { ...FILE_SIZE, ...describePlot(shown), dark: false, marked: undefined };
    const type = isPdf ? "application/pdf" : "image/svg+xml";
    return new Blob([experimentFile(plot, new Float64Array(shown.ratios), isPdf)], { type });
  };
  const actions = h(
    "div",
    { class: "row actions" },
    menuButton(root, ["Open the worst", icon("down")], worstItems, { class: "link" }),
    h("span", { class: "muted" }, "Save"),
    saveButton("csv", ({ trials }) => new Blob([CSV_HEADER, ...trials.map(csvRow)], { type: "text/csv" })),
    saveButton("svg", (shown) => plotFile(shown, false)),
    saveButton("pdf", (shown) => plotFile(shown, true)),
  );
  life.watch([results, dark, indexOnShow], () => {
    const index = indexOnShow.value;
    actions.hidden = !results.value?.trials.length;
    const hint = actions.hidden ? "" : "A click on a dot opens its instance.";
    setText(status, index === undefined ? hint : `Instance ${index + 1} is on show. Its dots are orange.`);
    paint();
  });

  async function runAndPlot(plan: Required<Experiment>, { runner, signal, setProgress }: Run): Promise<void> {
    const own: Results = { plan, trials: [], ratios: [] };
    let paintedAt = 0;
    const publish = () => {
      results.value = { ...own };
      paintedAt = performance.now();
    };
    signal.addEventListener("abort", () => life.signal.aborted || publish());
    pointAt(undefined);
    publish();
    await runExperiment(plan, runner, {
      onResult(trial) {
        own.trials.push(trial);
        own.ratios.push(...ratiosToLp(trial));
      },
      onProgress(fraction) {
        setProgress(fraction);
        if (performance.now() - paintedAt > PAINT_MS) publish();
      },
    });
  }
  const controls = buildRunControls(life, "Solve them", form, () => {
    const { machines, jobs, reach, count, least, most, seed } = fields;
    const plan = checkExperiment({
      machines: machines.read(),
      jobs: jobs.read(),
      reach: reach.read(),
      sizes: [least.read(), most.read()],
      count: count.read(),
      seed: seed.read(),
    });
    return (run) => runAndPlot(plan, run);
  });
  const plot = h("div", { class: "chart" }, canvas, ring);
  return h("div", { class: "stack" }, form, controls.element, plot, status, actions);
}
