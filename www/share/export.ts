/** The Export dialog: every kind of file. */

import type { ExportOptions, Format } from "../element-types.ts";
import { encodingFor, whyNoEncoding } from "../export/codecs.ts";
import { button, type Child, h } from "../ui/dom.ts";
import { ignoreSecondClick } from "../ui/double-click.ts";
import type { Host } from "../ui/host.ts";
import type { StoryState } from "../view/story-state.ts";
import { openSavingDialog } from "./dialog.ts";
import { buildRange } from "./range.ts";
import type { Saver } from "./saver.ts";
import { openWorksheet } from "./worksheet.ts";

const CARDS: Record<Format, readonly [name: string, use: string]> = {
  png: ["PNG", "A picture for any slide program"],
  svg: ["SVG", "A vector picture, with its font"],
  pptx: ["PowerPoint (PPTX)", "A slide for each step, with speaker notes"],
  pdf: ["PDF", "A vector page for each step"],
  mp4: ["Video (MP4)", "1080p, with time to read each caption"],
  webm: ["Video (WebM)", "This browser cannot encode H.264 for an MP4"],
  gif: ["GIF", "A few steps in motion, in a loop"],
  notes: ["Lecture notes", "An A4 handout, with the reasons and a glossary"],
  worksheet: ["Worksheet", "Exercises on A4, with room to draw and their answers"],
  html: ["HTML", "This page as it is, in one file"],
  json: ["JSON", "The instance, to import later"],
  certificate: ["Certificate (JSON)", "A proof of the LP’s value"],
  talk: ["Talk (JSON)", "Its scenes and words, to edit later"],
};

function card([name, use]: readonly [string, string], run: () => void): HTMLButtonElement {
  const element = button(h("b", {}, name), run, { class: "card" });
  element.append(" ", h("span", { class: "muted" }, use));
  return ignoreSecondClick(element);
}

export function openExport(host: Host, saver: Saver, story: StoryState): void {
  const dialog = openSavingDialog(host, "Export");
  const range = buildRange(dialog.life, story, () => {});
  const saving = (format: Format, options: () => ExportOptions = () => ({})) =>
    card(CARDS[format], () => saver.save(format, options()));
  const ranged = (format: Format) => saving(format, () => range.names);
  const figure = (format: "pdf" | "svg") =>
    button(format.toUpperCase(), () => saver.save(format, { figure: true, params: { theme: "light" } }), {
      class: "link",
      "aria-label": `Figure as ${format.toUpperCase()}`,
    });
  const figures = h(
    "div",
    { class: "row" },
    h("span", { class: "muted" }, "The picture alone, cropped for a paper:"),
    ignoreSecondClick(figure("pdf")),
    ignoreSecondClick(figure("svg")),
  );
  const pair = (...cards: Child[]) => h("div", { class: "pair" }, ...cards);
  const worksheet = () => {
    dialog.close();
    openWorksheet(host, saver, 1);
  };

  const video = ranged("mp4");
  const offerWhatWorks = async () => {
    if (await encodingFor("mp4")) return;
    if (await encodingFor("webm")) return video.replaceWith(ranged("webm"));
    video.replaceWith(
      Object.assign(
        card(["Video", await whyNoEncoding("mp4")], () => {}),
        { disabled: true },
      ),
    );
  };
  dialog.body.append(
    h("div", { class: "row spread" }, h("h3", {}, "This step"), figures),
    pair(saving("png"), saving("svg")),
    h("div", { class: "row ruled spread" }, h("h3", {}, "A range of steps"), range.whole),
    range.element,
    pair(ranged("pptx"), ranged("pdf"), video, ranged("gif"), ranged("notes")),
    h("h3", { class: "ruled" }, story.talk.value ? "The talk and the instance" : "The instance"),
    h(
      "div",
      { class: "cards" },
      saving("html"),
      saving("json"),
      story.solved.value?.summary.origin !== "given" && saving("certificate"),
      story.talk.value && saving("talk"),
    ),
    h("h3", { class: "ruled" }, "For a class"),
    card(CARDS.worksheet, worksheet),
  );
  void offerWhatWorks();
}
