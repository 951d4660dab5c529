/** Turns a view, as it stands, into a request for one of the makers of files. */

import { normalize } from "../../pkg/roundsmith.js";
import type { Doc } from "../document.ts";
import type { ExportOptions, Format } from "../element-types.ts";
import { invalid, quoted, toError } from "../engine/failure.ts";
import { call } from "../engine/pool.ts";
import type { Lifetime } from "../lifetime.ts";
import { isDark } from "../view/appearance.ts";
import { findStep, OVERVIEW } from "../view/steps.ts";
import type { View } from "../view/view.ts";
import { notes } from "./notes.ts";
import { html } from "./page.ts";
import { gif, pdf, png, svg } from "./pictures.ts";
import { type Maker, type Request, stopIfCancelled } from "./request.ts";
import { pptx } from "./slides.ts";
import { video } from "./video.ts";
import { worksheet } from "./worksheet.ts";

/** The inputs that a maker can ask for. `document` and `story` wait until the view has settled. */
interface Sources {
  readonly options: ExportOptions;
  readonly signal: AbortSignal;
  document(): Promise<Doc>;
  story(): Promise<Request>;
}

const ofStory = (make: Maker) => async (sources: Sources) => make(await sources.story());

const MAKERS: Record<Format, (sources: Sources) => Promise<Blob>> = {
  svg: ofStory(svg),
  png: ofStory(png),
  pdf: ofStory(pdf),
  gif: ofStory(gif),
  pptx: ofStory(pptx),
  mp4: ofStory(video("mp4")),
  webm: ofStory(video("webm")),
  html: ofStory(html),
  notes: ofStory(notes),
  json: async ({ document }) =>
    new Blob([normalize(JSON.stringify(await document()))], { type: "application/json" }),
  worksheet: ({ options, signal }) => worksheet(options, signal),
};

/** The same request, on the lesson that has the overview as its first step. */
async function withOverviewListed(request: Request): Promise<Request> {
  const { solved, page, first, last, signal } = request;
  const listed = { ...solved.request, listsOverview: true, withOptimum: true };
  const payload = await call("tell", [listed, () => {}], {
    signal,
    urgency: "costs",
    affinity: solved.affinity,
  });
  const isOnOverview = solved.unlisted[page - solved.steps.length]?.id === OVERVIEW;
  return {
    ...request,
    solved: { ...solved, ...payload, request: listed },
    page: isOnOverview ? 0 : page + 1,
    first: first + 1,
    last: last + 1,
  };
}

export class Exporter {
  constructor(
    private readonly life: Lifetime,
    private readonly view: View,
  ) {}

  /** `warn` is told of any flaw in the file. By default the view shows it over the stage. */
  async make(
    format: string,
    options: ExportOptions = {},
    warn = (text: string) => this.view.messages.say(text),
  ): Promise<Blob> {
    if (!Object.hasOwn(MAKERS, format)) {
      const known = Object.keys(MAKERS).join(", ");
      throw invalid(`There is no export format ${quoted(String(format))}. Use one of ${known}.`);
    }
    const stop = new AbortController();
    const { signal } = stop;
    for (const cause of [this.life.signal, options.signal]) {
      if (cause?.aborted) stop.abort();
      cause?.addEventListener("abort", () => stop.abort(), { signal });
    }
    const settled = () => this.view.settled({ costs: false }).then(() => stopIfCancelled({ signal }));
    const document = () => settled().then(() => this.view.editing.document);
    const story = () => settled().then(() => this.#request(options, signal, warn));
    try {
      return await MAKERS[format as Format]({ options, signal, document, story });
    } finally {
      stop.abort();
    }
  }

  /** Plain letters and digits, so that it is safe in every snippet. The step tells one slide's file from another's. */
  fileName(format: Format, from?: ExportOptions["from"]): string {
    const { story, session, settings } = this.view;
    if (format === "worksheet") return "roundsmith-worksheet.pdf";
    if (settings.practice.value)
      return `roundsmith-${settings.practice.value}-${settings.problem.value}.${format}`;
    const { example, document } = session.source.value;
    const title = (document.title ? (example ?? document.title) : "")
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .slice(0, 30);
    const index = /^(svg|png)$/.test(format) ? story.page.value : Number(from);
    const id = from === OVERVIEW ? from : story.pageAt(index)?.id;
    const [kind, ending] = format === "notes" ? ["notes", "pdf"] : ["", format];
    const words = `roundsmith ${title} ${id ?? ""} ${kind}`.toLowerCase().match(/[a-z\d]+/g);
    return `${[...new Set(words)].join("-")}.${ending}`;
  }

  async #request(options: ExportOptions, signal: AbortSignal, warn: Request["warn"]): Promise<Request> {
    const { view } = this;
    const { story, settings } = view;
    const [shown, failure] = [story.solved.value, view.subscription.failure.value];
    if (failure || !shown) throw toError(failure ?? { code: "invalid", message: "Nothing is solved yet." });
    const last = this.#find(options.to, "last");
    const first = this.#find(options.from ?? (last < 0 ? OVERVIEW : undefined), "first");
    if (first > last) throw invalid("The range ends before it starts. Swap “from” and “to”.");
    const idAt = (index: number) => shown.steps[index]?.id ?? OVERVIEW;
    const params = view.params({
      ...(settings.mode.value === "present" && { embed: "1" }),
      ...(options.from !== undefined && { from: idAt(first) }),
      ...(options.to !== undefined && { to: idAt(last) }),
      ...options.params,
    });
    const request: Request = {
      solved: shown,
      title: shown.source.document.title ?? "Roundsmith",
      page: story.page.value,
      first,
      last,
      dark: isDark(options.params?.theme || settings.theme.value),
      point: settings.point.value,
      speed: settings.speed.value,
      params,
      signal,
      onProgress: (fraction) => options.onProgress?.(fraction),
      warn,
    };
    return first < 0 ? withOverviewListed(request) : request;
  }

  /** An overview that is not among the steps stands before them, at −1. */
  #find(name: string | number | undefined, end: "first" | "last"): number {
    const { story } = this.view;
    if (name === OVERVIEW && story.steps.value[0]?.id !== OVERVIEW) return -1;
    const index = name === undefined ? story[end].value : findStep(story.steps.value, name, end);
    if (index === undefined || !story.steps.value[index])
      throw invalid(`This story has no step or chapter ${quoted(String(name))}.`);
    return index;
  }
}
