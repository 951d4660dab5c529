/** The Export dialog: every kind of file. */

import type { ExportOptions, Format } from "../element-types.ts";
import type { Exporter } from "../export/exporter.ts";
import { button, h } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import type { Place } from "../view/place.ts";
import { buildRange } from "./range.ts";
import { openSavingDialog } from "./saving.ts";
import { openWorksheet } from "./worksheet.ts";

const USES: Record<Format, string> = {
  png: "A picture for any slide program",
  svg: "A vector picture, with its font",
  pdf: "A vector page for each step",
  gif: "The steps in motion",
  notes: "An A4 handout, with the reasons and a glossary",
  worksheet: "Exercises on A4, with room to draw and their answers",
  html: "This page in one file, as it is now",
  json: "The jobs and machines, to import later",
};

const NAMES: Partial<Record<Format, string>> = { notes: "Lecture notes", worksheet: "Worksheet" };

export function openExport(host: Host, exporter: Exporter, place: Place): void {
  const { dialog, saver } = openSavingDialog(host, exporter, "Export");
  const range = buildRange(place, () => {});
  const card = (format: Format, run: () => void) => {
    const element = button(h("b", {}, NAMES[format] ?? format.toUpperCase()), run, { class: "card" });
    element.append(" ", h("span", { class: "muted" }, USES[format]));
    return element;
  };
  const cards = (formats: Format[], options: () => ExportOptions = () => ({})) =>
    h(
      "div",
      { class: "pair" },
      ...formats.map((format) => card(format, () => saver.save(format, options()))),
    );
  const worksheet = () => {
    dialog.close();
    openWorksheet(host, exporter, 1);
  };
  dialog.body.append(
    h("h3", {}, "This step"),
    cards(["png", "svg"]),
    h("h3", { class: "ruled" }, "A range of steps"),
    range.element,
    cards(["pdf", "gif", "notes"], () => ({ from: range.first, to: range.last })),
    h("h3", { class: "ruled" }, "The instance"),
    cards(["html", "json"]),
    h("h3", { class: "ruled" }, "For a class"),
    card("worksheet", worksheet),
    saver.element,
  );
}
