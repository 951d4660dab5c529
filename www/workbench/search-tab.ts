/** "Make it worse": runs a search, and shows its records one after another on the overview. */

import { batch, signal } from "@preact/signals-core";
import type { Goal } from "../../pkg/roundsmith.js";
import type { Doc } from "../document.ts";
import { SEEDS } from "../engine/seed.ts";
import type { Search } from "../library-types.ts";
import type { Lifetime } from "../lifetime.ts";
import type { Source } from "../session/source.ts";
import { choices } from "../ui/choices.ts";
import { button, fill, h } from "../ui/dom.ts";
import { counted } from "../ui/wording.ts";
import { type CheckedSearch, checkSearch } from "./arguments.ts";
import { buildRunControls, numberField, type Run, type TabDeps } from "./controls.ts";
import { PacedQueue } from "./paced-queue.ts";
import { buildRecordChart, type SearchHistory } from "./record-chart.ts";
import { runSearch, type SearchRecord } from "./runs.ts";

const GOALS = [
  { value: "gap", label: "The LP’s gap" },
  { value: "rounding", label: "The rounding’s loss" },
] as const;

const STARTS = [
  { value: "shown", label: "This instance" },
  { value: "nothing", label: "Nothing" },
] as const;

/** With four machines, these are enough for an instance that is really bad. */
const DEFAULT_JOBS = { gap: 6, rounding: 8 } as const;

function buildForm(life: Lifetime) {
  const [goal, start] = [signal<Goal>("gap"), signal<"shown" | "nothing">("shown")];
  const [machines, jobs] = [numberField("Machines", 4), numberField("Jobs", DEFAULT_JOBS.gap)];
  const seed = numberField("Seed", 1);
  const goals = choices("Goal", GOALS, (chosen) => {
    // A number that the user has typed stays.
    if (jobs.read() === DEFAULT_JOBS[goal.value]) jobs.input.value = String(DEFAULT_JOBS[chosen]);
    goal.value = chosen;
  });
  const starts = choices("Start from", STARTS, (chosen) => {
    start.value = chosen;
  });
  life.effect(() => {
    goals.mark(goal.value);
    starts.mark(start.value);
    machines.element.hidden = jobs.element.hidden = start.value === "shown";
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
  /** Throws if a field is not valid. */
  const read = (shown: Doc): CheckedSearch => {
    const shape = { machines: machines.read(), jobs: jobs.read() };
    const from = start.value === "shown" ? { from: shown as Search["from"] } : shape;
    return checkSearch({ goal: goal.value, seed: seed.read(), ...from });
  };
  return { element, goal, seed: seed.input, read };
}

function describeOutcome({ from }: CheckedSearch, hasOpenedRecord: boolean): string {
  const outcome = hasOpenedRecord ? "One Undo brings back the instance that you had." : "None was worse.";
  const ignored =
    from?.makespanCap !== undefined ? "cap" : (from?.solution ?? from?.marginals) && "own solution";
  return ignored ? `${outcome} The search ignores its ${ignored}.` : outcome;
}

export function buildSearchTab(life: Lifetime, deps: TabDeps): HTMLElement {
  const { root, editing, dark, isInSight } = deps;
  const form = buildForm(life);
  const history = signal<SearchHistory>({ goal: form.goal.peek(), records: [], tried: 0 });
  const status = h("p", { class: "muted", role: "status" });
  /** The instance that the search last left on show. `undefined` once the user has taken over. */
  let ownSource: Source | undefined;

  async function runAndShow(plan: CheckedSearch, { runner, signal, setProgress }: Run): Promise<void> {
    const [gesture, records] = [{}, [] as SearchRecord[]];
    let [tried, hasOpenedRecord, isComplete] = [0, false, false];
    const updateChart = () => {
      history.value = { goal: plan.goal, records: [...records], tried: queue.waiting[0]?.tried ?? tried };
    };
    const queue = new PacedQueue<SearchRecord>((arrived) =>
      batch(() => {
        records.push(...arrived);
        updateChart();
        const record = arrived.at(-1);
        // A record with `tried` 0 is the instance that the search started from, which is on show already.
        if (!record?.tried) return;
        deps.show(record.document as Doc, gesture);
        // Only at first, so that the reader may go on to another step.
        if (!hasOpenedRecord) deps.showOverview();
        [ownSource, hasOpenedRecord] = [editing.source.value, true];
      }),
    );
    const tryNextSeed = () => {
      form.seed.value = String((plan.seed + 1) % SEEDS);
      controls.start();
    };
    signal.addEventListener("abort", () => {
      queue.end(ownSource && !life.signal.aborted ? "show" : "drop");
      const summary = `${isComplete ? "Done" : "Stopped"} after ${counted(tried, "instance")}.`;
      const offer = isComplete && button("Try the next seed", tryNextSeed, { class: "link" });
      fill(status, `${summary} ${ownSource ? describeOutcome(plan, hasOpenedRecord) : ""} `, offer);
    });

    ownSource = editing.source.value;
    fill(status);
    updateChart();
    await runSearch(plan, runner, {
      onRecord: (record) => queue.add(record),
      onProgress(fraction, count) {
        tried = count;
        setProgress(fraction);
        updateChart();
      },
    });
    await queue.emptied();
    isComplete = true;
  }

  const controls = buildRunControls(life, "Make it worse", form.element, () => {
    const plan = form.read(editing.document);
    return (run) => runAndShow(plan, run);
  });
  const yieldToUser = () => {
    ownSource = undefined;
    controls.stop();
  };
  life.watch([editing.source, editing.dragged], () => {
    if (editing.source.value === ownSource && editing.dragged.value === undefined) return;
    yieldToUser();
    // The status described the instance that the search had left on show.
    fill(status);
  });
  // A field of the editor and a dialog are about the instance that was on show when they opened.
  const onFocus = ({ target }: Event) => (target as Element).closest(".editor, dialog") && yieldToUser();
  root.addEventListener("focusin", onFocus, { signal: life.signal });
  life.watch([isInSight], () => isInSight.value || controls.stop());
  life.watch([form.goal], () => {
    controls.stop();
    history.value = { goal: form.goal.value, records: [], tried: 0 };
    fill(status);
  });
  return h(
    "div",
    { class: "stack" },
    form.element,
    controls.element,
    ...buildRecordChart(life, history, dark),
    status,
  );
}
