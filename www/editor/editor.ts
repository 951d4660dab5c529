/** The editor: the jobs' bars over the grid, and the buttons that change the instance. */

import type { App } from "../app.ts";
import { toFailure } from "../core/calls.ts";
import type { PageState } from "../core/store.ts";
import type { Action } from "../host.ts";
import { openImport } from "../import/index.ts";
import { addPattern } from "../panels/lab.ts";
import { button, clamp, h, setAttributes, setStyles, setText } from "../ui/dom.ts";
import { icon } from "../ui/icons.ts";
import { menuButton } from "../ui/menu.ts";
import { buildBars } from "./bars.ts";
import { addJob, addMachine } from "./edits.ts";
import { openInLab } from "./forms.ts";
import { buildGrid } from "./grid.ts";
import { showsSizesByMachine } from "./rows.ts";
import { barSize, brief } from "./sizes.ts";

/** Widths in the editor's units, which are pixels except on a slide. */
function measures(state: PageState) {
  const { jobs, machines = [], distribution } = state.source.document;
  const longest = (texts: string[]) => Math.max(0, ...texts.map((text) => text.length));
  const sizes = jobs.flatMap((job) =>
    typeof job.size === "object" ? Object.values(job.size) : [barSize(job)],
  );
  const characters = Math.max(longest(sizes.map(brief)), Math.min(longest(jobs.map(({ name }) => name)), 5));
  const slide = state.mode !== "page";
  const least = Math.max(slide ? 19 : 25, characters * 8 + 3);
  const ratios = showsSizesByMachine(state) || machines.some(({ smithRatio }) => smithRatio !== undefined);
  const names = clamp(longest(machines.map(({ name }) => name)) * 8 + 14, 34, 80) + (ratios ? 28 : 0);
  const gutter = distribution ? (slide ? 38 : 44) : slide ? 0 : names;
  const room = slide ? 160 : 282;
  const pitch = clamp(Math.floor((room - gutter) / jobs.length), least, Math.max(least, slide ? 30 : 44));
  return { gutter, pitch, count: jobs.length };
}

export async function surprise(app: App): Promise<void> {
  const { source } = app.state;
  try {
    const text = await app.call("surprise", [Math.floor(Math.random() * 1e6)]);
    if (app.state.source === source) app.open({ document: JSON.parse(text) }, { keepStep: true });
  } catch (error) {
    app.fail(toFailure(error));
  }
}

function ownActions(app: App): Action[] {
  const { state } = app;
  const { summary } = state.solved ?? {};
  const machine = summary?.machines[summary.focus];
  if (!state.source.document.machines) return [];
  const actions = machine
    ? [{ label: `Open ${machine} in the lab`, run: () => void openInLab(app, machine) }]
    : [];
  const switchable = !showsSizesByMachine({ ...state, byMachine: false });
  const label = state.byMachine ? "One size for each job" : "Sizes by machine and Smith ratios";
  return switchable
    ? [...actions, { label, run: () => app.store.set({ byMachine: !state.byMachine }) }]
    : actions;
}

/** `widths` is the lab's strip, which sits between the grid and the buttons. */
export function buildEditor(app: App, widths: HTMLElement): HTMLElement {
  const doc = () => app.state.source.document;
  const travel = (direction: "undo" | "redo", label: string) =>
    button(icon(direction), () => app.travel(direction), {
      class: "icon",
      "aria-label": label,
      title: label,
    });
  const [undo, redo] = [travel("undo", "Undo"), travel("redo", "Redo")];
  const link = (label: string, run: () => void) => button(label, run, { class: "link" });

  const board = h("div", { class: "board" });
  let sizes = measures(app.state);
  app.watch(
    (state) => [state.source, state.dragged, state.byMachine, state.mode],
    (state) => {
      if (state.dragged !== undefined) return;
      sizes = measures(state);
      setStyles(app.root, { "--gutters": sizes.gutter, "--pitches": sizes.pitch, "--jobs": sizes.count });
    },
  );
  const grid = buildGrid(app, board, () => sizes.pitch * app.state.unit);
  board.append(h("div", { class: "sheet" }, buildBars(app), grid));

  const addRow = link("", () => app.edit(doc().distribution ? addPattern(doc()) : addMachine(doc())));
  const actions = () => [...ownActions(app), ...app.offers.flatMap((offer) => offer(app.state))];
  const buttons = h(
    "div",
    { class: "additions page-only" },
    link("+ Job", () => app.edit(addJob(doc())) && board.scrollTo({ left: board.scrollWidth })),
    addRow,
    link("Import", () => openImport(app)),
    link("Surprise me", () => void surprise(app)),
    menuButton(app.root, [icon("more")], actions, { class: "icon", "aria-label": "More", title: "More" }),
  );

  app.watch(
    (state) => [state.canUndo, state.canRedo, !state.source.document.distribution],
    ({ canUndo, canRedo, source }) => {
      setAttributes(undo, { "aria-disabled": !canUndo && "true" });
      setAttributes(redo, { "aria-disabled": !canRedo && "true" });
      setText(addRow, source.document.distribution ? "+ Pattern" : "+ Machine");
    },
  );
  const hint = h("span", { class: "muted page-only" }, "drag to resize");
  const heading = h("div", { class: "heading" }, h("h2", {}, "Jobs"), hint, undo, redo);
  return h("section", { class: "editor" }, heading, board, widths, buttons);
}
