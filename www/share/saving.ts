/** Making a file and handing it to the browser, with progress and a way to cancel. */

import type { App } from "../app.ts";
import { toFailure } from "../core/calls.ts";
import { pageAt, shownPage } from "../core/detour.ts";
import type { ExportOptions, Format } from "../element.ts";
import { exportAs } from "../export/formats.ts";
import { button, fill, h } from "../ui/dom.ts";

/** How long the browser has to start reading a download. */
const DOWNLOAD_MS = 60_000;

export interface Saver {
  /** Shows progress, then the outcome. */
  readonly element: HTMLElement;
  save(format: Format, options: ExportOptions): void;
}

/** Plain letters and digits, so that it is safe in every snippet. The step tells one slide's file from another's. */
export function fileName(app: App, format: Format, from: ExportOptions["from"]): string {
  const { example, document } = app.state.source;
  const title = (example ?? document.title ?? "").normalize("NFKD").replace(/\p{M}/gu, "").slice(0, 30);
  const index = /^(svg|png)$/.test(format) ? shownPage(app.state) : Number(from);
  const [kind, ending] = format === "notes" ? ["notes", "pdf"] : ["", format];
  const words = `roundsmith ${title} ${pageAt(app.state, index)?.id ?? ""} ${kind}`
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return `${[...new Set(words)].join("-")}.${ending}`;
}

export function buildSaver(app: App, closed: AbortSignal): Saver {
  const element = h("div", { class: "row saving", role: "status" });
  let stop = new AbortController();
  closed.addEventListener("abort", () => stop.abort());

  const save = async (format: Format, options: ExportOptions) => {
    stop.abort();
    const mine = new AbortController();
    stop = mine;
    const name = fileName(app, format, options.from);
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
      await app.settled();
      const blob = await exportAs(app, format, { ...options, signal: mine.signal, onProgress });
      const href = URL.createObjectURL(blob);
      h("a", { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
      if (stop === mine)
        fill(element, `${name} (${Math.ceil(blob.size / 1000)} kB) has gone to your downloads.`);
    } catch (error) {
      const { code, message } = toFailure(error);
      if (stop === mine)
        fill(element, h("span", { class: code === "cancelled" ? "muted" : "error" }, message));
    }
  };
  return { element, save: (format, options) => void save(format, options) };
}
