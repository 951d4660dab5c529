/** Sizes as the hand meets them: typed, shown in little room, and snapped while dragging. */

import { approximate, type DocJob, LIMITS, type Num } from "../document.ts";
import { clamp } from "../ui/dom.ts";

/** What is not plainly a number stays text, for the document's reader to accept or explain. */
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

/** Made on first use, since it takes longer than building the whole editor. */
let compact: Intl.NumberFormat | undefined;

/** At most five characters. */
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

/** The one constraint that pointer and keys go through. */
export function snap(size: number, notch: number): number {
  return Number(clamp(Math.round(size / notch) * notch, notch, LIMITS.largest).toPrecision(12));
}

/** `notches` on from `size`. A size below one notch is not raised by a step down. */
export function nudged(size: number, notches: number, notch: number): number {
  const next = snap(size + notches * notch, notch);
  return notches < 0 ? Math.min(next, size) : next;
}
