/** `roundsmith export`: the page's own makers of files, given a request that is built from the command line. */

import { readFile, writeFile } from "node:fs/promises";
import { extname } from "node:path";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { callHere } from "../engine/calls.ts";
import { invalid, quoted } from "../engine/failure.ts";
import { readSeed } from "../engine/seed.ts";
import { certificate } from "../export/certificate.ts";
import { onOwnStage } from "../export/drawing.ts";
import { handout } from "../export/handout.ts";
import { PNG_ZOOM, pdf, svg } from "../export/pictures.ts";
import { presentation } from "../export/pptx/of-range.ts";
import { PNG_ZOOM as SLIDE_ZOOM } from "../export/pptx/shapes.ts";
import { type Maker, type Request, requireFigureFormat } from "../export/request.ts";
import { StepList } from "../talk/step-list.ts";
import { CHAPTERS, OVERVIEW, type RangeSide, runOf } from "../talk/step-names.ts";
import type { PlayedPage } from "../talk/steps.ts";
import { type LoadedTalk, readTalk } from "../talk/talk.ts";
import { fileFailure, type Input, readInput } from "./input.ts";
import type { Flags } from "./options.ts";
import { solveSteps } from "./solve.ts";
import { print, showProgress, warn } from "./terminal.ts";

let rasteriserLoaded: Promise<void> | undefined;

async function rasterise(svg: string, zoom: number): Promise<Uint8Array<ArrayBuffer>> {
  rasteriserLoaded ??= readFile(new URL("resvg.wasm", import.meta.url)).then(initWasm);
  await rasteriserLoaded;
  const drawing = new Resvg(svg, { fitTo: { mode: "zoom", value: zoom } });
  const image = drawing.render();
  const png = new Uint8Array(image.asPng());
  for (const object of [image, drawing]) object.free();
  return png;
}

/** The rasteriser has no fonts, and our own has been turned into outlines. */
function warnOfLostText(svg: string): void {
  if (svg.includes("<text"))
    warn("The PNG leaves out a label with characters that its font lacks. SVG has them.");
}

const MAKERS: Record<string, Maker> = {
  svg,
  pdf,
  certificate,
  png: onOwnStage(async ({ pages, shown, view, figure }) => {
    const outlines = pages.stage.outlinedSvg(pages.request(shown), view, figure);
    warnOfLostText(outlines);
    return new Blob([await rasterise(outlines, PNG_ZOOM)]);
  }),
  pptx: presentation((_drawing, _step, svg) => rasterise(svg, SLIDE_ZOOM)),
  // The notes on a single step have just that page.
  notes: (request) =>
    handout(request, !request.talk && request.steps.length > 1, async (name, args) => callHere(name, args)),
};

/** The options that choose how an instance is shown. A talk's scenes choose for themselves. */
const SCENE_OPTIONS = ["why", "quiz", "machine", "solution", "seed"] as const;

/** An instance's pages, as a talk of one scene. Reading it as a talk checks the options. */
function talkOfInstance(input: Exclude<Input, { talk: unknown }>, flags: Flags): LoadedTalk {
  const { step, from, to, why, quiz, machine, solution } = flags;
  const seed = flags.seed === undefined ? undefined : (readSeed(flags.seed) ?? flags.seed);
  const instance = input.example ? { example: input.example } : { document: input.document };
  const scene = { ...instance, step, from, to, why, quiz, machine, solution, seed };
  try {
    return readTalk(JSON.stringify({ talk: 1, title: input.document.title, scenes: [scene] }));
  } catch (error) {
    const { message } = error as Error;
    throw invalid(message.replace(/^"(\w+)" of scene 1/, "--$1").replace(/^Scene 1/, "The range"));
  }
}

/** A talk's scene falls back to the nearest page if its instance lacks one. A figure must be the one that was asked for. */
function requirePage(steps: readonly PlayedPage[], step: string | undefined): void {
  const id = steps[0]?.id ?? "";
  if (step !== undefined && !CHAPTERS.includes(step) && ![id, `${runOf(id)}-last`].includes(step))
    throw invalid(`This instance has no step ${quoted(step)}. The nearest is ${quoted(id)}.`);
}

function rangeOfTalk(steps: readonly PlayedPage[], { step, from = step, to }: Flags): PlayedPage[] {
  const list = new StepList(steps, true);
  const find = (name: string, end: RangeSide) => {
    const index = list.find(name, end);
    if (index === undefined) throw invalid(list.describeMissing(name));
    return index;
  };
  const first = from === undefined ? 0 : find(from, "first");
  const last = step !== undefined ? first : to === undefined ? steps.length - 1 : find(to, "last");
  if (first > last) throw invalid("The range ends before it starts. Swap --from and --to.");
  return steps.slice(first, list.withAnswer(last) + 1);
}

async function requestFor(format: string, flags: Flags): Promise<Request> {
  const { from, to, theme = "light", figure = false } = flags;
  if (theme !== "light" && theme !== "dark") throw invalid("--theme must be light or dark.");
  if (flags.step !== undefined && (from ?? to) !== undefined)
    throw invalid("Give either --step, or --from and --to.");
  if (figure) requireFigureFormat(format);
  const isOnePage = format === "svg" || format === "png" || (figure && (from ?? to) === undefined);
  const input = await readInput(flags);
  const isTalk = "talk" in input;
  const unused = SCENE_OPTIONS.find((name) => isTalk && flags[name] !== undefined);
  if (unused) throw invalid(`A talk's scenes have their own options, so leave out --${unused}.`);
  if (!isTalk) input.notes.forEach(warn);

  const step = flags.step ?? (isOnePage && !isTalk && from === undefined ? OVERVIEW : undefined);
  const talk = isTalk ? input.talk : talkOfInstance(input, { ...flags, ...(step && { step }) });
  const all = solveSteps(talk.scenes, format === "pptx");
  if (!isTalk) requirePage(all, step);
  const steps = (isTalk ? rangeOfTalk(all, flags) : all).slice(0, isOnePage ? 1 : undefined);
  const shown = steps[0] as PlayedPage;
  return {
    talk: isTalk ? talk : undefined,
    title: talk.title ?? "Roundsmith",
    shown,
    solved: steps.find(({ picture }) => picture)?.picture?.solved,
    steps,
    opening: shown,
    figure,
    dark: theme === "dark",
    point: talk.scenes[shown.scene]?.point,
    speed: 1,
    params: {},
    signal: new AbortController().signal,
    onProgress: showProgress,
    warn,
  };
}

export async function exportFile(flags: Flags): Promise<void> {
  const { out } = flags;
  if (out === undefined) throw invalid("Name the file to write, as in --out figure.svg.");
  const format = flags.format ?? extname(out).slice(1).toLowerCase();
  const make = Object.hasOwn(MAKERS, format) && MAKERS[format];
  if (!make)
    throw invalid(
      `There is no format ${quoted(format)}. Give --format, one of ${Object.keys(MAKERS).join(", ")}.`,
    );
  const bytes = new Uint8Array(await (await make(await requestFor(format, flags))).arrayBuffer());
  if (out === "-") return print(bytes);
  await writeFile(out, bytes).catch((error) => Promise.reject(fileFailure("write", out, error)));
}
