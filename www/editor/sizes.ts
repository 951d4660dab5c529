/** Job sizes in the editor: parsing typed ones, abbreviating them, and snapping them during a drag. */

import { approximate, type DocJob, LIMITS, type Num } from "../document.ts";
import { clamp } from "../ui/dom.ts";
import { parseFraction, plus, toNum } from "./fraction.ts";

/** How far the full-width forms of ASCII characters are from those characters in Unicode. */
const FULL_WIDTH_OFFSET = 0xfee0;

/**
 * Reads full-width characters, a decimal comma, and commas between thousands. Anything but a plain decimal is
 * left as text, for the engine to parse or reject with a message. So is `1,250`, which can be read both ways.
 */
export function parseTypedNumber(text: string): Num {
  const withPoint = (part: string) => {
    if (/^[1-9]\d{0,2},\d{3}$/.test(part)) return part;
    if (/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(part)) return part.replaceAll(",", "");
    return part.replace(/^(\d*),(\d+)$/, "$1.$2");
  };
  const plain = text
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replaceAll("。", ".")
    .replaceAll("、", ",")
    .split("/")
    .map((part) => withPoint(part.trim()))
    .join("/");
  return /^(\d+\.?|\d*\.\d+)$/.test(plain) && plain.length <= 15 ? Number(plain) : plain;
}

/** Whether a key starts to type a number. */
export const startsNumber = (key: string): boolean => /^[\d.,０-９．，]$/.test(key);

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
  /** Below one notch the steps shrink by tens, down to this one, so that small jobs among large ones can be set. */
  readonly finest: number;
}

const MAX_NOTCHES = 150;

const powerOfTenBelow = (size: number) => Number(`1e${Math.floor(Math.log10(size) + 1e-12)}`);

export function scaleFor(jobs: readonly DocJob[]): SizeScale {
  const sizes = jobs.map((job) => approximate(barSize(job)));
  const allIntegers = sizes.every(Number.isInteger);
  const top = Math.max(Math.max(...sizes) * 1.25, allIntegers ? 5 : 0);
  const least = allIntegers ? 1 : LIMITS.smallest;
  const notch = Math.max(Number(`1e${Math.ceil(Math.log10(top / MAX_NOTCHES))}`), least);
  return { top, notch, finest: Math.min(notch, 1, powerOfTenBelow(Math.min(...sizes))) };
}

type Steps = Pick<SizeScale, "notch" | "finest">;

const stepAt = (size: number, { notch, finest }: Steps) =>
  Math.min(notch, Math.max(finest, powerOfTenBelow(Math.max(size, finest))));

/** Rounds a size to a whole number of steps, within the limits. */
export function snap(size: number, steps: Steps): number {
  const step = stepAt(size, steps);
  return Number(clamp(Math.round(size / step) * step, step, LIMITS.largest).toPrecision(12));
}

/** Snaps a size that is dragged from `from` to `to`. It stays at `from` rather than move against the pointer. */
export function snapDragged(from: number, to: number, steps: Steps): number {
  const snapped = snap(to, steps);
  return (snapped - from) * (to - from) > 0 ? snapped : from;
}

/**
 * Moves a size by a number of steps, exactly. The other jobs set the step, so that it stays the same from one key
 * press to the next, and the opposite keys lead back. `job` is the index of the job that has the size, if any.
 */
export function nudged(size: Num, notches: number, jobs: readonly DocJob[], job?: number): Num {
  const others = jobs.length > 1 ? jobs.filter((_, at) => at !== job) : jobs;
  const { notch, finest } = scaleFor(others);
  const steps = { notch, finest: Math.min(finest, powerOfTenBelow(approximate(size))) };
  let result = size;
  for (let done = 0; done < Math.abs(notches); done++) {
    // Going down from a power of ten takes the smaller step below it.
    const step = Math.sign(notches) * stepAt(approximate(result) * (notches < 0 ? 1 - 1e-9 : 1), steps);
    const next = toNum(plus(parseFraction(result), parseFraction(step)));
    if (approximate(next) < LIMITS.smallest || approximate(next) > LIMITS.largest) break;
    result = next;
  }
  return result;
}
