/** "Make it worse": runs a search, and shows its records one after another on the overview and in a chart. */

import { batch, signal } from "@preact/signals-core";
import { paintRecords } from "../../pkg/roundsmith.js";
import { approximate, type Doc } from "../document.ts";
import { SEEDS } from "../engine/seed.ts";
import type { Found, Search } from "../library-types.ts";
import type { Lifetime } from "../lifetime.ts";
import { keepPainted } from "../stage/chart-canvas.ts";
import { choices } from "../ui/choices.ts";
import { button, clamp, fill, h, setAttributes } from "../ui/dom.ts";
import { type CheckedSearch, checkSearch } from "./arguments.ts";
import { buildRunControls, numberField, type Run, type TabDeps, withCommas } from "./controls.ts";
import { runSearch } from "./runs.ts";

const GOALS = [
  { value: "gap", label: "The LP’s gap", ratio: "optimum ÷ LP", jobs: 6 },
  { value: "rounding", label: "The rounding’s loss", ratio: "expected ÷ optimum", jobs: 8 },
] as const;

const STARTS = [
  { value: "shown", label: "This instance" },
  { value: "nothing", label: "Nothing" },
] as const;

/** A record stays on show for `all` divided by the number that wait behind it, within the two limits. */
const SHOW_MS = { all: 1200, least: 60, most: 400 };

type SearchRecord = Found & { readonly tried: number };

/** What the chart shows. */
interface Climb {
  readonly goal: Search["goal"];
  readonly records: readonly SearchRecord[];
  readonly tried: number;
}

function buildForm() {
  const [goal, start] = [signal<Search["goal"]>("gap"), signal<(typeof STARTS)[number]["value"]>("shown")];
  const [machines, jobs, seed] = [numberField("Machines", 4), numberField("Jobs", 6), numberField("Seed", 1)];
  const goalOf = (value: Search["goal"]) => GOALS.find((it) => it.value === value) ?? GOALS[0];
  const goals = choices("Goal", GOALS, (chosen) => {
    // A number that the user has typed stays.
    if (jobs.read() === goalOf(goal.value).jobs) jobs.input.value = String(goalOf(chosen).jobs);
    goal.value = chosen;
  });
  const starts = choices("Start from", STARTS, (chosen) => {
    start.value = chosen;
  });
  const labelled = (label: string, control: HTMLElement) =>
    h("div", { class: "labelled" }, h("span", { class: "muted" }, label), control);
  const element = h(
    "div",
    { class: "stack" },
    labelled("Goal", goals.element),
    labelled("From", starts.element),
    h("div", { class: "fields" }, machines.element, jobs.element, seed.element),
  );
  return { element, goal, start, goals, starts, machines, jobs, seed };
}

export function buildSearchTab(
  life: Lifetime,
  { editing, dark, isInSight, show, showOverview }: TabDeps,
): HTMLElement {
  const form = buildForm();
  life.effect(() => {
    form.goals.mark(form.goal.value);
    form.starts.mark(form.start.value);
    form.machines.element.hidden = form.jobs.element.hidden = form.start.value === "shown";
  });
  const climb = signal<Climb | undefined>(undefined);
  const [score, status] = [h("p", { class: "record" }), h("p", { class: "muted", role: "status" })];
  const canvas = h("canvas", { class: "records", role: "img" });
  /** The instance that the search last left on show. If another takes its place, the search stops. */
  let ownSource = editing.source.peek();

  const shownClimb = (): Climb =>
    climb.value?.goal === form.goal.value ? climb.value : { goal: form.goal.value, records: [], tried: 0 };
  const paint = keepPainted(life, canvas, (context, size) => {
    const { goal, records, tried } = shownClimb();
    const points = records.map(({ tried, value }): [number, number] => [tried, approximate(value)]);
    paintRecords(context, { ...size, dark: dark.value, goal, records: points, tried });
  });
  life.watch([climb, form.goal, dark], () => {
    const { goal, records } = shownClimb();
    const [value, name] = [records.at(-1)?.value, GOALS.find((it) => it.value === goal)?.ratio];
    const decimal = value?.includes("/") ? ` ≈ ${approximate(value).toFixed(4)}` : "";
    fill(
      score,
      h("span", { class: "muted" }, `The worst so far, as ${name}`),
      h("b", { class: "score clipped" }, value && value + decimal),
    );
    const rise = value ? `rose from ${records[0]?.value} to ${value}` : "has no record yet";
    setAttributes(canvas, { "aria-label": `A chart of the records. The search ${rise}.` });
    paint();
  });

  async function runAndShow(plan: CheckedSearch, { runner, signal, setProgress }: Run): Promise<void> {
    const [gesture, waiting, records] = [{}, [] as SearchRecord[], [] as SearchRecord[]];
    let [tried, timer, hasChanged] = [0, 0, false];
    let onAllShown = () => {};
    const chart = () => {
      climb.value = { goal: plan.goal, records: [...records], tried: waiting[0]?.tried ?? tried };
    };
    const take = (count: number) => {
      records.push(...waiting.splice(0, count));
      const record = records.at(-1);
      // The record at 0 is the instance that the search started from.
      if (record && record.tried > 0 && count > 0 && editing.source.value === ownSource)
        batch(() => {
          show(record.document as Doc, gesture);
          // Only at first, so that the reader may go on to another step.
          if (!hasChanged) showOverview();
          [ownSource, hasChanged] = [editing.source.value, true];
        });
      chart();
    };
    const showNext = () => {
      timer = 0;
      if (waiting.length === 0) return onAllShown();
      take(1);
      timer = window.setTimeout(showNext, clamp(SHOW_MS.all / waiting.length, SHOW_MS.least, SHOW_MS.most));
    };
    let isComplete = false;
    // This runs before the next search starts, if that is what stops this one.
    signal.addEventListener("abort", () => {
      clearTimeout(timer);
      if (life.signal.aborted) return;
      if (editing.source.value === ownSource && editing.dragged.value === undefined) take(waiting.length);
      describeEnd(plan, { isComplete, hasChanged, tried });
      onAllShown();
    });

    ownSource = editing.source.value;
    fill(status);
    chart();
    await runSearch(plan, runner, {
      onResult(found, at) {
        waiting.push({ ...found, tried: at });
        if (!timer) showNext();
      },
      onProgress(fraction, count) {
        tried = count;
        setProgress(fraction);
        chart();
      },
    });
    if (waiting.length > 0) await new Promise<void>((resolve) => (onAllShown = resolve));
    isComplete = true;
  }

  function describeEnd(
    { seed, from }: CheckedSearch,
    end: { isComplete: boolean; hasChanged: boolean; tried: number },
  ) {
    const count = `${end.isComplete ? "Done" : "Stopped"} after ${withCommas(end.tried)} instances.`;
    const nextSeed = () => {
      form.seed.input.value = String((seed + 1) % SEEDS);
      controls.start();
    };
    const dropped =
      from?.makespanCap !== undefined ? "cap" : (from?.solution ?? from?.marginals) && "own solution";
    const outcome = end.hasChanged ? "One Undo brings back the instance that you had." : "None was worse.";
    fill(
      status,
      `${count} ${outcome} `,
      dropped && `The search ignores that instance’s ${dropped}. `,
      end.isComplete && button("Try the next seed", nextSeed, { class: "link" }),
    );
  }

  const controls = buildRunControls(life, "Make it worse", form.element, () => {
    const start =
      form.start.value === "shown"
        ? { from: editing.document as Search["from"] }
        : { machines: form.machines.read(), jobs: form.jobs.read() };
    const plan = checkSearch({ goal: form.goal.value, seed: form.seed.read(), ...start });
    return (run) => runAndShow(plan, run);
  });
  life.watch([editing.source, editing.dragged, isInSight], () => {
    const isTakenOver = editing.source.value !== ownSource || editing.dragged.value !== undefined;
    if (isTakenOver || !isInSight.value) controls.stop();
    // Its words are about the instance that it left on show.
    if (isTakenOver) fill(status);
  });
  life.watch([form.goal], () => {
    controls.stop();
    fill(status);
  });
  return h("div", { class: "stack" }, form.element, controls.element, score, canvas, status);
}
