/** The widths of the editor's columns, which also determine the width of the side panel. */

import { computed, type ReadonlySignal, signal } from "@preact/signals-core";
import { clamp, setStyles } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import type { Appearance } from "../view/appearance.ts";
import type { Editing } from "../view/editing.ts";
import { showsSizesByMachine } from "./rows.ts";
import { barSize, formatShort } from "./sizes.ts";

/**
 * The widths of the row headers (`gutter`) and of a job's column, in layout units, which are pixels except on
 * a slide.
 */
function computeWidths({ source, byMachine }: Editing, slide: boolean) {
  const { jobs, machines = [], distribution } = source.value.document;
  const longest = (texts: string[]) => Math.max(0, ...texts.map((text) => text.length));
  const sizes = jobs.flatMap((job) =>
    typeof job.size === "object" ? Object.values(job.size) : [barSize(job)],
  );
  const characters = Math.max(
    longest(sizes.map(formatShort)),
    Math.min(longest(jobs.map(({ name }) => name)), 5),
  );
  const minWidth = Math.max(slide ? 19 : 25, characters * 8 + 3);
  const ratios =
    showsSizesByMachine(source.value, byMachine.value) ||
    machines.some(({ smithRatio }) => smithRatio !== undefined);
  const names = clamp(longest(machines.map(({ name }) => name)) * 8 + 14, 34, 80) + (ratios ? 28 : 0);
  const gutter = distribution ? (slide ? 38 : 44) : slide ? 0 : names;
  const available = slide ? 160 : 282;
  const columnWidth = clamp(
    Math.floor((available - gutter) / jobs.length),
    minWidth,
    Math.max(minWidth, slide ? 30 : 44),
  );
  return { gutter, columnWidth, count: jobs.length };
}

/**
 * Keeps the widths up to date as CSS properties on the root, except during a drag. Returns a column's width
 * in pixels.
 */
export function trackColumnWidths(
  host: Host,
  editing: Editing,
  { slide, unit }: Appearance,
): ReadonlySignal<number> {
  const units = signal(1);
  host.effect(() => {
    if (editing.dragged.value !== undefined) return;
    const { gutter, columnWidth, count } = computeWidths(editing, slide.value);
    setStyles(host.root, { "--gutters": gutter, "--pitches": columnWidth, "--jobs": count });
    units.value = columnWidth;
  });
  return computed(() => units.value * unit.value);
}
