// Packs what the page embeds: gzip, which browsers can undo, and then base64.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

/**
 * For a release, Zopfli writes the gzip file. That is 5% smaller and takes a while, so it is kept in pkg/.
 * @param {string | Uint8Array} content
 * @param {boolean} release
 */
export async function pack(content, release) {
  if (!release) return gzipSync(content).toString("base64");
  const path = `pkg/${createHash("sha256").update(content).digest("hex")}.gz`;
  if (!existsSync(path)) {
    const { default: zopfli } = await import("@gfx/zopfli");
    // Zopfli installs error handlers that would print all of its source before any later error of the build.
    process.removeAllListeners("uncaughtException").removeAllListeners("unhandledRejection");
    writeFileSync(path, await zopfli.gzipAsync(content, { numiterations: 3 }));
  }
  return readFileSync(path).toString("base64");
}
