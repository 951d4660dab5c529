import { Lifetime } from "../lifetime.ts";
import { button, type Child, h, type UserAction } from "./dom.ts";
import type { Host } from "./host.ts";
import { icon } from "./icons.ts";

export interface Dialog {
  /** The scrolling area under the title. */
  readonly body: HTMLElement;
  /** Ends when the dialog closes, for whatever reason. */
  readonly life: Lifetime;
  close(): void;
}

/** Opens a modal dialog, which Escape, its close button or a click outside removes. */
export function openDialog(host: Host, title: string, ...content: Child[]): Dialog {
  const open = new Lifetime();
  const close = () => {
    dialog.close();
    dialog.remove();
    host.dialogFoot.value = [...host.root.querySelectorAll<HTMLElement>(".dialog-foot")].at(-1);
    open.end();
  };
  const body = h("div", { class: "dialog-body" }, ...content);
  const dismiss = button(icon("close"), close, { class: "icon", "aria-label": "Close" });
  const head = h("div", { class: "dialog-head" }, h("h2", {}, title), dismiss);
  const foot = h("div", { class: "dialog-foot" });
  const dialog = h("dialog", { "aria-label": title, tabindex: -1 }, head, body, foot);

  dialog.addEventListener("close", close);
  dialog.addEventListener("mousedown", (event) => {
    if (event.target !== dialog) return;
    // Otherwise the mousedown would move the focus away from the opener, to which closing has just returned
    // it.
    event.preventDefault();
    close();
  });
  host.signal.addEventListener("abort", close, { signal: open.signal });
  host.root.append(dialog);
  dialog.showModal();
  host.dialogFoot.value = foot;
  return { body, life: open, close };
}

/** Asks before `action` runs. `keepLabel` is on the button that does not run it. */
export function confirmAction(
  host: Host,
  question: string,
  consequence: string,
  action: UserAction,
  keepLabel: string,
): Dialog {
  const run = () => {
    dialog.close();
    action.run();
  };
  const buttons = [
    button(action.label, run, { class: "button primary" }),
    button(keepLabel, () => dialog.close()),
  ];
  const dialog = openDialog(host, question, h("p", {}, consequence), h("div", { class: "row" }, ...buttons));
  dialog.body.parentElement?.classList.add("small");
  return dialog;
}
