/** Typing a value in place, or several in a dialog. */

import { openDialog } from "./dialog.ts";
import { button, h, setText, type UserAction } from "./dom.ts";
import type { Host } from "./host.ts";
import { placeOver } from "./popup.ts";

export interface Field {
  readonly label: string;
  readonly value: string;
}

/**
 * Opens a text field over `anchor`. Enter or leaving saves, and Escape does not. `save` returns false
 * for a value that it refuses, which Enter then leaves in the field to mend.
 */
export function editInPlace(
  root: HTMLElement,
  anchor: HTMLElement,
  { label, value, typed }: Field & { typed?: string | undefined },
  save: (text: string) => boolean,
): void {
  const input = h("input", {
    class: "in-place",
    "aria-label": label,
    autocomplete: "off",
    enterkeyhint: "done",
  });
  input.value = typed ?? value;
  const commit = () => input.value.trim() === value || save(input.value.trim());
  const leave = () => {
    commit();
    input.remove();
  };
  input.addEventListener("blur", leave);
  input.addEventListener("keydown", (event) => {
    // While a word is being composed, these keys are the input method's.
    if (event.isComposing) return;
    if (event.key !== "Enter" && event.key !== "Escape" && event.key !== "Tab") return;
    event.preventDefault();
    if (event.key !== "Escape" && !commit()) return input.select();
    input.removeEventListener("blur", leave);
    anchor.focus({ preventScroll: true });
    input.remove();
  });

  (anchor.closest("aside") ?? root).append(input);
  placeOver(anchor, input);
  input.focus({ preventScroll: true });
  if (typed === undefined) input.select();
}

/** `save` and the other actions throw an error whose message says what to mend; else the dialog closes. */
export function openForm(
  host: Host,
  title: string,
  fields: readonly Field[],
  save: (values: string[]) => void,
  others: readonly UserAction[],
): void {
  const inputs = fields.map(({ value }) => h("input", { value, autocomplete: "off" }));
  const errorLine = h("p", { class: "error", role: "alert" });
  const attempt = (run: () => void) => {
    try {
      run();
      dialog.close();
    } catch (error) {
      setText(errorLine, error instanceof Error ? error.message : String(error));
    }
  };
  // No <form>: a sandboxed frame would refuse to submit it.
  const submit = () => attempt(() => save(inputs.map((input) => input.value.trim())));
  for (const input of inputs) {
    input.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      submit();
    });
  }
  const dialog = openDialog(
    host,
    title,
    ...fields.map(({ label }, index) => h("label", { class: "field" }, label, inputs[index])),
    errorLine,
    h(
      "div",
      { class: "row" },
      button("Save", submit, { class: "button primary" }),
      ...others.map(({ label, run }) => button(label, () => attempt(run))),
    ),
  );
  dialog.body.parentElement?.classList.add("small");
  inputs[0]?.select();
  inputs[0]?.focus();
}
