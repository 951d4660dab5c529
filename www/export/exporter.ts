/** Turns a view, as it stands, into a request for one of the makers of files. */

import { normalize } from "../../pkg/roundsmith.js";
import type { ExportOptions, Format } from "../element-types.ts";
import { invalid, quoted, toError } from "../engine/failure.ts";
import type { Lifetime } from "../lifetime.ts";
import { isDark } from "../view/appearance.ts";
import { findStep } from "../view/steps.ts";
import type { View } from "../view/view.ts";
import { notes } from "./notes.ts";
import { html } from "./page.ts";
import { gif, pdf, png, svg } from "./pictures.ts";
import { type Maker, type Request, stopIfCancelled } from "./request.ts";
import { worksheet } from "./worksheet.ts";

/** `json` and `worksheet` are not among them, since they need no result. */
const MAKERS: Record<Exclude<Format, "json" | "worksheet">, Maker> = { svg, png, pdf, gif, html, notes };

export class Exporter {
  constructor(
    private readonly life: Lifetime,
    private readonly view: View,
  ) {}

  async make(format: string, options: ExportOptions = {}): Promise<Blob> {
    if (format !== "worksheet") await this.view.settled({ costs: false });
    stopIfCancelled(this.life);
    if (format === "json")
      return new Blob([normalize(JSON.stringify(this.view.editing.document))], { type: "application/json" });
    if (!Object.hasOwn(MAKERS, format) && format !== "worksheet") {
      const known = [...Object.keys(MAKERS), "json", "worksheet"].join(", ");
      throw invalid(`There is no export format ${quoted(String(format))}. Use one of ${known}.`);
    }
    const stop = new AbortController();
    for (const signal of [this.life.signal, options.signal]) {
      if (signal?.aborted) stop.abort();
      signal?.addEventListener("abort", () => stop.abort(), { signal: stop.signal });
    }
    try {
      if (format === "worksheet") return await worksheet(options, stop.signal);
      return await MAKERS[format as keyof typeof MAKERS](this.#request(options, stop.signal));
    } finally {
      stop.abort();
    }
  }

  /** Plain letters and digits, so that it is safe in every snippet. The step tells one slide's file from another's. */
  fileName(format: Format, from?: ExportOptions["from"]): string {
    const { place, session, settings } = this.view;
    if (format === "worksheet") return "roundsmith-worksheet.pdf";
    if (settings.practice.value)
      return `roundsmith-${settings.practice.value}-${settings.problem.value}.${format}`;
    const { example, document } = session.source.value;
    const title = (example ?? document.title ?? "").normalize("NFKD").replace(/\p{M}/gu, "").slice(0, 30);
    const index = /^(svg|png)$/.test(format) ? place.page.value : Number(from);
    const [kind, ending] = format === "notes" ? ["notes", "pdf"] : ["", format];
    const words = `roundsmith ${title} ${place.pageAt(index)?.id ?? ""} ${kind}`
      .toLowerCase()
      .match(/[a-z\d]+/g);
    return `${[...new Set(words)].join("-")}.${ending}`;
  }

  #request(options: ExportOptions, signal: AbortSignal): Request {
    const { view } = this;
    const { place, settings } = view;
    const [solved, failure] = [place.solved.value, view.solves.failure.value];
    if (failure || !solved) throw toError(failure ?? { code: "invalid", message: "Nothing is solved yet." });
    const [first, last] = [this.#find(options.from, "first"), this.#find(options.to, "last")];
    if (first > last) throw invalid("The range ends before it starts. Swap “from” and “to”.");
    const { steps } = solved.summary;
    const params = view.params({
      ...(settings.mode.value === "present" && { embed: "1" }),
      ...(options.from !== undefined && { from: steps[first]?.id }),
      ...(options.to !== undefined && { to: steps[last]?.id }),
      ...options.params,
    });
    return {
      solved,
      title: solved.source.document.title ?? "Roundsmith",
      page: place.page.value,
      first,
      last,
      dark: isDark(options.params?.theme || settings.theme.value),
      point: settings.point.value,
      speed: settings.speed.value,
      params,
      signal,
      onProgress: (fraction) => options.onProgress?.(fraction),
      warn: (text) => view.messages.say(text),
    };
  }

  #find(name: string | number | undefined, end: "first" | "last"): number {
    const { place } = this.view;
    const index = name === undefined ? place[end].value : findStep(place.steps.value, name, end);
    if (index === undefined || !place.steps.value[index])
      throw invalid(`This story has no step or chapter ${quoted(String(name))}.`);
    return index;
  }
}
