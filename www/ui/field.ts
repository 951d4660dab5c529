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
 * Opens a text field over `anchor`. Enter, Tab or blur saves, and Escape cancels. `save` returns false to
 * reject a value; after Enter or Tab the field then stays open for correction.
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
    // During IME composition, these keys belong to the input method.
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

/**
 * Opens a dialog of text fields. If `save` or one of `others` throws, the dialog shows the error's message;
 * otherwise it closes.
 */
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
