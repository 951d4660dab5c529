/** A search's record as a number, over the chart of all its records. */

import type { ReadonlySignal } from "@preact/signals-core";
import { type Goal, paintRecords } from "../../pkg/roundsmith.js";
import { approximate } from "../document.ts";
import type { Lifetime } from "../lifetime.ts";
import { keepPainted } from "../stage/chart-canvas.ts";
import { fill, h, setAttributes } from "../ui/dom.ts";
import type { SearchRecord } from "./runs.ts";

const RATIOS = { gap: "optimum ÷ LP", rounding: "expected cost ÷ optimum" } as const;

export interface SearchHistory {
  readonly goal: Goal;
  readonly records: readonly SearchRecord[];
  /** How many instances have been tried. */
  readonly tried: number;
}

export function buildRecordChart(
  life: Lifetime,
  history: ReadonlySignal<SearchHistory>,
  dark: ReadonlySignal<boolean>,
): HTMLElement[] {
  const [score, canvas] = [h("p", { class: "record" }), h("canvas", { class: "records", role: "img" })];
  const paint = keepPainted(life, canvas, (context, size) => {
    const { goal, records, tried } = history.value;
    const points = records.map(({ tried, value }): [number, number] => [tried, approximate(value)]);
    paintRecords(context, { ...size, dark: dark.value, goal, records: points, tried });
  });
  life.watch([history, dark], () => {
    const { goal, records } = history.value;
    const value = records.at(-1)?.value;
    const decimal = value?.includes("/") ? ` ≈ ${approximate(value).toFixed(4)}` : "";
    fill(
      score,
      h("span", { class: "muted" }, `Worst ${RATIOS[goal]} so far`),
      h("b", { class: "score clipped" }, value && value + decimal),
    );
    const course = value ? `went from ${records[0]?.value} to ${value}` : "has no record yet";
    setAttributes(canvas, { "aria-label": `A chart of the records. The search ${course}.` });
    paint();
  });
  return [score, canvas];
}
