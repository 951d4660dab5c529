/** Shows a document as a table, so that the user can check that it was read as intended. */

import { jobColor } from "../../pkg/roundsmith.js";
import { approximate, type Doc, type DocJob, machineNames, type Num, shareOn, sizeOn } from "../document.ts";
import { type Child, h, setStyles } from "../ui/dom.ts";
import { counted } from "../ui/wording.ts";

/** Beyond this many cells the table would be slow to draw again after each change. */
const MAX_CELLS = 1500;

export function preview(document: Doc, dark: boolean): HTMLElement {
  const region = { class: "import-table", role: "region", "aria-label": "Preview", tabindex: 0 };
  return h(
    "div",
    { class: "stack" },
    h("div", { class: "heading" }, h("h3", {}, summary(document))),
    h("div", region, table(document, dark)),
  );
}

function table(document: Doc, dark: boolean): HTMLElement {
  const { jobs, marginals } = document;
  const machines = machineNames(document);
  const hasColumns = jobs.some(({ size }) => typeof size === "object") || marginals !== undefined;
  const showsAllowedMachines = machines.length > 0;
  const length = (size: DocJob["size"]) => (typeof size === "object" ? 0 : approximate(size));
  const largest = Math.max(...jobs.map(({ size }) => length(size)));

  const colour = (element: HTMLElement, index: number) => {
    setStyles(element, { "--job": jobColor(index, dark) });
    return element;
  };
  const number = (value: Num | undefined, ...more: Child[]) =>
    h("td", { class: "number" }, String(value ?? "–"), ...more);
  const onMachine = (job: DocJob, machine: string) => {
    const size = sizeOn(job, machine);
    if (!marginals) return number(size);
    const share = shareOn(document, job, machine);
    return number(share, share !== undefined && h("span", { class: "muted" }, ` of ${size}`));
  };
  const cells = (job: DocJob, index: number): Child[] => {
    if (hasColumns) return machines.map((machine) => onMachine(job, machine));
    const bar = colour(h("span", { class: "import-bar" }), index);
    setStyles(bar, { width: `${(100 * length(job.size)) / largest}%` });
    return [
      number(String(job.size)),
      h("td", { class: "import-track" }, bar),
      showsAllowedMachines && h("td", {}, job.machines?.join(", ") ?? "any"),
    ];
  };
  const row = (job: DocJob, index: number) => {
    const chip = hasColumns && colour(h("span", { class: "import-chip" }), index);
    return h("tr", {}, h("th", { scope: "row" }, chip, job.name), ...cells(job, index));
  };
  const headings = hasColumns
    ? machines.map((machine) => h("th", { scope: "col", class: "number" }, machine))
    : [
        h("th", { scope: "col", class: "number" }, "Size"),
        h("td"),
        showsAllowedMachines && h("th", { scope: "col" }, "May run on"),
      ];
  const shown = jobs.slice(0, hasColumns ? MAX_CELLS / machines.length : undefined);
  const more = h(
    "td",
    { class: "muted", colspan: headings.length + 1 },
    `and ${counted(jobs.length - shown.length, "more job")}`,
  );
  return h(
    "table",
    { class: "data" },
    h("thead", {}, h("tr", {}, h("th", { scope: "col" }, "Job"), ...headings)),
    h("tbody", {}, ...shown.map(row), shown.length < jobs.length && h("tr", {}, more)),
  );
}

export function summary({
  title,
  jobs,
  machines,
  makespanCap,
  solution,
  marginals,
  distribution,
}: Doc): string {
  const ratios = machines?.map(({ smithRatio = 1 }) => smithRatio) ?? [];
  const isUniform = new Set(ratios).size === 1;
  return [
    title,
    `${counted(jobs.length, "job")} on ${counted(machines?.length ?? 1, "machine")}`,
    ratios.some((ratio) => ratio !== 1) &&
      (isUniform ? `Smith ratio ${ratios[0]}` : `Smith ratios ${ratios.join(", ")}`),
    makespanCap !== undefined && `makespan cap ${makespanCap}`,
    solution && "a given LP solution",
    marginals && "each job’s share of its size",
    distribution && counted(distribution.length, "pattern"),
  ]
    .filter(Boolean)
    .join(" · ");
}
