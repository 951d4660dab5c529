/** Turns a view, as it stands, into a request for one of the makers of files. */

import { normalize } from "../../pkg/roundsmith.js";
import type { Doc } from "../document.ts";
import type { ExportOptions, Format } from "../element-types.ts";
import { invalid, quoted, toError } from "../engine/failure.ts";
import { talkOnShow } from "../talk/capture.ts";
import { OVERVIEW } from "../talk/step-names.ts";
import { lessonPage, type PlayedPage, withLesson } from "../talk/steps.ts";
import type { Host } from "../ui/host.ts";
import { publicAddress } from "../view/address.ts";
import { isDark } from "../view/color-scheme.ts";
import type { View } from "../view/view.ts";
import { paramsOf } from "../view/view-params.ts";
import { certificate } from "./certificate.ts";
import { fileName } from "./file-name.ts";
import { lessonWith } from "./more-pages.ts";
import { notes } from "./notes.ts";
import { html } from "./page.ts";
import { gif, pdf, png, svg } from "./pictures.ts";
import {
  type Maker,
  type Request,
  requireFigureFormat,
  stopIfCancelled,
  unlessCancelled,
} from "./request.ts";
import { pptx } from "./slides.ts";
import { video } from "./video.ts";
import { worksheet } from "./worksheet.ts";

/** The inputs that a maker can ask for. Its functions wait until the view has settled. */
interface Sources {
  readonly options: ExportOptions;
  readonly signal: AbortSignal;
  document(): Promise<Doc>;
  /** The JSON of what is playing. */
  talk(): Promise<string>;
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
  certificate: ofStory(certificate),
  json: async ({ document }) =>
    new Blob([normalize(JSON.stringify(await document()))], { type: "application/json" }),
  talk: async ({ talk }) => new Blob([await talk()], { type: "application/json" }),
  worksheet: ({ options, signal }) => worksheet(options, signal),
};

/** A story's steps, with the overview before them. */
async function withOverview(
  shown: PlayedPage,
  steps: readonly PlayedPage[],
  signal: AbortSignal,
): Promise<PlayedPage[]> {
  const changes = { listsOverview: true, withOptimum: true };
  const solved = shown.picture && (await lessonWith(shown.picture.solved, changes, signal));
  return [(solved && lessonPage(solved, 0)) ?? shown, ...steps.map((step) => withLesson(step, solved))];
}

export class Exporter {
  constructor(
    private readonly host: Host,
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
    if (options.figure) requireFigureFormat(format);
    const stop = new AbortController();
    const { signal } = stop;
    for (const cause of [this.host.signal, options.signal]) {
      if (cause?.aborted) stop.abort();
      cause?.addEventListener("abort", () => stop.abort(), { signal });
    }
    const settled = () => this.view.settled({ costs: false }).then(() => stopIfCancelled({ signal }));
    const document = () => settled().then(() => this.view.editing.document);
    const talk = () => settled().then(() => talkOnShow(this.view).text);
    const story = () => settled().then(() => this.#request(options, signal, warn));
    const address = options.address ?? publicAddress(this.host.isWholePage);
    try {
      return await unlessCancelled(
        MAKERS[format as Format]({ options: { ...options, address }, signal, document, talk, story }),
        signal,
      );
    } finally {
      stop.abort();
    }
  }

  fileName(format: Format, options: ExportOptions = {}): string {
    return fileName(this.view, format, options);
  }

  async #request(options: ExportOptions, signal: AbortSignal, warn: Request["warn"]): Promise<Request> {
    const { view } = this;
    const { story, settings } = view;
    const [talk, list, shown] = [story.talk.value, story.list.value, story.shownPage.value];
    // A scene that has never been solved is a page that says so. One that fails after an edit would show old numbers.
    const [stale] = view.playback.feeds.value.flatMap(
      ({ solved, subscription }) => ((solved.value || !talk) && subscription.failure.value) || [],
    );
    if (stale || !shown) throw toError(stale ?? { code: "invalid", message: "Nothing is solved yet." });
    const unsolved = story.scenes.value.findIndex(
      ({ given, origin, feed }) => given === origin && !feed.solved.value,
    );
    if (unsolved >= 0)
      warn(`Scene ${unsolved + 1} could not be solved. In its place is a page that says why.`);
    const end = this.#find(options.to, "last");
    const first = this.#find(options.from ?? (end < 0 ? OVERVIEW : undefined), "first");
    if (first > end) throw invalid("The range ends before it starts. Swap “from” and “to”.");
    // A name says what was chosen, and so it is kept. An index does not.
    const names = list.namesOf(first, end);
    const nameOf = (side: "from" | "to") => (typeof options[side] === "string" ? options[side] : names[side]);
    const params = paramsOf(view, {
      ...(/^(present|speaker)$/.test(settings.mode.value) && { embed: "1" }),
      ...(options.from !== undefined && { from: nameOf("from") }),
      ...(options.to !== undefined && { to: nameOf("to") }),
      ...options.params,
    });
    const listed = list.steps.slice(Math.max(0, first), list.withAnswer(end) + 1);
    const figure = !!options.figure;
    const isOneFigure = figure && (options.from ?? options.to) === undefined;
    const steps = isOneFigure ? [shown] : first < 0 ? await withOverview(shown, listed, signal) : listed;
    const named = list.steps[list.find(params.step ?? first) ?? -1];
    const opensOnDetour = story.detour.value && params.step === shown.id;
    const opening = opensOnDetour ? shown : (steps.find((step) => step === named) ?? steps[0]);
    return {
      talk,
      title: (talk ? talk.title : view.editing.document.title) ?? "Roundsmith",
      shown,
      solved: story.solved.value,
      steps,
      opening: opening ?? shown,
      figure,
      dark: isDark(options.params?.theme || settings.theme.value, view.hostIsDark),
      point: settings.point.value,
      speed: settings.speed.value,
      params,
      signal,
      onProgress: (fraction) => options.onProgress?.(fraction),
      warn,
    };
  }

  /** An overview that is not among the steps stands before them, at −1. */
  #find(name: string | number | undefined, end: "first" | "last"): number {
    const { story } = this.view;
    if (name === OVERVIEW && !story.talk.value && story.steps.value[0]?.id !== OVERVIEW) return -1;
    const index = name === undefined ? story[end].value : story.list.value.find(name, end);
    if (index === undefined || !story.steps.value[index])
      throw invalid(story.list.value.describeMissing(String(name)));
    return index;
  }
}
