/** An experiment's results as a table. */

import { approximate } from "../document.ts";
import type { Trial } from "../library-types.ts";

/** In their usual order of cost, the cheapest first. */
export const METHODS = [
  { field: "optimum", name: "Optimum" },
  { field: "cheapestMatching", name: "Cheapest matching" },
  { field: "bestDrawn", name: "Best peeled matching" },
  { field: "expected", name: "Rounding, expected" },
  { field: "independent", name: "Independent rounding" },
  { field: "listScheduling", name: "List scheduling" },
] as const;

export const ratiosToLp = (trial: Trial): number[] =>
  METHODS.map(({ field }) => approximate(trial[field]) / approximate(trial.lp));

const COSTS = ["lp" as const, ...METHODS.map(({ field }) => field)];
const FLAGS = ["fractional", "optimumProved", "cheapestMatchingProved"] as const;

export const CSV_HEADER = `${["instance", ...COSTS, ...FLAGS, "exact", "document"].join(",")}\r\n`;

/**
 * A spreadsheet takes `7/3` for a date, in quotes or not. So the costs are decimals, and the fractions stand together
 * in a cell of JSON, which starts with a brace and so stays text.
 */
export function csvRow(trial: Trial, index: number): string {
  const json = (value: object) => `"${JSON.stringify(value).replaceAll('"', '""')}"`;
  const exact = Object.fromEntries(COSTS.map((field) => [field, trial[field]]));
  const numbers = [index + 1, ...COSTS.map((field) => approximate(trial[field]))];
  return `${[...numbers, ...FLAGS.map((flag) => trial[flag]), json(exact), json(trial.document)].join(",")}\r\n`;
}
