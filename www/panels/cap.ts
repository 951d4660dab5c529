/** The control for the makespan cap T: a slider, and a value that can be typed. */

import { approximate, type Doc } from "../document.ts";
import { setCap } from "../editor/edits.ts";
import { barSize, formatShort, parseTypedNumber, scaleFor, snap } from "../editor/sizes.ts";
import { button, h, setAttributes, setText, type UserAction } from "../ui/dom.ts";
import { editInPlace } from "../ui/field.ts";
import type { Host } from "../ui/host.ts";
import type { Editing } from "../view/editing.ts";

/** The mean load plus the largest job. If any job can run anywhere, list scheduling stays within this cap. */
function generousCap(doc: Doc): number {
  const sizes = doc.jobs.map((job) => approximate(barSize(job)));
  const mean = sizes.reduce((sum, size) => sum + size, 0) / (doc.machines?.length ?? 1);
  return snap(mean + Math.max(...sizes), scaleFor(doc.jobs).notch);
}

export function capAction(editing: Editing): UserAction {
  const { document } = editing;
  const cap = document.makespanCap === undefined ? generousCap(document) : undefined;
  return {
    label: cap ? "Cap the makespan" : "Remove the makespan cap",
    run: () => editing.edit(setCap(document, cap)),
  };
}

export function buildCap(host: Host, editing: Editing): HTMLElement {
  const doc = () => editing.document;
  const label = "Makespan cap T";
  const range = h("input", { type: "range", "aria-label": label });
  const startTyping = () =>
    editInPlace(host.root, value, { label, value: String(doc().makespanCap) }, (text) =>
      editing.edit(setCap(doc(), text === "" ? undefined : parseTypedNumber(text))),
    );
  const value = button("", startTyping, { class: "typed", title: "Type the cap" });
  const section = h("section", { class: "dial" }, h("span", {}, label), value, range);

  let gesture: object | undefined;
  range.addEventListener("input", () => {
    gesture ??= {};
    editing.edit(setCap(doc(), range.valueAsNumber), gesture);
  });
  range.addEventListener("change", () => {
    gesture = undefined;
  });
  host.effect(() => {
    const { document } = editing;
    const cap = document.makespanCap;
    section.hidden = cap === undefined;
    if (cap === undefined) return;
    setText(value, formatShort(cap));
    setAttributes(range, { "aria-valuetext": cap });
    if (gesture) return;
    const { notch } = scaleFor(document.jobs);
    const largest = Math.max(...document.jobs.map((job) => approximate(barSize(job))));
    const [min, max] = [
      Math.min(largest, approximate(cap)),
      Math.max(generousCap(document), approximate(cap)),
    ];
    setAttributes(range, { min: snap(min, notch), max: snap(max + notch, notch), step: notch });
    range.valueAsNumber = approximate(cap);
  });
  return section;
}
