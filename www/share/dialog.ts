import { type Dialog, openDialog } from "../ui/dialog.ts";
import type { Child } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import styles from "./share.css";

/** A dialog that makes files. */
export function openSavingDialog(host: Host, title: string, ...content: Child[]): Dialog {
  host.addStyles(styles);
  const dialog = openDialog(host, title, ...content);
  dialog.body.parentElement?.classList.add("share");
  return dialog;
}
