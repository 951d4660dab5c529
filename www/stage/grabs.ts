/** A grab's geometry, and the edit of the document that moving it stands for. */

import type { Grab, Summary } from "../../pkg/roundsmith.js";
import { type Doc, LIMITS } from "../document.ts";
import { resizeJob, setCap, setSizeOn } from "../editor/edits.ts";
import { nudged, scaleFor, snap } from "../editor/sizes.ts";

/** Left, top, width and height. */
export type Box = readonly [number, number, number, number];

/** Where a notch would be more pixels than this, the picture offers halves of it, or tenths. */
const WIDEST_NOTCH = 48;

export const extent = ({ body, sideways }: Grab): number => body[sideways ? 2 : 3];

/** Its body, were that `length` pixels from foot to edge. */
export function stretched({ body: [x, y, width, height], sideways }: Grab, length: number): Box {
  return sideways ? [x, y, length, height] : [x, y + height - length, width, length];
}

/** The strip along its edge. It leaves half of a thin body to the edge at its foot. */
export function band(grab: Grab, reach: number): Box {
  const [x, y, width, height] = grab.body;
  const half = Math.min(reach, Math.max(3, extent(grab) / 2));
  return grab.sideways ? [x + width - half, y, 2 * half, height] : [x, y - half, width, 2 * half];
}

export const grabName = ({ of }: Grab, summary: Summary | undefined): string =>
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
export function editorOf(grab: Grab, summary: Summary | undefined, doc: Doc): GrabEditor | undefined {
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
