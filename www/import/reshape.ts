/** Adjustments to an imported document before it is opened, and the sample table of shares. */

import { type Doc, machineNames, type Num, shareOn, sizeOn } from "../document.ts";

/**
 * Whether the document has machines but no given solution or marginals, so that its sizes can be rearranged
 * freely.
 */
const isPlain = (document: Doc) =>
  document.machines !== undefined && !document.solution && !document.marginals;

export const isMatrix = (document: Doc): boolean =>
  document.jobs.some(({ size }) => typeof size === "object");

export const canTranspose = (document: Doc): boolean =>
  isPlain(document) && isMatrix(document) && !document.machines?.some(({ smithRatio }) => smithRatio);

/** The count can be changed only if the machines are identical and have the default names. */
export const canChangeMachineCount = (document: Doc): boolean =>
  isPlain(document) &&
  document.jobs.every(({ size, machines }) => typeof size !== "object" && !machines) &&
  machineNames(document).every((name, at) => name === `M${at + 1}`) &&
  new Set(document.machines?.map(({ smithRatio }) => smithRatio)).size === 1;

export function withMachineCount(document: Doc, length: number): Doc {
  const machines = Array.from({ length }, (_, at) => ({ ...document.machines?.[0], name: `M${at + 1}` }));
  return { ...document, machines };
}

/** Swaps jobs and machines. The result may exceed the limit on machines. */
export function transposed(document: Doc): Doc {
  const swap = (name: string, at: number, own: string, other: string) =>
    name === `${own}${at + 1}` ? `${other}${at + 1}` : name;
  const machines = document.jobs.map(({ name }, at) => ({ name: swap(name, at, "J", "M") }));
  const jobs = machineNames(document).map((name, position) => {
    const sizes = document.jobs.flatMap((job, at): [string, Num][] => {
      const size = sizeOn(job, name);
      return size === undefined ? [] : [[machines[at]?.name ?? "", size]];
    });
    return { name: swap(name, position, "M", "J"), size: Object.fromEntries(sizes) };
  });
  return { ...document, machines, jobs };
}

/**
 * The document's marginals as CSV. If it has none, each job is split evenly between two machines that can run
 * it.
 */
export function sharesTable(document: Doc): string {
  const machines = machineNames(document);
  const cell = (text: string) => (/^[\p{L}\p{N}]+$/u.test(text) ? text : `"${text.replaceAll('"', '""')}"`);
  const rows = document.jobs.map((job, index) => {
    const allowed = machines.filter((machine) => sizeOn(job, machine) !== undefined);
    const pair = new Set([0, 1].map((next) => allowed[(index + next) % allowed.length]));
    const half = (on: string) => (pair.has(on) ? 1 / pair.size : 0);
    const share = (on: string) => (document.marginals ? (shareOn(document, job, on) ?? 0) : half(on));
    return [cell(job.name), ...machines.map(share)];
  });
  return [["job", ...machines.map(cell)], ...rows].map((row) => `${row.join(", ")}\n`).join("");
}
