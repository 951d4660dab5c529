/** A grab's geometry, and the edit of the document that moving it stands for. */

import type { DragEdge, StorySummary } from "../../pkg/roundsmith.js";
import { type Doc, LIMITS } from "../document.ts";
import { resizeJob, setCap, setSizeOn } from "../editor/edits.ts";
import { nudged, scaleFor, snap } from "../editor/sizes.ts";

/** Left, top, width and height. */
export type Box = readonly [number, number, number, number];

/** Where a notch would be more pixels than this, the picture offers halves of it, or tenths. */
const WIDEST_NOTCH = 48;
const LEAST_REACH = 3;

export const extent = ({ body, sideways }: DragEdge): number => body[sideways ? 2 : 3];

/** Its body, were that `length` pixels from foot to edge. */
export function stretched({ body: [x, y, width, height], sideways }: DragEdge, length: number): Box {
  return sideways ? [x, y, length, height] : [x, y + height - length, width, length];
}

/** The strip that reaches `half` to either side of its edge. */
export function band({ body: [x, y, width, height], sideways }: DragEdge, half: number): Box {
  return sideways ? [x + width - half, y, 2 * half, height] : [x, y - half, width, 2 * half];
}

/** Each grab's handle. It reaches a third of the way to the next job's edge at most, so that a swipe has room between. */
export function bands(grabs: readonly DragEdge[], reach: number): Box[] {
  const lines = grabs.map((grab) => {
    const [x, y, width, height] = band(grab, 0);
    return grab.sideways ? { grab, at: x, from: y, to: y + height } : { grab, at: y, from: x, to: x + width };
  });
  return lines.map((own) => {
    let half = reach;
    for (const { grab, at, from, to } of lines) {
      const facing = grab !== own.grab && grab.of && from < own.to - 1 && own.from < to - 1;
      if (facing && own.grab.of) half = Math.min(half, Math.abs(at - own.at) / 3);
    }
    return band(own.grab, Math.max(LEAST_REACH, half));
  });
}

export const grabName = ({ of }: DragEdge, summary: StorySummary | undefined): string =>
  (of ? summary?.jobs[of[0]]?.name : "T") ?? "";

export interface GrabEditor {
  readonly name: string;
  /** The job's place in the document; the cap has none. */
  readonly job: number | undefined;
  snapped(value: number): number;
  with(value: number): Doc;
  nudged(notches: number): Doc;
}

/** The picture can lag behind the document, so the job is looked for by name, and may be gone. */
export function editorOf(
  grab: DragEdge,
  summary: StorySummary | undefined,
  doc: Doc,
): GrabEditor | undefined {
  const name = grabName(grab, summary);
  const job = grab.of && doc.jobs.findIndex((job) => job.name === name);
  if (job === -1) return undefined;
  const machine = (grab.of && summary?.machines[grab.of[1]]) ?? "";
  const whole = scaleFor(doc.jobs).notch;
  const pixels = (whole * extent(grab)) / grab.value;
  const parts = pixels > 2 * WIDEST_NOTCH ? 10 : pixels > WIDEST_NOTCH ? 2 : 1;
  const notch = Math.max(whole / parts, LIMITS.smallest);
  const edited = (value: number) => {
    if (job === undefined) return setCap(doc, value);
    return typeof doc.jobs[job]?.size === "object"
      ? setSizeOn(doc, job, machine, value)
      : resizeJob(doc, job, value);
  };
  return {
    name,
    job,
    snapped: (value) => snap(value, notch),
    with: edited,
    nudged: (notches) => edited(nudged(grab.value, notches, whole)),
  };
}
