/** The control for the makespan cap T: a slider, and a value that can be typed. */

import { signal } from "@preact/signals-core";
import { approximate, type Doc } from "../document.ts";
import { setCap } from "../editor/edits.ts";
import { barSize, formatShort, parseTypedNumber, scaleFor, snap } from "../editor/sizes.ts";
import { button, h, setAttributes, setText, type UserAction } from "../ui/dom.ts";
import { onSlide } from "../ui/drag.ts";
import { editInPlace } from "../ui/field.ts";
import type { Host } from "../ui/host.ts";
import type { Editing } from "../view/editing.ts";

/** The mean load plus the largest job. If any job can run anywhere, list scheduling stays within this cap. */
function generousCap(doc: Doc): number {
  const sizes = doc.jobs.map((job) => approximate(barSize(job)));
  const mean = sizes.reduce((sum, size) => sum + size, 0) / (doc.machines?.length ?? 1);
  return snap(mean + Math.max(...sizes), scaleFor(doc.jobs));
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

  /** The slider keeps its range while it is dragged. */
  const sliding = signal(false);
  onSlide(
    range,
    (gesture) => {
      const cap = range.valueAsNumber;
      sliding.value = gesture !== undefined;
      editing.edit(setCap(doc(), cap), gesture);
    },
    (gesture, cancelled) => {
      if (cancelled) editing.cancelGesture(gesture);
      sliding.value = false;
    },
  );
  host.effect(() => {
    const { document } = editing;
    const cap = document.makespanCap;
    section.hidden = cap === undefined;
    if (cap === undefined) return;
    setText(value, formatShort(cap));
    setAttributes(range, { "aria-valuetext": cap });
    if (sliding.value) return;
    const scale = scaleFor(document.jobs);
    const largest = Math.max(...document.jobs.map((job) => approximate(barSize(job))));
    const [min, max] = [
      Math.min(largest, approximate(cap)),
      Math.max(generousCap(document), approximate(cap)),
    ];
    setAttributes(range, { min: snap(min, scale), max: snap(max + scale.notch, scale), step: scale.notch });
    range.valueAsNumber = approximate(cap);
  });
  return section;
}
