/** Selecting a block of a table's cells, by pointer or keys, as in a spreadsheet. */

import { clamp } from "../ui/dom.ts";

/** A cell's row and column. The column letters are row −1, and the line numbers column −1. */
export type CellIndex = readonly [row: number, column: number];

export interface CellSelection {
  /** Where the selection began. */
  readonly anchor: CellIndex;
  /** The corner that the arrow keys move. */
  readonly active: CellIndex;
}

type IndexRange = [first: number, last: number];

export const FIRST_CELL: CellSelection = { anchor: [0, 0], active: [0, 0] };

/** The selected rows and columns. A header selects all cells across from it, which are `extent` many. */
export function blockOf(
  { anchor, active }: CellSelection,
  extent: CellIndex,
): { rows: IndexRange; columns: IndexRange } {
  const range = (axis: 0 | 1): IndexRange => {
    const [first, last] = [Math.min(anchor[axis], active[axis]), Math.max(anchor[axis], active[axis])];
    return first < 0 ? [0, extent[axis] - 1] : [first, last];
  };
  return { rows: range(0), columns: range(1) };
}

const PAGE_ROWS = 10;

/** The selection after a key press, or `undefined` if the key does not select. `last` is the last cell. */
export function afterKey(
  event: KeyboardEvent,
  { anchor, active }: CellSelection,
  last: CellIndex,
): CellSelection | undefined {
  const [row, column] = active;
  const far = event.ctrlKey || event.metaKey;
  if (far && event.key === "a") return { anchor: [-1, -1], active };
  if (event.key === " " && (far || event.shiftKey))
    return { anchor: far ? [-1, anchor[1]] : [anchor[0], -1], active };
  const targets: Record<string, CellIndex> = {
    ArrowUp: [far ? 0 : row - 1, column],
    ArrowDown: [far ? last[0] : row + 1, column],
    ArrowLeft: [row, far ? 0 : column - 1],
    ArrowRight: [row, far ? last[1] : column + 1],
    PageUp: [Math.max(row - PAGE_ROWS, 0), column],
    PageDown: [row + PAGE_ROWS, column],
    Home: [far ? 0 : row, 0],
    End: [far ? last[0] : row, last[1]],
  };
  const target = targets[event.key];
  if (!target || event.altKey) return undefined;
  // A block does not grow into the headers, which would select whole rows or columns.
  const within = (axis: 0 | 1) =>
    clamp(target[axis], event.shiftKey && active[axis] >= 0 ? 0 : -1, last[axis]);
  const next: CellIndex = [within(0), within(1)];
  return { anchor: event.shiftKey ? anchor : next, active: next };
}

/**
 * A mouse selects by a drag or with Shift. A finger must be free to scroll, so it taps one corner and then the other.
 * The function that is returned makes the next tap begin a new selection.
 */
export function selectByPointer(
  table: HTMLTableElement,
  select: (cell: CellIndex, extend: boolean) => void,
): () => void {
  let [isTouch, isDragging] = [false, false];
  let firstTap: CellIndex | undefined;
  const indexOf = ({ target }: Event): CellIndex | undefined => {
    const cell = (target as Element).closest<HTMLTableCellElement>("td, th");
    return cell ? [(cell.parentElement as HTMLTableRowElement).rowIndex - 1, cell.cellIndex - 1] : undefined;
  };
  table.addEventListener("pointerdown", (event) => {
    const cell = indexOf(event);
    isTouch = event.pointerType === "touch";
    isDragging = !isTouch && event.button === 0;
    if (cell && isDragging) select(cell, event.shiftKey);
  });
  table.addEventListener("pointerover", (event) => {
    const cell = indexOf(event);
    isDragging &&= event.buttons === 1;
    if (cell && isDragging) select(cell, true);
  });
  table.addEventListener("click", (event) => {
    const cell = indexOf(event);
    if (!cell || !isTouch) return;
    const isSameKind = firstTap?.every((index, axis) => index < 0 === (cell[axis] ?? 0) < 0) ?? false;
    select(cell, isSameKind);
    firstTap = isSameKind ? undefined : cell;
  });
  return () => {
    firstTap = undefined;
  };
}
