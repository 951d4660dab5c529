import { button, h, setAttributes } from "./dom.ts";

export interface Choices<Value> {
  readonly element: HTMLElement;
  /** Shows which option is selected. */
  mark(value: Value | undefined): void;
}

/** A row of buttons of which one is pressed. */
export function choices<Value>(
  label: string,
  options: readonly { value: Value; label: string; title?: string }[],
  choose: (value: Value) => void,
): Choices<Value> {
  const buttons = options.map(({ value, label, title }) =>
    button(label, () => choose(value), { class: false, title }),
  );
  return {
    element: h("div", { class: "choices", role: "group", "aria-label": label }, ...buttons),
    mark(value) {
      for (const [index, choice] of buttons.entries()) {
        setAttributes(choice, { "aria-pressed": String(options[index]?.value === value) });
      }
    },
  };
}
