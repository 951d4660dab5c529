/** Job sizes in the editor: parsing typed ones, abbreviating them, and snapping them during a drag. */

import { approximate, type DocJob, LIMITS, type Num } from "../document.ts";
import { clamp } from "../ui/dom.ts";

/** Anything but a plain decimal is left as text, for the engine to parse or reject with a message. */
export function parseTypedNumber(text: string): Num {
  const dotted = text.replace(/^(\d+),(\d{1,2})$/, "$1.$2");
  return /^\d+(\.\d+)?$/.test(dotted) && dotted.length <= 15 ? Number(dotted) : dotted;
}

/** The size that a job's bar stands for: its largest, if it has one for each machine. */
export function barSize({ size }: DocJob): Num {
  if (typeof size !== "object") return size;
  return Object.values(size).reduce((largest, next) =>
    approximate(next) > approximate(largest) ? next : largest,
  );
}

/** Created on first use, because that takes longer than building the whole editor. */
let compact: Intl.NumberFormat | undefined;

/** Formats a size in at most five characters. */
export function formatShort(size: Num): string {
  const [text, value] = [String(size), approximate(size)];
  if (text.length <= 5) return text;
  compact ??= new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 2 });
  return value < 0.01 ? value.toExponential(0) : `~${compact.format(value)}`;
}

export interface SizeScale {
  /** The size at the top of the bars, with room to drag the largest higher. */
  readonly top: number;
  /** What a drag snaps to and an arrow key adds. */
  readonly notch: number;
}

const MAX_NOTCHES = 150;

export function scaleFor(jobs: readonly DocJob[]): SizeScale {
  const sizes = jobs.map((job) => approximate(barSize(job)));
  const allIntegers = sizes.every(Number.isInteger);
  const top = Math.max(Math.max(...sizes) * 1.25, allIntegers ? 5 : 0);
  return {
    top,
    notch: Math.max(10 ** Math.ceil(Math.log10(top / MAX_NOTCHES)), allIntegers ? 1 : LIMITS.smallest),
  };
}

/** Rounds a size to a multiple of `notch`, within the limits. Both dragging and the arrow keys use it. */
export function snap(size: number, notch: number): number {
  return Number(clamp(Math.round(size / notch) * notch, notch, LIMITS.largest).toPrecision(12));
}

/** Moves `size` by a number of notches. Stepping down never raises a size that is below one notch. */
export function nudged(size: number, notches: number, notch: number): number {
  const next = snap(size + notches * notch, notch);
  return notches < 0 ? Math.min(next, size) : next;
}
