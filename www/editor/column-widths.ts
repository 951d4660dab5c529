/** The widths of the editor's columns, which also determine the width of the side panel. */

import { computed, type ReadonlySignal, signal } from "@preact/signals-core";
import { clamp, setStyles } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import type { Appearance } from "../view/appearance.ts";
import type { Editing } from "../view/editing.ts";
import { barSize, formatShort } from "./sizes.ts";

/** The width of a character and the room around a column's text, in layout units. */
const [CHARACTER, PADDING] = [8, 3];
const LONGEST_JOB_NAME = 5;

/**
 * The widths of the row headers (`gutter`) and of a job's column, in layout units, which are pixels except on
 * a slide.
 */
function computeWidths({ source, showsSizesByMachine }: Editing, slide: boolean) {
  const { jobs, machines = [], distribution } = source.value.document;
  const longest = (texts: string[]) => Math.max(0, ...texts.map((text) => text.length));
  const sizes = jobs.flatMap((job) =>
    typeof job.size === "object" ? Object.values(job.size) : [barSize(job)],
  );
  // The median, so that a few long names are shortened and do not widen every column.
  const nameLength = jobs.map(({ name }) => name.length).sort((a, b) => a - b)[(jobs.length - 1) >> 1] ?? 1;
  const characters = Math.max(
    longest([...new Set(sizes)].map(formatShort)),
    Math.min(nameLength, LONGEST_JOB_NAME),
  );
  const minWidth = Math.max(slide ? 19 : 25, characters * CHARACTER + PADDING);
  const ratios = showsSizesByMachine.value || machines.some(({ smithRatio }) => smithRatio !== undefined);
  const names = clamp(longest(machines.map(({ name }) => name)) * CHARACTER + 14, 34, 80) + (ratios ? 28 : 0);
  const gutter = distribution ? (slide ? 38 : 44) : slide ? 0 : names;
  const available = slide ? 160 : 282;
  const columnWidth = clamp(
    Math.floor((available - gutter) / jobs.length),
    minWidth,
    Math.max(minWidth, slide ? 30 : 44),
  );
  return { gutter, columnWidth, count: jobs.length };
}

export interface ColumnSize {
  readonly pixels: ReadonlySignal<number>;
  /** How many characters of a job's name fit. */
  readonly nameLength: ReadonlySignal<number>;
}

/** Keeps the widths up to date as CSS properties on the root, except during a drag. */
export function trackColumnWidths(host: Host, editing: Editing, { slide, unit }: Appearance): ColumnSize {
  const units = signal(1);
  host.effect(() => {
    if (editing.dragged.value !== undefined) return;
    const { gutter, columnWidth, count } = computeWidths(editing, slide.value);
    setStyles(host.root, { "--gutters": gutter, "--pitches": columnWidth, "--jobs": count });
    units.value = columnWidth;
  });
  return {
    pixels: computed(() => units.value * unit.value),
    nameLength: computed(() => clamp(Math.floor((units.value - PADDING) / CHARACTER), 3, LONGEST_JOB_NAME)),
  };
}
