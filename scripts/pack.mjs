// Keeps the one-file page small enough to be a data: URL, which is what Quarto and pandoc make of a frame.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import zopfli from "@gfx/zopfli";

/** Chromium leaves a frame with a longer address blank. */
const LONGEST_URL = 2 ** 21;

/**
 * Gzipped, in base64. `hard` saves 5% and takes a while, so the result is kept in pkg/.
 * @param {string | Uint8Array} content
 * @param {boolean} hard
 */
export async function pack(content, hard) {
  if (!hard) return gzipSync(content).toString("base64");
  const path = `pkg/${createHash("sha256").update(content).digest("hex")}.gz`;
  if (!existsSync(path)) writeFileSync(path, await zopfli.gzipAsync(content, { numiterations: 3 }));
  return readFileSync(path).toString("base64");
}

/** @param {string} page */
export function checkDataUrl(page) {
  const spare = Math.floor(0.75 * (LONGEST_URL - "data:text/html;base64,".length)) - Buffer.byteLength(page);
  if (spare < 0) throw new Error(`roundsmith.html is ${-spare} bytes too long for a data: URL in Chromium.`);
  console.log(`As a data: URL, roundsmith.html has ${Math.floor(spare / 1000)} kB to spare.`);
}
