/** Shows the input as a table whose cells are coloured by their roles, and lets the user change those. */

import type { Cell, CellRole, Grid, GridEdit, ImportView } from "../../pkg/roundsmith.js";
import { button, clamp, fill, h, setAttributes, setText } from "../ui/dom.ts";
import { coarsePointer } from "../ui/drag.ts";
import { counted } from "../ui/wording.ts";
import { choiceOf, ROLES } from "./roles.ts";
import {
  afterKey,
  blockOf,
  type CellIndex,
  type CellSelection,
  FIRST_CELL,
  selectByPointer,
} from "./selection.ts";

export interface GridEditor {
  readonly element: HTMLElement;
  show(view: Pick<ImportView, "grid" | "extent">): void;
  /** Forgets the selection and scrolls back, for a new input. */
  reset(): void;
  focus(): void;
}

const ACTIVE_ID = "import-active-cell";

export function gridEditor(edit: (edit: GridEdit) => void): GridEditor {
  /** The numbers of rows and columns of the whole grid. */
  let extent: CellIndex = [0, 0];
  /** The last cell that is shown. */
  let last: CellIndex = [0, 0];
  let grid: Grid | undefined;
  let selection = FIRST_CELL;
  let highlighted: HTMLElement[] = [];

  const hint = coarsePointer.matches
    ? "Tap a cell or a header. Tap a second one to select everything between them. Then tap a role above."
    : "Select cells, or click a header. Then click a role above, or press the role’s number.";
  const table = h("table", {
    role: "grid",
    tabindex: 0,
    "aria-label": "Cells",
    "aria-description": hint,
    "aria-multiselectable": "true",
    "aria-activedescendant": ACTIVE_ID,
  });
  const scroller = h("div", { class: "import-grid" }, table);
  const cutOff = h("p", { class: "muted" });
  const buttons = ROLES.map(({ role, label, key, title }) => {
    const element = button(label, () => mark(role), { class: false, title, "aria-keyshortcuts": key });
    setAttributes(element, { "data-role": role, "data-key": key });
    // A click leaves the focus on the cells, so that their keys go on working.
    element.addEventListener("mousedown", (event) => event.preventDefault());
    return element;
  });
  const palette = h(
    "div",
    { class: "import-roles", role: "group", "aria-label": "Role of the selected cells" },
    ...buttons,
  );

  function mark(role: CellRole): void {
    endSelection();
    edit({ mark: { role, ...blockOf(selection, extent) } });
  }

  /** Returns the active cell. */
  function select(next: CellSelection): HTMLElement | undefined {
    selection = next;
    const { rows, columns } = blockOf(selection, extent);
    const inBlock = <Item>(items: readonly Item[], [first, end]: readonly [number, number]) =>
      items.slice(first, end + 1);
    const [letters, ...lines] = table.rows;
    const selectedIn = (line?: HTMLTableRowElement) => inBlock([...(line?.cells ?? [])].slice(1), columns);
    for (const element of highlighted) setAttributes(element, { "aria-selected": false, id: false });
    highlighted = [
      ...selectedIn(letters),
      ...inBlock(lines, rows).flatMap((line) => [...line.querySelectorAll("th"), ...selectedIn(line)]),
    ];
    for (const element of highlighted) element.setAttribute("aria-selected", "true");

    // A title is one cell that spans its row.
    const active = [...(table.rows[selection.active[0] + 1]?.cells ?? [])]
      .slice(0, selection.active[1] + 2)
      .at(-1);
    active?.setAttribute("id", ACTIVE_ID);
    if (active) highlighted.push(active);

    const cells = inBlock(grid?.rows ?? [], rows).flatMap((row) => inBlock(row.cells, columns));
    const roles = new Set(
      cells.filter(({ text, role }) => text && role !== "heading").map(({ role }) => choiceOf(role)),
    );
    for (const [at, choice] of ROLES.entries())
      buttons[at]?.setAttribute("aria-pressed", String(roles.size === 1 && roles.has(choice)));
    return active;
  }

  const endSelection = selectByPointer(table, (cell, extend) =>
    select({ anchor: extend ? selection.anchor : cell, active: cell }),
  );
  table.addEventListener("keydown", (event) => {
    const next = afterKey(event, selection, last);
    const key = /^(Delete|Backspace)$/.test(event.key) ? "0" : event.key;
    const role =
      !(event.ctrlKey || event.metaKey || event.altKey) && ROLES.find((choice) => choice.key === key)?.role;
    if (next) select(next)?.scrollIntoView({ block: "nearest", inline: "nearest" });
    else if (role) mark(role);
    else return;
    event.preventDefault();
  });

  return {
    element: h("div", { class: "stack" }, palette, scroller, cutOff, h("p", { class: "muted" }, hint)),
    show(view) {
      ({ grid, extent } = view);
      last = [grid.rows.length - 1, Math.max(0, ...grid.rows.map(({ cells }) => cells.length)) - 1];
      fill(table, ...tableParts(grid, last[1] + 1));
      const hidden = (count: number, noun: string) => (count === 0 ? [] : [counted(count, noun)]);
      const text = [
        ...hidden(extent[0] - last[0] - 1, "more row"),
        ...hidden(extent[1] - last[1] - 1, "more column"),
      ].join(" and ");
      setText(cutOff, text && `Not shown: ${text}. A header selects them too.`);
      cutOff.hidden = !text;
      const within = ([row, column]: CellIndex): CellIndex => [
        clamp(row, -1, last[0]),
        clamp(column, -1, last[1]),
      ];
      select({ anchor: within(selection.anchor), active: within(selection.active) });
    },
    reset() {
      selection = FIRST_CELL;
      endSelection();
      scroller.scrollTo(0, 0);
    },
    focus: () => table.focus(),
  };
}

function tableParts({ rows, jobsInColumns }: Grid, width: number): HTMLElement[] {
  const columns = Array.from({ length: width }, (_, at) => at);
  const header = (scope: string, name: string, cells: (Cell | undefined)[]) =>
    h("th", { scope }, name, (scope === "row") === jobsInColumns && roleTag(cells));
  const cell = (cell: Cell | undefined, colspan?: number) => {
    const role = cell?.text || cell?.role === "machineSize" ? cell.role : undefined;
    const label = choiceOf(role)?.label ?? (role && "Heading");
    return h("td", { "data-role": role, title: label, colspan }, cell?.text);
  };
  const letters = columns.map((at) =>
    header(
      "col",
      columnName(at),
      rows.map(({ cells }) => cells[at]),
    ),
  );
  const body = rows.map(({ line, cells }) => {
    const isTitle = width > 1 && cells.length === 1 && /\p{L}/u.test(cells[0]?.text ?? "");
    const data = isTitle ? [cell(cells[0], width)] : columns.map((at) => cell(cells[at]));
    return h("tr", {}, header("row", String(line), cells), ...data);
  });
  const corner = h("th", { scope: "col", title: "Select all" }, h("span", { class: "offscreen" }, "Line"));
  return [h("thead", {}, h("tr", {}, corner, ...letters)), h("tbody", {}, ...body)];
}

/** Names the role of a row or column that has only one, apart from its heading, so that colour is not needed. */
function roleTag(cells: (Cell | undefined)[]): HTMLElement | false {
  const roles = cells.flatMap((cell) =>
    cell?.text && !/heading|unknown|ignored|Count/.test(cell.role) ? [cell.role] : [],
  );
  const [role, ...others] = new Set(roles[0] === "machineName" ? roles.slice(1) : roles);
  return (
    roles.length > 1 &&
    others.length === 0 &&
    h("small", {}, choiceOf(role === "machineSize" ? "size" : role)?.label)
  );
}

/** A, B, …, Z, AA, AB, … */
const columnName = (at: number): string =>
  (at < 26 ? "" : columnName(Math.floor(at / 26) - 1)) + String.fromCharCode(65 + (at % 26));
