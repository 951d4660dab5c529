// The limits on the size of a release.
import { gzipSync } from "node:zlib";

/** Of roundsmith.html, gzipped. */
const PAGE_BUDGET = 1_600_000;

/** @param {number} bytes */
const kB = (bytes) => `${Math.round(bytes / 1000).toLocaleString("en")} kB`;

/**
 * Gives the lines to print, or throws if a saved slide does not fit in the data: URL that Quarto makes of it.
 * @param {string} page roundsmith.html
 * @param {{ whole: number, trimmed: number }} spare A saved slide's room, with and without its optional resources.
 */
export function checkSizes(page, { whole, trimmed }) {
  if (trimmed < 0) throw new Error(`A saved slide is ${kB(-trimmed)} too long for Quarto's data: URL.`);
  const gzipped = gzipSync(page).length;
  const lines = [
    `roundsmith.html is ${kB(gzipped)} gzipped.`,
    `In Quarto's data: URL, a saved slide has ${kB(whole)} to spare, or ${kB(trimmed)} without its optional resources.`,
  ];
  if (gzipped > PAGE_BUDGET) lines.push(`warning: roundsmith.html is over its budget of ${kB(PAGE_BUDGET)}.`);
  if (whole < 0) lines.push("warning: every slide will be saved without its optional resources.");
  return lines;
}
