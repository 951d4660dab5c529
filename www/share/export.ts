/** The Export dialog: every kind of file. */

import type { ExportOptions, Format } from "../element-types.ts";
import type { Exporter } from "../export/exporter.ts";
import { openDialog } from "../ui/dialog.ts";
import { button, h } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import type { Place } from "../view/place.ts";
import { buildRange } from "./range.ts";
import { buildSaver } from "./saving.ts";
import styles from "./share.css";

const USES: Record<Format, string> = {
  png: "A picture for any slide program",
  svg: "A vector picture, with its font",
  pdf: "A vector page for each step",
  gif: "The steps in motion",
  notes: "An A4 handout, with the reasons and a glossary",
  html: "This page in one file, as it is now",
  json: "The jobs and machines, to import later",
};

export function openExport(host: Host, exporter: Exporter, place: Place): void {
  host.addStyles(styles);
  const dialog = openDialog(host, "Export");
  const saver = buildSaver(exporter, dialog.signal);
  const range = buildRange(place, () => {});
  const cards = (formats: Format[], options: () => ExportOptions = () => ({})) => {
    const card = (format: Format) => {
      const element = button(
        h("b", {}, format === "notes" ? "Lecture notes" : format.toUpperCase()),
        () => saver.save(format, options()),
        {
          class: "card",
        },
      );
      element.append(" ", h("span", { class: "muted" }, USES[format]));
      return element;
    };
    return h("div", { class: "pair" }, ...formats.map(card));
  };
  dialog.body.parentElement?.classList.add("share");
  dialog.body.append(
    h("h3", {}, "This step"),
    cards(["png", "svg"]),
    h("h3", { class: "ruled" }, "A range of steps"),
    range.element,
    cards(["pdf", "gif", "notes"], () => ({ from: range.first, to: range.last })),
    h("h3", { class: "ruled" }, "The instance"),
    cards(["html", "json"]),
    saver.element,
  );
}
