/** The example's line on what to watch, and the control for the size of its family. */

import type { App } from "../app.ts";
import { exampleSource, OPENING } from "../core/params.ts";
import { h, setAttributes, setText } from "../ui/dom.ts";

export function buildExampleNote(app: App): HTMLElement {
  const examples = app.wasm.examples();
  const current = () => examples.find(({ id }) => id === app.state.source.example);
  const watch = h("p", { class: "watch page-only" });
  const [name, count] = [h("span"), h("b")];
  const range = h("input", { type: "range", min: 0, step: 1 });
  const control = h("label", { class: "dial" }, name, count, range);
  const section = h("section", { class: "stack" }, watch, control);

  range.addEventListener("input", () => {
    const example = current();
    if (example)
      app.open(exampleSource(example.id, example.family?.values[range.valueAsNumber]), { keepStep: true });
  });
  app.watch(
    (state) => [state.source.example, state.source.size, state.mode],
    ({ source, mode }) => {
      const example = current();
      const family = example?.family;
      section.hidden = !family && (!example || example.id === OPENING || mode !== "page");
      control.hidden = !family;
      setText(watch, example?.watch ?? "");
      if (!family) return;
      const size = source.size ?? family.default;
      setText(name, family.label);
      setText(count, String(size));
      setAttributes(range, {
        max: family.values.length - 1,
        "aria-label": family.label,
        "aria-valuetext": size,
      });
      range.valueAsNumber = family.values.indexOf(size);
    },
  );
  return section;
}
