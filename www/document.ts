/** An instance document in the form that `normalize` returns, which the page edits. It is never mutated. */

import type { Num } from "./library-types.ts";

/** In normal form, a JSON number if that is exact, and otherwise a fraction such as `"5/3"`. */
export type { Num };

export interface DocMachine {
  readonly name: string;
  readonly smithRatio?: Num;
}

export interface DocJob {
  readonly name: string;
  /** One size, or a size on each machine that can run the job. */
  readonly size: Num | Readonly<Record<string, Num>>;
  /** The machines that can run the job. If absent, all can. */
  readonly machines?: readonly string[];
}

export interface DocPattern {
  readonly jobs: readonly string[];
  readonly weight: Num;
}

export interface Doc {
  readonly version: 1;
  readonly title?: string;
  /** Absent in a one-machine document, which has a `distribution`. */
  readonly machines?: readonly DocMachine[];
  readonly jobs: readonly DocJob[];
  readonly makespanCap?: Num;
  readonly solution?: readonly (DocPattern & { readonly machine: string })[];
  /** In place of a solution: each job's share on the machines where it has one. */
  readonly marginals?: Readonly<Record<string, Readonly<Record<string, Num>>>>;
  readonly distribution?: readonly DocPattern[];
}

export const LIMITS = { machines: 32, jobs: 256, smallest: 1e-6, largest: 1e9 } as const;

export const machineNames = (doc: Doc): string[] => doc.machines?.map(({ name }) => name) ?? [];

/** The nearest float. Use it only for layout and dragging, never for a result. */
export function approximate(value: Num): number {
  if (typeof value === "number") return value;
  const [numerator, denominator = "1"] = value.split("/");
  return Number(numerator) / Number(denominator);
}

/** The job's size on a machine, or `undefined` if it cannot run there. */
export function sizeOn(job: DocJob, machine: string): Num | undefined {
  if (typeof job.size === "object") return Object.hasOwn(job.size, machine) ? job.size[machine] : undefined;
  return (job.machines?.includes(machine) ?? true) ? job.size : undefined;
}

/** The share that the document gives a job on a machine, if any. */
export function shareOn({ marginals }: Doc, job: DocJob, machine: string): Num | undefined {
  const shares = marginals?.[job.name] ?? {};
  return Object.hasOwn(shares, machine) ? shares[machine] : undefined;
}

/**
 * A caller's value as JSON. `JSON.stringify` turns NaN and Infinity into null, which reads as a field left out. That is
 * right for "no cap" or "cannot run here", but where a number is needed they are kept as text, for the error to quote.
 */
export function callerJson(value: unknown): string {
  function keepNumber(this: unknown, key: string, item: unknown): unknown {
    const isNeeded = Array.isArray(this) || /^(size|machines|weight)$/.test(key);
    return typeof item === "number" && !Number.isFinite(item) && isNeeded ? String(item) : item;
  }
  return JSON.stringify(value, keepNumber) ?? "null";
}
