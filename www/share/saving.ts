/** Making a file and handing it to the browser, with progress and a way to cancel. */

import type { ExportOptions, Format } from "../element-types.ts";
import { toFailure } from "../engine/failure.ts";
import type { Exporter } from "../export/exporter.ts";
import { type Dialog, openDialog } from "../ui/dialog.ts";
import { button, type Child, fill, h } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import { type DeckScript, deckScriptFile } from "./deck-scripts.ts";
import styles from "./share.css";

/** How long the browser has to start reading a download. */
const DOWNLOAD_MS = 60_000;

export interface Saver {
  /** Shows progress, then the outcome and any warnings about the file. It stays in view as the dialog scrolls. */
  readonly element: HTMLElement;
  save(format: Format, options: ExportOptions): void;
  saveDeckScript(name: DeckScript): void;
}

/** A dialog that makes files. Closing it cancels the one under way. */
export function openSavingDialog(
  host: Host,
  exporter: Exporter,
  title: string,
  ...content: Child[]
): { dialog: Dialog; saver: Saver } {
  host.addStyles(styles);
  const dialog = openDialog(host, title, ...content);
  dialog.body.parentElement?.classList.add("share");
  return { dialog, saver: buildSaver(exporter, dialog.life.signal) };
}

const sizeOf = ({ size }: Blob) =>
  size < 1e6 ? `${Math.ceil(size / 1000)} kB` : `${(size / 1e6).toFixed(1)} MB`;

export function buildSaver(exporter: Exporter, closed: AbortSignal): Saver {
  const { element, save } = buildDownloads(closed);
  return {
    element,
    save: (format, options) =>
      save(exporter.fileName(format, options), (running, warn) =>
        exporter.make(format, { ...options, ...running }, warn),
      ),
    saveDeckScript: (name) => save(name, () => deckScriptFile(name)),
  };
}

type MakeFile = (running: ExportOptions, warn: (text: string) => void) => Promise<Blob>;

/** Like a `Saver`, for any file. */
export function buildDownloads(closed: AbortSignal): {
  element: HTMLElement;
  save(name: string, make: MakeFile): void;
} {
  const element = h("div", { class: "row saving", role: "status" });
  let stop = new AbortController();
  closed.addEventListener("abort", () => stop.abort());

  const save = async (name: string, make: MakeFile) => {
    stop.abort();
    const mine = new AbortController();
    stop = mine;
    const bar = h("progress", { max: 1, "aria-label": `Making ${name}` });
    fill(
      element,
      `Making ${name}`,
      bar,
      button("Cancel", () => mine.abort(), { class: "link" }),
    );
    const onProgress = (fraction: number) => {
      bar.value = fraction;
    };
    try {
      const warnings: HTMLElement[] = [];
      const warn = (text: string) => warnings.push(h("p", { class: "warning" }, text));
      const blob = await make({ signal: mine.signal, onProgress }, warn);
      const href = URL.createObjectURL(blob);
      h("a", { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
      if (stop !== mine) return;
      fill(element, `${name} (${sizeOf(blob)}) has gone to your downloads.`, ...warnings);
      // In a low window a warning would otherwise cover the buttons.
      if (warnings.length > 0) element.parentElement?.scrollTo(0, element.parentElement.scrollHeight);
    } catch (error) {
      const { code, message } = toFailure(error);
      if (stop === mine)
        fill(element, h("span", { class: code === "cancelled" ? "muted" : "error" }, message));
    }
  };
  return { element, save };
}
