/** The cost panel: each cost, and how far along it is from the LP to the guarantee. */

import { type ReadonlySignal, signal } from "@preact/signals-core";
import type { CostId, CostRow } from "../../pkg/roundsmith.js";
import type { Failure } from "../engine/failure.ts";
import type { Lifetime } from "../lifetime.ts";
import type { Solved } from "../session/order.ts";
import { button, clamp, h, setAttributes, setStyles, setText } from "../ui/dom.ts";

const ORDER: readonly CostId[] = [
  "convex",
  "lp",
  "optimum",
  "best",
  "expected",
  "worst",
  "independent",
  "list",
  "guarantee",
];
/** Shown on request, or when the example is about them. */
const RIVALS: readonly CostId[] = ["convex", "worst", "independent", "list"];
const ABOUT: Record<string, CostId[]> = {
  tight: ["worst", "list"],
  independent: ["independent"],
  convex: ["convex"],
};
/** The names of the rows that arrive later, and only for several machines. */
const AWAITED: { [Id in CostId]?: string } = {
  convex: "Convex bound",
  optimum: "Optimum",
  independent: "Independent rounding",
  list: "List scheduling",
};

function buildRow(id: CostId) {
  const [label, cost, ratio] = [h("dt", { class: "clipped" }), h("b"), h("span", { class: "ratio" })];
  const meter = h("div", { class: "meter" }, h("i"));
  const element = h("div", { class: `cost ${id}` }, label, h("dd", {}, cost, " ", ratio, meter));
  const show = (row: CostRow | undefined, bound: number) => {
    setText(label, row?.label ?? AWAITED[id] ?? "");
    setAttributes(label, { title: row?.note });
    setText(cost, row?.cost.shown ?? "…");
    setText(ratio, row?.ratio.value.toFixed(3) ?? "");
    setAttributes(cost, { title: row?.cost.exact });
    setAttributes(ratio, { title: row?.ratio.exact });
    if (row) setStyles(meter, { "--part": clamp((row.ratio.value - 1) / (bound - 1), 0, 1) });
    element.classList.toggle("beyond", row !== undefined && row.ratio.value > bound);
  };
  return { id, element, show };
}

export function buildCosts(
  life: Lifetime,
  result: ReadonlySignal<Solved | undefined>,
  allCosts: ReadonlySignal<readonly CostRow[] | undefined>,
  failure: ReadonlySignal<Failure | undefined>,
): HTMLElement {
  const rows = ORDER.map(buildRow);
  const unit = h("span", { class: "muted" });
  const open = signal(false);
  const toggle = () => {
    open.value = !open.value;
  };
  const compare = button("", toggle, { class: "link" });
  const heading = h("div", { class: "heading" }, h("h2", {}, "Cost"), compare, unit);
  const list = h("dl", {}, ...rows.map(({ element }) => element));
  const section = h("section", { class: "costs page-only" }, heading, list);

  life.effect(() => {
    const [solved, compared] = [result.value, allCosts.value];
    section.hidden = !solved;
    if (!solved) return;
    const { costs, oneMachine, origin } = solved.summary;
    const known = compared ?? costs;
    const bound = known.find(({ id }) => id === "guarantee")?.ratio.value ?? 2;
    const about = oneMachine ? ["worst"] : (ABOUT[solved.source.example ?? ""] ?? []);
    for (const { id, element, show } of rows) {
      const row = known.find((row) => row.id === id);
      const awaited = !compared && !failure.value && !oneMachine && id in AWAITED;
      element.hidden = !(row || awaited) || (RIVALS.includes(id) && !open.value && !about.includes(id));
      if (!element.hidden) show(row, bound);
    }
    setText(unit, origin === "given" ? "× input" : "× LP");
    setText(compare, open.value ? "Show fewer" : "Compare methods");
    setAttributes(compare, { "aria-expanded": String(open.value) });
  });
  return section;
}
