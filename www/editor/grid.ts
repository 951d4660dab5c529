/**
 * The grid of job names and cells. Only the visible columns are in the DOM, because there can be 8,192 cells.
 */

import { computed, type ReadonlySignal } from "@preact/signals-core";
import { type DocJob, machineNames } from "../document.ts";
import { patternRows } from "../panels/lab.ts";
import { button, fill, h, setAttributes, setStyles, setText } from "../ui/dom.ts";
import { editInPlace, isDeleteKey, moveOn, typedBy } from "../ui/field.ts";
import type { Host } from "../ui/host.ts";
import type { Editing } from "../view/editing.ts";
import { type GridPosition, moved } from "./grid-moves.ts";
import type { JobDecorator } from "./job-decorator.ts";
import { labelsFor, withVisibleText } from "./names.ts";
import { type GridEntry, type GridRow, jobNameEntry, machineRows } from "./rows.ts";

const OVERSCAN_COLUMNS = 3;
/** The total width of the columns that fit on a printed page, in pixels before the print scales them down. */
const PAPER_WIDTH = 1600;

interface GridDeps {
  /** The scroll container around the grid. */
  readonly board: HTMLElement;
  /** The width of a column, in pixels. */
  readonly columnWidth: ReadonlySignal<number>;
  /** How many characters of a job's name fit in its column. */
  readonly nameLength: ReadonlySignal<number>;
  /** A slide has no rows for machines. */
  readonly slide: ReadonlySignal<boolean>;
  readonly printing: ReadonlySignal<boolean>;
}

export interface Grid {
  readonly element: HTMLElement;
  /** Puts the focus on the first cell, if there is one, to go on typing. */
  enter(): void;
}

/** A column in the DOM, and what it was last drawn from. */
interface Column {
  readonly element: HTMLElement;
  job?: DocJob | undefined;
  label?: string | undefined;
  rows?: readonly GridRow[];
}

export function buildGrid(
  host: Host,
  editing: Editing,
  decorator: JobDecorator,
  { board, columnWidth, nameLength, slide, printing }: GridDeps,
): Grid {
  const heads: Column = { element: h("div", { class: "heads" }, h("div", { class: "corner" })) };
  const grid = h("div", { class: "grid", role: "group" }, heads.element);
  const columns = new Map<number, Column>();
  let rows: GridRow[] = [];
  /** The one cell that Tab stops at when it comes from outside (a roving tabindex). */
  let active: GridPosition = { column: 0, row: 0 };
  let tabStop: HTMLElement | undefined;
  /** Tab goes from cell to cell only once the grid has been used, so that it can pass a large one in one press. */
  let inUse = false;
  /** The column in which the current run of Tabs began. */
  let rowStart: number | undefined;

  const jobs = () => editing.document.jobs;
  const jobLabels = labelsFor(
    () => jobs().map(({ name }) => name),
    () => nameLength.value,
  );
  const machineLabels = labelsFor(
    () => machineNames(editing.document),
    () => 9,
  );
  const buttonAt = ({ column, row }: GridPosition) =>
    (column < 0 ? heads : columns.get(column))?.element.children[row + 1] as HTMLElement | undefined;
  const entryAt = ({ column, row }: GridPosition): GridEntry | undefined => {
    const job = jobs()[column];
    if (!job) return rows[row]?.head();
    return row < 0 ? jobNameEntry(host, editing, job, column) : rows[row]?.entry(job, column);
  };

  const activate = (position: GridPosition) => {
    active = position;
    render();
    return buttonAt(active);
  };
  /** Makes the cell that a key leads to the active one, and returns it. */
  const move = (event: KeyboardEvent) => {
    const to = moved(active, event, { columns: jobs().length, rows: rows.length, rowStart });
    rowStart = event.key === "Tab" && to?.row === active.row ? (rowStart ?? active.column) : undefined;
    return to && activate(to);
  };

  const startTyping = (typed?: string) => {
    const [field, anchor] = [entryAt(active)?.field, buttonAt(active)];
    if (!field || !anchor) return;
    const onward = (event: KeyboardEvent) => {
      inUse = true;
      moveOn(move(event), () => entryAt(active)?.press || startTyping());
    };
    // In a field that was opened to correct its text, the left and right arrows move the caret.
    const savingKeys = typed === undefined ? /^Arrow(Up|Down)$/ : /^Arrow/;
    editInPlace(host.root, anchor, { ...field, typed, savingKeys, onward }, field.save);
  };

  const makeButton = (position: GridPosition) => {
    const press = () => {
      activate(position);
      [inUse, rowStart] = [true, undefined];
      (entryAt(position)?.press ?? startTyping)();
    };
    const kind = position.column < 0 ? "head" : position.row < 0 ? "name" : "cell";
    const element = button(undefined, press, { class: kind, tabindex: -1 });
    element.addEventListener("focus", () => activate(position));
    return element;
  };

  const showColumn = (shown: Column, column: number) => {
    const [{ element }, job, label] = [shown, jobs()[column], jobLabels.value[column]];
    if (shown.rows === rows && shown.job === job && shown.label === label) return;
    Object.assign(shown, { rows, job, label });
    while (element.children.length > rows.length + 1) element.lastElementChild?.remove();
    while (element.children.length <= rows.length)
      element.append(makeButton({ column, row: element.children.length - 1 }));
    for (let row = column < 0 ? 0 : -1; row < rows.length; row++) {
      const [target, line] = [buttonAt({ column, row }), rows[row]];
      if (!target) continue;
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
          "aria-label": withVisibleText(`Edit job ${job.name}`, label ?? job.name),
          title: `${job.name}: rename or remove`,
        });
        setText(target, label ?? job.name);
      } else if (line) {
        const text = machineLabels.value[row] ?? line.text;
        setAttributes(target, {
          "aria-label": withVisibleText(line.label, `${text} ${line.suffix ?? ""}`.trim()),
          title: line.label,
        });
        fill(target, h("span", {}, text), line.suffix && h("small", {}, ` ${line.suffix}`));
      }
    }
  };

  function render(): void {
    const count = jobs().length;
    active = { column: Math.min(active.column, count - 1), row: Math.min(active.row, rows.length - 1) };
    if (active.column < 0 && active.row < 0) active = { column: 0, row: -1 };
    const from = printing.value ? 0 : Math.floor(scrolled / columnWidth.value) - OVERSCAN_COLUMNS;
    const to =
      Math.ceil((scrolled + (printing.value ? PAPER_WIDTH : width)) / columnWidth.value) + OVERSCAN_COLUMNS;
    showColumn(heads, -1);
    for (let column = Math.max(count - 1, ...columns.keys()); column >= count; column--) removeColumn(column);
    for (let column = 0; column < count; column++) {
      if ((column < from || column > to) && column !== active.column) removeColumn(column);
      else showColumn(columns.get(column) ?? addColumn(column), column);
    }
    if (tabStop === buttonAt(active)) return;
    tabStop?.setAttribute("tabindex", "-1");
    tabStop = buttonAt(active);
    tabStop?.setAttribute("tabindex", "0");
  }

  function addColumn(column: number): Column {
    const added = { element: grid.appendChild(h("div", { class: "column" })) };
    columns.set(column, added);
    setStyles(added.element, { "--column": column });
    decorator.attach(added.element, column);
    return added;
  }

  function removeColumn(column: number): void {
    const element = columns.get(column)?.element;
    columns.delete(column);
    element?.remove();
  }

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
    const { key } = event;
    if (event.altKey || event.metaKey || key === "Shift") return;
    // On a slide, the letters are the presenter's shortcuts.
    const entry = slide.value && active.row < 0 ? undefined : entryAt(active);
    if (key === "Tab") {
      const next = inUse && !event.ctrlKey && move(event);
      if (!next) return;
      next.focus();
    } else if (key.startsWith("Arrow")) move(event)?.focus();
    else if (entry?.field?.opensWith(typedBy(event))) startTyping(key);
    else if (key === "F2") startTyping();
    else if (entry && isDeleteKey(event)) {
      entry.clear();
      buttonAt(active)?.focus();
    } else {
      if (key === "Escape") inUse = false;
      return;
    }
    inUse = true;
    event.preventDefault();
  });
  grid.addEventListener("focusout", ({ relatedTarget }) => {
    const stays = relatedTarget instanceof Element && relatedTarget.closest(".grid, .in-place");
    if (!stays) [inUse, rowStart] = [false, undefined];
  });

  // Comparing these as text keeps the rows, and so every column but a changed job's, through a drag.
  const rowsKey = computed(() => {
    const { machines, distribution } = editing.document;
    return JSON.stringify([machines, distribution, editing.showsSizesByMachine.value, slide.value]);
  });
  let builtKey = "";
  host.watch([editing.source, rowsKey, columnWidth, nameLength, printing], () => {
    if (builtKey !== rowsKey.value) {
      builtKey = rowsKey.value;
      const lab = editing.document.distribution !== undefined;
      rows = lab ? patternRows(host, editing) : slide.value ? [] : machineRows(host, editing);
      setAttributes(grid, { "aria-label": lab ? "The jobs of each pattern" : "Where each job may run" });
    }
    render();
  });
  host.watch([decorator.dark], () => {
    for (const [column, { element }] of columns) decorator.paint(element, column);
  });
  const enter = () => {
    if (rows.length === 0 || slide.value) return;
    activate({ column: 0, row: 0 })?.focus();
    inUse = true;
  };
  return { element: grid, enter };
}
