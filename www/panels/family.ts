/**
 * The note on what to watch in an example, and the slider for an example that comes in several sizes (a
 * family).
 */

import type { ReadonlySignal } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import { allExamples, DEFAULT_EXAMPLE, exampleSource, type Source, TOUR_EXAMPLE } from "../session/source.ts";
import { h, setAttributes, setText } from "../ui/dom.ts";
import type { Editing } from "../view/editing.ts";

const exampleOf = ({ example }: Source) => allExamples().find(({ id }) => id === example);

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

  range.addEventListener("input", () => {
    const example = current();
    if (example)
      editing.open(exampleSource(example.id, example.family?.values[range.valueAsNumber]), {
        keepStep: true,
      });
  });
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
