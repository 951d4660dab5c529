/** The sample table of shares. */

import { type Doc, machineNames, shareOn, sizeOn } from "../document.ts";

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
