/** A document as a table, to check against what was meant. */

import { jobColor } from "../../pkg/roundsmith.js";
import { approximate, type Doc, type Job, LIMITS, sizeOn } from "../document.ts";
import { type Child, h, setStyles } from "../ui/dom.ts";

export function preview(document: Doc, dark: boolean): HTMLElement {
  const machines = document.machines?.map(({ name }) => name) ?? [];
  const isMatrix = document.jobs.some(({ size }) => typeof size === "object");
  const length = (size: Job["size"]) => (typeof size === "object" ? 0 : approximate(size));
  const largest = Math.max(...document.jobs.map(({ size }) => length(size)));

  const colour = (element: HTMLElement, index: number) => {
    setStyles(element, { background: jobColor(index, dark) });
    return element;
  };
  const cells = ({ size, machines: allowed }: Job, index: number): Child[] => {
    const bar = colour(h("span", { class: "import-bar" }), index);
    setStyles(bar, { width: `${(100 * length(size)) / largest}%` });
    return [
      h("td", { class: "number" }, String(size)),
      h("td", { class: "import-track" }, bar),
      machines.length > 0 && h("td", {}, allowed?.join(", ") ?? "any"),
    ];
  };
  const row = (job: Job, index: number) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, isMatrix && colour(h("span", { class: "import-chip" }), index), job.name),
      ...(isMatrix
        ? machines.map((machine) => h("td", { class: "number" }, String(sizeOn(job, machine) ?? "–")))
        : cells(job, index)),
    );
  const headings = isMatrix
    ? machines.map((machine) => h("th", { scope: "col", class: "number" }, machine))
    : [
        h("th", { scope: "col", class: "number" }, "Size"),
        h("td"),
        machines.length > 0 && h("th", { scope: "col" }, "May run on"),
      ];

  const table = h(
    "table",
    { class: "data" },
    h("thead", {}, h("tr", {}, h("th", { scope: "col" }, "Job"), ...headings)),
    h("tbody", {}, ...document.jobs.map(row)),
  );
  return h(
    "div",
    { class: "stack" },
    h("h3", {}, summary(document)),
    h("div", { class: "import-table", role: "region", "aria-label": "Preview", tabindex: 0 }, table),
  );
}

function summary({ title, jobs, machines, makespanCap, solution, marginals, distribution }: Doc): string {
  const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;
  const ratios = machines?.map(({ smithRatio = 1 }) => smithRatio) ?? [];
  const isUniform = new Set(ratios).size === 1;
  return [
    title,
    `${counted(jobs.length, "job")} on ${counted(machines?.length ?? 1, "machine")}`,
    ratios.some((ratio) => ratio !== 1) &&
      (isUniform ? `Smith ratio ${ratios[0]}` : `Smith ratios ${ratios.join(", ")}`),
    makespanCap !== undefined && `makespan cap ${makespanCap}`,
    solution && "a given LP solution",
    marginals && "given shares",
    distribution && counted(distribution.length, "pattern"),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** For a document whose identical machines were assumed. `choose` gets nothing while the count is bad. */
export function machineCount(document: Doc, choose: (document: Doc | undefined) => void): HTMLElement {
  const [first, ...others] = document.machines ?? [];
  const count = h("input", {
    type: "number",
    min: 1,
    max: LIMITS.machines,
    required: true,
    value: 1 + others.length,
  });
  const fault = h(
    "span",
    { class: "error", hidden: true },
    `Use a whole number from 1 to ${LIMITS.machines}.`,
  );
  count.addEventListener("input", () => {
    fault.hidden = count.validity.valid;
    if (!count.validity.valid) return choose(undefined);
    const machines = Array.from({ length: count.valueAsNumber }, (_, at) => ({
      ...first,
      name: `M${at + 1}`,
    }));
    choose({ ...document, machines });
  });
  return h("label", { class: "row" }, "Number of machines", count, fault);
}
