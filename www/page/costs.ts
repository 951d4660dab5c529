/** The cost panel: each cost, with a meter that places it between the LP value and the guarantee. */

import { type ReadonlySignal, signal } from "@preact/signals-core";
import type { PanelRow } from "../../pkg/roundsmith.js";
import type { Failure } from "../engine/failure.ts";
import type { Lifetime } from "../lifetime.ts";
import type { SolvedLesson } from "../session/query.ts";
import { button, clamp, fill, h, setAttributes, setStyles, setText } from "../ui/dom.ts";

function buildRow({ id, page }: PanelRow, openPage: (id: string) => void) {
  const link = page && button("", () => openPage(page), { class: "link" });
  const [label, amount, ratio] = [h("dt", { class: "clipped" }, link), h("b"), h("span", { class: "ratio" })];
  const meter = h("div", { class: "meter" }, h("i"));
  const element = h("div", { class: `cost ${id}` }, label, h("dd", {}, amount, " ", ratio, meter));
  const show = ({ label: name, cost }: PanelRow, bound: number) => {
    setText(link || label, name);
    setAttributes(label, { title: cost?.note });
    setText(amount, cost?.amount.shown ?? "…");
    setText(ratio, cost?.ratio.value.toFixed(3) ?? "");
    setAttributes(amount, { title: cost?.amount.exact });
    setAttributes(ratio, { title: cost?.ratio.exact });
    if (cost) setStyles(meter, { "--part": clamp((cost.ratio.value - 1) / (bound - 1), 0, 1) });
    element.classList.toggle("beyond", cost !== undefined && cost.ratio.value > bound);
  };
  return { element, show };
}

export function buildCosts(
  life: Lifetime,
  result: ReadonlySignal<SolvedLesson | undefined>,
  allCosts: ReadonlySignal<readonly PanelRow[] | undefined>,
  failure: ReadonlySignal<Failure | undefined>,
  openPage: (id: string) => void,
): HTMLElement {
  /**
   * The rows, by id. A row keeps its element across results, so that its meter moves from one value to the
   * next.
   */
  const built = new Map<string, ReturnType<typeof buildRow>>();
  const unit = h("span", { class: "muted" });
  const open = signal(false);
  const toggle = () => {
    open.value = !open.value;
  };
  const compare = button("", toggle, { class: "link" });
  const heading = h("div", { class: "heading" }, h("h2", {}, "Cost"), compare, unit);
  const list = h("dl");
  const section = h("section", { class: "costs page-only" }, heading, list);

  life.effect(() => {
    const [solved, compared] = [result.value, allCosts.value];
    section.hidden = !solved;
    if (!solved) return;
    const rows = compared ?? solved.costs;
    const bound = rows.find(({ id }) => id === "guarantee")?.cost?.ratio.value ?? 2;
    const moreToCome = !compared && !failure.value;
    const shown = rows.filter(({ cost, onRequest }) => (cost || moreToCome) && (open.value || !onRequest));
    const elements = shown.map((row) => {
      const { element, show } = built.get(row.id) ?? buildRow(row, openPage);
      built.set(row.id, { element, show });
      show(row, bound);
      return element;
    });
    const isSame =
      elements.length === list.children.length && elements.every((row, at) => row === list.children[at]);
    if (!isSame) fill(list, ...elements);
    setText(unit, solved.summary.origin === "given" ? "× input" : "× LP");
    setText(compare, open.value ? "Show fewer" : "Compare methods");
    setAttributes(compare, { "aria-expanded": String(open.value) });
  });
  return section;
}
