/** The geometry of a `DragEdge`, and the document edit that dragging it makes. */

import type { DragEdge, StorySummary } from "../../pkg/roundsmith.js";
import { type Doc, LIMITS } from "../document.ts";
import { resize, type SizeRef, setCap, sizeAt } from "../editor/edits.ts";
import { nudged, scaleFor, snapDragged } from "../editor/sizes.ts";
import type { Editing } from "../view/editing.ts";

/** Left, top, width and height. */
export type PixelBox = readonly [number, number, number, number];

/** A notch is the step that a drag snaps to. One longer than this on screen is split into halves or tenths. */
const MAX_NOTCH_PIXELS = 48;
const MIN_HIT_RADIUS = 3;

/** The length in pixels of the edge's block, along the direction of the drag. */
export const bodyLength = ({ body, sideways }: DragEdge): number => body[sideways ? 2 : 3];

/** The edge's block, resized to `length` pixels with its opposite side fixed. */
export function stretchedBody({ body: [x, y, width, height], sideways }: DragEdge, length: number): PixelBox {
  return sideways ? [x, y, length, height] : [x, y + height - length, width, length];
}

/** The strip that extends `radius` pixels to either side of the edge. */
export function edgeStrip({ body: [x, y, width, height], sideways }: DragEdge, radius: number): PixelBox {
  return sideways ? [x + width - radius, y, 2 * radius, height] : [x, y - radius, width, 2 * radius];
}

/**
 * The hit area of each edge. It extends at most a third of the way to the next job's edge, which leaves room
 * between handles to scroll by touch.
 */
export function handleBoxes(edges: readonly DragEdge[], hitRadius: number): PixelBox[] {
  const lines = edges.map((edge) => {
    const [x, y, width, height] = edgeStrip(edge, 0);
    return edge.sideways ? { edge, at: x, from: y, to: y + height } : { edge, at: y, from: x, to: x + width };
  });
  return lines.map((own) => {
    let radius = hitRadius;
    for (const { edge, at, from, to } of lines) {
      const overlaps = edge !== own.edge && edge.of && from < own.to - 1 && own.from < to - 1;
      if (overlaps && own.edge.of) radius = Math.min(radius, Math.abs(at - own.at) / 3);
    }
    return edgeStrip(own.edge, Math.max(MIN_HIT_RADIUS, radius));
  });
}

export const edgeName = ({ of }: DragEdge, summary: StorySummary | undefined): string =>
  (of ? summary?.jobs[of[0]]?.name : "T") ?? "";

export interface EdgeEditor {
  readonly name: string;
  readonly target: SizeRef | "cap";
  /** The value for a drag from the edge's own to `value`. */
  snapped(value: number): number;
  withValue(value: number): Doc;
  nudge(notches: number): void;
}

/**
 * The picture can be older than the document, so the job is looked up by name. `undefined` if it no longer
 * exists.
 */
export function editorOf(
  edge: DragEdge,
  summary: StorySummary | undefined,
  editing: Editing,
): EdgeEditor | undefined {
  const [name, doc] = [edgeName(edge, summary), editing.document];
  const job = edge.of && doc.jobs.findIndex((job) => job.name === name);
  const machine = edge.of && editing.showsSizesByMachine.value ? summary?.machines[edge.of[1]] : undefined;
  const size = job === undefined ? undefined : { job, machine };
  const current = size ? sizeAt(doc, size) : doc.makespanCap;
  if (current === undefined) return undefined;
  const scale = scaleFor(doc.jobs);
  const pixels = (scale.notch * bodyLength(edge)) / edge.value;
  const parts = pixels > 2 * MAX_NOTCH_PIXELS ? 10 : pixels > MAX_NOTCH_PIXELS ? 2 : 1;
  const notch = Math.max(scale.notch / parts, LIMITS.smallest);
  return {
    name,
    target: size ?? "cap",
    snapped: (value) => snapDragged(edge.value, value, { ...scale, notch }),
    withValue: (value) => (size ? resize(doc, size, value) : setCap(doc, value)),
    nudge(notches) {
      const next = nudged(current, notches, doc.jobs, job);
      if (size) editing.resize(size, next);
      else editing.edit(setCap(doc, next));
    },
  };
}
