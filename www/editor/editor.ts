/** The editor: the jobs' bars over the grid, and the buttons that change the instance. */

import type { ReadonlySignal } from "@preact/signals-core";
import { approximate } from "../document.ts";
import { openImport } from "../import/index.ts";
import { capAction } from "../panels/cap.ts";
import { addPattern, withEqualWidths } from "../panels/lab.ts";
import { buildWidths } from "../panels/widths.ts";
import { button, h, setAttributes, setText, type UserAction } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import { icon, iconButton } from "../ui/icons.ts";
import { menuButton } from "../ui/menu.ts";
import type { Editing } from "../view/editing.ts";
import type { Highlights } from "../view/highlights.ts";
import { buildBars } from "./bars.ts";
import type { ColumnSize } from "./column-widths.ts";
import { addJob, addMachine } from "./edits.ts";
import { openNewInstance } from "./forms.ts";
import { buildGrid } from "./grid.ts";
import { JobDecorator } from "./job-decorator.ts";

function labActions(editing: Editing): UserAction[] {
  const { document, beforeLab } = editing;
  const equal = new Set(document.distribution?.map(({ weight }) => approximate(weight))).size > 1 && {
    label: "Give the patterns equal widths",
    run: () => editing.edit(withEqualWidths(document)),
  };
  const leave = beforeLab && {
    label: "Leave the lab",
    run: () => editing.open(beforeLab, { keepStep: true }),
  };
  return [equal, leave].flatMap((action) => action || []);
}

function instanceActions(editing: Editing, machine: string | undefined): UserAction[] {
  const { byMachine } = editing;
  const lab = machine && { label: `Open ${machine} in the lab`, run: () => editing.openInLab(machine) };
  const sizes = !editing.needsSizesByMachine.value && {
    label: byMachine.value ? "One size for each job" : "Sizes by machine and Smith ratios",
    run() {
      byMachine.value = !byMachine.value;
    },
  };
  return [lab, sizes, capAction(editing)].flatMap((action) => action || []);
}

interface EditorDeps {
  readonly dark: ReadonlySignal<boolean>;
  readonly slide: ReadonlySignal<boolean>;
  readonly printing: ReadonlySignal<boolean>;
  readonly columnWidth: ColumnSize;
  readonly highlights: Highlights;
  readonly machineInFocus: ReadonlySignal<string | undefined>;
}

export function buildEditor(
  host: Host,
  editing: Editing,
  { dark, slide, printing, columnWidth, highlights, machineInFocus }: EditorDeps,
): HTMLElement {
  const doc = () => editing.document;
  const historyButton = (direction: "undo" | "redo", label: string) =>
    iconButton(direction, label, () => editing.undoOrRedo(direction));
  const [undo, redo] = [historyButton("undo", "Undo"), historyButton("redo", "Redo")];
  const link = (label: string, run: () => void) => button(label, run, { class: "link" });

  const board = h("div", { class: "board" });
  const decorator = new JobDecorator(dark, highlights.job, editing.dragged);
  const grid = buildGrid(host, editing, decorator, {
    board,
    slide,
    printing,
    columnWidth: columnWidth.pixels,
    nameLength: columnWidth.nameLength,
  });
  board.append(h("div", { class: "columns" }, buildBars(host, editing, decorator, grid.enter), grid.element));

  const addRow = link("", () => editing.edit(doc().distribution ? addPattern(doc()) : addMachine(doc())));
  const actions = () => [
    { label: "New instance…", run: () => openNewInstance(host, editing) },
    ...(doc().machines ? instanceActions(editing, machineInFocus.value) : labActions(editing)),
  ];
  const buttons = h(
    "div",
    { class: "additions page-only" },
    link("+ Job", () => editing.edit(addJob(doc())) && board.scrollTo({ left: board.scrollWidth })),
    addRow,
    link("Import", () => openImport(host, editing, dark)),
    link("Surprise me", () => editing.surprise()),
    menuButton(host.root, [icon("more")], actions, { class: "icon", "aria-label": "More", title: "More" }),
  );

  host.effect(() => {
    setAttributes(undo, { "aria-disabled": !editing.canUndo.value && "true" });
    setAttributes(redo, { "aria-disabled": !editing.canRedo.value && "true" });
    setText(addRow, doc().distribution ? "+ Pattern" : "+ Machine");
  });
  const hint = h("span", { class: "muted page-only" }, "drag to resize");
  const heading = h("div", { class: "heading" }, h("h2", {}, "Jobs"), hint, undo, redo);
  return h("section", { class: "editor" }, heading, board, buildWidths(host, editing), buttons);
}
