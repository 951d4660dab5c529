/** Typing a value in place, or several in a dialog. */

import { openDialog } from "./dialog.ts";
import { button, h, setText, type UserAction } from "./dom.ts";
import { coarsePointer } from "./drag.ts";
import type { Host } from "./host.ts";
import { placeOver } from "./popup.ts";

export interface Field {
  readonly label: string;
  readonly value: string;
}

interface InPlaceField extends Field {
  /** The key that opened the field, which replaces its value. */
  readonly typed?: string | undefined;
  /** Keys that save besides Enter and Tab. */
  readonly savingKeys?: RegExp;
  /** Moves on from the anchor, after a key has saved the field. */
  onward?(event: KeyboardEvent): void;
}

/** The character that a key types, if it is no shortcut. */
export const typedBy = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): string =>
  [...key].length === 1 && !ctrlKey && !metaKey && !altKey ? key : "";

export const isDeleteKey = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean =>
  (key === "Delete" || key === "Backspace") && !ctrlKey && !metaKey && !altKey;

/**
 * Opens a text field over `anchor`. Enter, Tab or blur saves, and Escape cancels. `save` returns false to
 * reject a value; after a key the field then stays open for correction.
 */
export function editInPlace(
  root: HTMLElement,
  anchor: HTMLElement,
  { label, value, typed, savingKeys, onward }: InPlaceField,
  save: (text: string) => boolean,
): void {
  const input = h("input", {
    class: "in-place",
    "aria-label": label,
    autocomplete: "off",
    autocapitalize: "off",
    enterkeyhint: onward ? "next" : "done",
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
    if (!/^(Enter|Escape|Tab)$/.test(event.key) && !savingKeys?.test(event.key)) return;
    event.preventDefault();
    if (event.key !== "Escape" && !commit()) return input.select();
    input.removeEventListener("blur", leave);
    anchor.focus({ preventScroll: true });
    input.remove();
    if (event.key !== "Escape") onward?.(event);
  });

  (anchor.closest("aside") ?? root).append(input);
  placeOver(anchor, input);
  input.focus({ preventScroll: true });
  if (typed === undefined) input.select();
}

/** Drops what is being typed in place or in a form, for when the thing that it would change has gone. */
export function cancelTyping(root: HTMLElement): void {
  root.querySelector(".in-place")?.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape" }));
  root.querySelector<HTMLDialogElement>("dialog.form")?.close();
}

/**
 * Moves on from a saved field to the next control. A touch screen has no keys to start typing with, so there
 * `startTyping` opens that control's field.
 */
export function moveOn(next: HTMLElement | undefined, startTyping: () => void): void {
  next?.focus();
  if (next && coarsePointer.matches) startTyping();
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
  saveLabel = "Save",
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
      button(saveLabel, submit, { class: "button primary" }),
      ...others.map(({ label, run }) => button(label, () => attempt(run))),
    ),
  );
  dialog.body.parentElement?.classList.add("small", "form");
  inputs[0]?.select();
  inputs[0]?.focus();
}
