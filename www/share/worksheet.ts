/** The Worksheet dialog: which exercises, and how many variants. */

import { exerciseKinds } from "../../pkg/roundsmith.js";
import { MOST_VARIANTS } from "../export/worksheet.ts";
import type { ExerciseKind } from "../library-types.ts";
import { button, h } from "../ui/dom.ts";
import { ignoreSecondClick } from "../ui/double-click.ts";
import type { Host } from "../ui/host.ts";
import { openSavingDialog } from "./dialog.ts";
import type { Saver } from "./saver.ts";

export function openWorksheet(host: Host, saver: Saver, firstSeed: number): void {
  const dialog = openSavingDialog(host, "Worksheet");
  const boxes = exerciseKinds().map(([kind, title]) => ({
    kind: kind as ExerciseKind,
    title,
    box: h("input", { type: "checkbox", checked: true }),
  }));
  const variants = h("input", { type: "number", min: 1, max: MOST_VARIANTS, value: 1 });
  const seed = h("input", { type: "number", min: 0, value: firstSeed });
  const save = () =>
    saver.save("worksheet", {
      kinds: boxes.filter(({ box }) => box.checked).map(({ kind }) => kind),
      variants: variants.valueAsNumber,
      seed: seed.valueAsNumber,
    });
  dialog.body.append(
    h(
      "p",
      { class: "muted" },
      "An A4 PDF of problems with room to draw. The answers follow, on pages of their own.",
    ),
    h(
      "div",
      { class: "pair switches", role: "group", "aria-label": "Exercises" },
      ...boxes.map(({ title, box }) => h("label", {}, box, title)),
    ),
    h(
      "div",
      { class: "pair" },
      h("label", { class: "field" }, "Variants", variants),
      h("label", { class: "field" }, "Number of the first", seed),
    ),
    h("div", { class: "row" }, ignoreSecondClick(button("Save the PDF", save, { class: "button primary" }))),
  );
}
