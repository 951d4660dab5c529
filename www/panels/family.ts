/**
 * The note on what to watch in an example, and the slider for an example that comes in several sizes (a
 * family).
 */

import type { ReadonlySignal } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import { DEFAULT_EXAMPLE, exampleOf, exampleSource, type Source, TOUR_EXAMPLE } from "../session/source.ts";
import { h, setAttributes, setText } from "../ui/dom.ts";
import { onSlide } from "../ui/drag.ts";
import type { Editing } from "../view/editing.ts";

export function buildExampleNote(
  life: Lifetime,
  source: ReadonlySignal<Source>,
  slide: ReadonlySignal<boolean>,
): HTMLElement {
  const line = h("p", { class: "watch" });
  life.effect(() => {
    const id = source.value.example;
    line.hidden = id === undefined || id === DEFAULT_EXAMPLE || id === TOUR_EXAMPLE || slide.value;
    setText(line, line.hidden ? "" : (exampleOf(source.value)?.watch ?? ""));
  });
  return line;
}

export function buildFamily(life: Lifetime, editing: Editing): HTMLElement {
  const current = () => exampleOf(editing.source.value);
  const [name, count] = [h("span"), h("b")];
  const range = h("input", { type: "range", min: 0, step: 1 });
  const control = h("label", { class: "dial" }, name, count, range);

  const choose = (gesture: object | undefined) => {
    const example = current();
    if (!example) return;
    const source = exampleSource(example.id, example.family?.values[range.valueAsNumber]);
    editing.open(source, { keepStep: true, gesture });
  };
  onSlide(range, choose, (gesture, cancelled) => cancelled && editing.cancelGesture(gesture));
  life.effect(() => {
    const family = current()?.family;
    control.hidden = !family;
    if (!family) return;
    const size = editing.source.value.size ?? family.default;
    setText(name, family.label);
    setText(count, String(size));
    setAttributes(range, {
      max: family.values.length - 1,
      "aria-label": family.label,
      "aria-valuetext": size,
    });
    range.valueAsNumber = family.values.indexOf(size);
  });
  return control;
}
