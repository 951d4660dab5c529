/**
 * Makes files and hands them to the browser. Each has a toast with its progress and a way to cancel it, and then its
 * outcome. Nothing else stops it: it goes on beside other files, and after its dialog has closed.
 */

import type { ExportOptions, Format } from "../element-types.ts";
import { toFailure } from "../engine/failure.ts";
import type { Exporter } from "../export/exporter.ts";
import { button, type Child, fill, h } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import { dismissButton } from "../ui/icons.ts";
import { download } from "./download.ts";

/** How long a transient toast stays: one that reports no warning and no error. */
const TRANSIENT_MS = 8000;

type MakeFile = (running: ExportOptions, warn: (text: string) => void) => Promise<Blob>;

export class Saver {
  readonly element = h("div", { class: "saving", role: "status" });

  constructor(
    private readonly host: Host,
    readonly exporter: Exporter,
  ) {
    host.watch([host.dialogFoot], () => this.#clearOutcomes());
  }

  save(format: Format, options: ExportOptions): void {
    void this.saveFile(this.exporter.fileName(format, options), (running, warn) =>
      this.exporter.make(format, { ...options, ...running }, warn),
    );
  }

  async saveFile(name: string, make: MakeFile): Promise<void> {
    this.#clearOutcomes(".transient, .failure");
    const running = new AbortController();
    const { signal } = running;
    addEventListener("beforeunload", (event) => event.preventDefault(), { signal });
    const bar = h("progress", { max: 1, "aria-label": `Making ${name}` });
    const cancel = button("Cancel", () => running.abort(), { class: "link" });
    const toast = this.element.appendChild(h("div", { class: "toast" }, `Making ${name}`, bar, cancel));
    const onProgress = (fraction: number) => {
      bar.value = fraction;
    };
    try {
      const warnings: string[] = [];
      const blob = await make({ signal, onProgress }, (text) => warnings.push(text));
      const { outcome, warning } = download(blob, name);
      const lines = [...warnings, warning ?? []].flat().map((text) => h("p", {}, text));
      this.#finish(toast, lines.length > 0 ? "warning" : "transient", h("p", {}, outcome), ...lines);
    } catch (error) {
      const { code, message } = toFailure(error);
      this.#finish(toast, code === "cancelled" ? "transient" : "failure", h("p", {}, message));
    } finally {
      running.abort();
    }
  }

  #finish(toast: HTMLElement, kind: "transient" | "warning" | "failure", ...lines: Child[]): void {
    const hadFocus = toast.matches(":focus-within");
    const dismiss = dismissButton(() => this.#remove(toast));
    toast.classList.add(kind);
    fill(toast, h("div", { class: "lines" }, ...lines), dismiss);
    if (hadFocus) dismiss.focus();
    if (kind === "transient") setTimeout(() => this.#remove(toast), TRANSIENT_MS);
  }

  #clearOutcomes(selector = ".transient"): void {
    for (const toast of this.element.querySelectorAll(selector)) this.#remove(toast);
  }

  #remove(toast: Element): void {
    if (toast.matches(":focus-within"))
      (toast.closest("dialog") ?? this.host.root).focus({ preventScroll: true });
    toast.remove();
  }
}
