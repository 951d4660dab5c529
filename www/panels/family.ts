/** The example's line on what to watch, and the control for the size of its family. */

import type { App } from "../app.ts";
import { exampleSource, OPENING, TOUR } from "../core/params.ts";
import { h, setAttributes, setText } from "../ui/dom.ts";

export function buildWatch(app: App): HTMLElement {
  const examples = app.wasm.examples();
  const line = h("p", { class: "watch" });
  app.watch(
    (state) => [state.source.example, state.mode],
    ({ source, mode }) => {
      const example = examples.find(({ id }) => id === source.example && id !== OPENING && id !== TOUR);
      line.hidden = !example || mode !== "page";
      setText(line, example?.watch ?? "");
    },
  );
  return line;
}

export function buildFamily(app: App): HTMLElement {
  const examples = app.wasm.examples();
  const current = () => examples.find(({ id }) => id === app.state.source.example);
  const [name, count] = [h("span"), h("b")];
  const range = h("input", { type: "range", min: 0, step: 1 });
  const control = h("label", { class: "dial" }, name, count, range);

  range.addEventListener("input", () => {
    const example = current();
    if (example)
      app.open(exampleSource(example.id, example.family?.values[range.valueAsNumber]), { keepStep: true });
  });
  app.watch(
    (state) => [state.source.example, state.source.size],
    ({ source }) => {
      const family = current()?.family;
      control.hidden = !family;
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
  return control;
}
