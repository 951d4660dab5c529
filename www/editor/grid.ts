/**
 * The grid of job names and cells. Only the visible columns are in the DOM, because there can be 8,192 cells.
 */

import { computed, type ReadonlySignal } from "@preact/signals-core";
import { machineNames } from "../document.ts";
import { patternRows } from "../panels/lab.ts";
import { button, clamp, fill, h, setAttributes, setStyles, setText } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import type { Editing } from "../view/editing.ts";
import { openJobForm } from "./forms.ts";
import type { JobDecorator } from "./job-decorator.ts";
import { labelsFor } from "./names.ts";
import { type GridRow, machineRows, showsSizesByMachine } from "./rows.ts";

const OVERSCAN_COLUMNS = 3;
/** The total width of the columns that fit on a printed page, in pixels before the print scales them down. */
const PAPER_WIDTH = 1600;
const MOVES: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface GridDeps {
  /** The scroll container around the grid. */
  readonly board: HTMLElement;
  /** The width of a column, in pixels. */
  readonly columnWidth: ReadonlySignal<number>;
  /** A slide has no rows for machines. */
  readonly slide: ReadonlySignal<boolean>;
  readonly printing: ReadonlySignal<boolean>;
}

export function buildGrid(
  host: Host,
  editing: Editing,
  decorator: JobDecorator,
  { board, columnWidth, slide, printing }: GridDeps,
): HTMLElement {
  const heads = h("div", { class: "heads" }, h("div", { class: "corner" }));
  const grid = h("div", { class: "grid", role: "group" }, heads);
  const columns = new Map<number, HTMLElement>();
  let rows: GridRow[] = [];
  /**
   * The one cell that Tab stops at (a roving tabindex). Column −1 holds the rows' names, and row −1 the jobs'
   * names.
   */
  let active = { column: 0, row: 0 };

  const jobs = () => editing.document.jobs;
  const jobLabels = labelsFor(() => jobs().map(({ name }) => name), 5, 4);
  const machineLabels = labelsFor(() => machineNames(editing.document), 9, 8);
  const buttonAt = (column: number, row: number) =>
    (column < 0 ? heads : columns.get(column))?.children[row + 1] as HTMLElement | undefined;

  const makeButton = (column: number, row: number) => {
    const press = () => {
      const job = jobs()[column];
      if (row < 0) openJobForm(host, editing, column);
      else if (job) rows[row]?.press(job, column, element);
      else rows[row]?.open();
    };
    const element = button(undefined, press, { class: column < 0 ? "head" : row < 0 ? "name" : "cell" });
    element.addEventListener("focus", () => {
      buttonAt(active.column, active.row)?.setAttribute("tabindex", "-1");
      element.setAttribute("tabindex", "0");
      active = { column, row };
    });
    return element;
  };

  const showColumn = (element: HTMLElement, column: number) => {
    while (element.children.length > rows.length + 1) element.lastElementChild?.remove();
    while (element.children.length <= rows.length)
      element.append(makeButton(column, element.children.length - 1));
    const job = jobs()[column];
    for (let row = column < 0 ? 0 : -1; row < rows.length; row++) {
      const [target, line] = [buttonAt(column, row), rows[row]];
      if (!target) continue;
      setAttributes(target, { tabindex: column === active.column && row === active.row ? 0 : -1 });
      if (job && line) {
        const { on, label, text } = line.cell(job);
        const pressed = text === undefined && String(on);
        setAttributes(target, {
          "aria-label": label,
          "aria-pressed": pressed,
          class: on ? "cell on" : "cell",
        });
        setText(target, text ?? "");
      } else if (job) {
        setAttributes(target, {
          "aria-label": `Edit job ${job.name}`,
          title: `${job.name}: rename or remove`,
        });
        setText(target, jobLabels.value[column] ?? job.name);
      } else if (line) {
        const text = machineLabels.value[row] ?? line.text;
        if (target.title === line.label && target.firstChild?.textContent === text) continue;
        setAttributes(target, { "aria-label": line.label, title: line.label });
        fill(target, h("span", {}, text), line.suffix && h("small", {}, ` ${line.suffix}`));
      }
    }
  };

  const render = () => {
    const count = jobs().length;
    active = { column: Math.min(active.column, count - 1), row: Math.min(active.row, rows.length - 1) };
    if (active.column < 0 && active.row < 0) active.column = 0;
    const from = printing.value ? 0 : Math.floor(scrolled / columnWidth.value) - OVERSCAN_COLUMNS;
    const to =
      Math.ceil((scrolled + (printing.value ? PAPER_WIDTH : width)) / columnWidth.value) + OVERSCAN_COLUMNS;
    showColumn(heads, -1);
    for (let column = 0; column < Math.max(count, ...columns.keys()) + 1; column++) {
      let element = columns.get(column);
      if (column >= count || ((column < from || column > to) && column !== active.column)) {
        columns.delete(column);
        element?.remove();
        continue;
      }
      if (!element) {
        element = grid.appendChild(h("div", { class: "column" }));
        columns.set(column, element);
        setStyles(element, { "--column": column });
        decorator.attach(element, column);
      }
      showColumn(element, column);
    }
  };

  // The scroll offset and width are cached, because reading them during an edit would force a layout.
  let [scrolled, width] = [0, 400];
  const onViewportChange = () => {
    [scrolled, width] = [board.scrollLeft, board.clientWidth];
    board.classList.toggle("more", scrolled + width < board.scrollWidth - 2);
    render();
  };
  board.addEventListener("scroll", onViewportChange, { passive: true });
  host.onResize([board, grid], onViewportChange);

  grid.addEventListener("keydown", (event) => {
    const move = MOVES[event.key];
    if (!move || event.altKey || event.metaKey) return;
    event.preventDefault();
    const column = clamp(active.column + move[0], -1, jobs().length - 1);
    const row = clamp(active.row + move[1], -1, rows.length - 1);
    if (column < 0 && row < 0) return;
    active = { column, row };
    render();
    buttonAt(column, row)?.focus();
  });

  const { source, dragged, byMachine } = editing;
  // A drag changes no cell, unless the cells show sizes.
  const shown = computed(
    () => (dragged.value === undefined || showsSizesByMachine(source.value, byMachine.value)) && source.value,
  );
  host.watch([shown, byMachine, slide, columnWidth, printing], () => {
    const lab = editing.document.distribution !== undefined;
    rows = lab ? patternRows(host, editing) : slide.value ? [] : machineRows(host, editing);
    setAttributes(grid, { "aria-label": lab ? "The jobs of each pattern" : "Where each job may run" });
    render();
  });
  host.watch([decorator.dark], () => {
    for (const [column, element] of columns) decorator.paint(element, column);
  });
  return grid;
}
