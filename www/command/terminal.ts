/** What the command writes beside its results: warnings, and progress on a terminal. */

import { stderr, stdout } from "node:process";

const CLEAR_LINE = "\r\x1b[K";
const BAR_WIDTH = 24;

let showsProgress = false;

export function clearProgress(): void {
  if (showsProgress) stderr.write(CLEAR_LINE);
  showsProgress = false;
}

export function showProgress(fraction: number): void {
  if (!stderr.isTTY) return;
  const bar = "#".repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, ".");
  stderr.write(`${CLEAR_LINE}[${bar}] ${Math.floor(100 * fraction)}%`);
  showsProgress = true;
}

export function print(content: string | Uint8Array): void {
  if (stdout.isTTY) clearProgress();
  stdout.write(content);
}

/** A message can quote a file, whose control characters must not reach the terminal. */
export function warn(text: string): void {
  clearProgress();
  stderr.write(`roundsmith: ${text.replace(/(?!\n)\p{Cc}/gu, "\ufffd")}\n`);
}
