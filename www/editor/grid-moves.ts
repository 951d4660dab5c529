/** Where the keys lead in the editor's grid, as in a spreadsheet. */

import { clamp } from "../ui/dom.ts";

/** Column −1 holds the rows' names, and row −1 the jobs' names. */
export interface GridPosition {
  readonly column: number;
  readonly row: number;
}

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** One step along a line of `length` entries, and from its end on to the next of `lines` lines. */
function wrapped(along: number, line: number, by: number, length: number, lines: number) {
  const index = line * length + along + by;
  return index >= 0 && index < length * lines ? [index % length, Math.floor(index / length)] : [];
}

/**
 * Tab goes along a row and Enter down a column, and both go backwards with Shift. Among names, both go to the next
 * name. `rowStart` is the column in which a run of Tabs began, to which Enter returns. `undefined` if the key
 * leads nowhere.
 */
export function moved(
  { column, row }: GridPosition,
  { key, shiftKey }: KeyboardEvent,
  { columns, rows, rowStart }: { columns: number; rows: number; rowStart: number | undefined },
): GridPosition | undefined {
  const position = (column?: number, row?: number) =>
    column === undefined || row === undefined || (column < 0 && row < 0) ? undefined : { column, row };
  const [arrow, by] = [ARROWS[key], shiftKey ? -1 : 1];
  if (arrow) return position(clamp(column + arrow[0], -1, columns - 1), clamp(row + arrow[1], -1, rows - 1));
  if (row < 0) return position(wrapped(column, 0, by, columns, 1)[0], row);
  if (column < 0) return position(column, wrapped(row, 0, by, rows, 1)[0]);
  if (key === "Tab") return position(...wrapped(column, row, by, columns, rows));
  if (rowStart !== undefined && !shiftKey) return row + 1 < rows ? position(rowStart, row + 1) : undefined;
  return position(...wrapped(row, column, by, rows, columns).reverse());
}
