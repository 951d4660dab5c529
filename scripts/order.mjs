// Names a wasm file's functions so that, in the order of their names, each is like those just before it. Gzip looks
// back only 32 kB, so that order packs better. Usage: node scripts/order.mjs FILE.wasm, on a file with no names.
import { appendFileSync, readFileSync } from "node:fs";

/** Functions are alike by the runs of 8 bytes that they share with about this many bytes before them. */
const WINDOW = 16_000;
/** A run that is in more functions than this tells nothing. */
const COMMON = 400;
const CODE_SECTION = 10;

const path = process.argv[2] ?? "";
const file = readFileSync(path);

function readBodies() {
  let at = 8;
  const number = () => {
    let value = 0;
    for (let scale = 1, byte = 128; byte >= 128; scale *= 128) {
      byte = file.readUInt8(at++);
      value += (byte % 128) * scale;
    }
    return value;
  };
  const sized = () => {
    const length = number();
    at += length;
    return file.subarray(at - length, at);
  };
  while (number() !== CODE_SECTION) sized();
  number();
  return Array.from({ length: number() }, sized);
}

/** @typedef {{ index: number, size: number, runs: Run[], likeness: number }} Body */
/** @typedef {{ holders: Body[], inWindow: number }} Run */

/** @type {Map<number, Run>} */
const known = new Map();
const left = new Set(
  readBodies().map((bytes, index) => {
    /** @type {Body} */
    const body = { index, size: bytes.length, runs: [], likeness: 0 };
    for (let at = 0; at + 8 <= bytes.length; at++) {
      const hash =
        (Math.imul(bytes.readInt32LE(at), 0x9e3779b1) ^ Math.imul(bytes.readInt32LE(at + 4), 0x85ebca6b)) >>
        2;
      const run = known.get(hash) ?? { holders: [], inWindow: 0 };
      if (run.holders.at(-1) === body) continue;
      known.set(hash, run);
      run.holders.push(body);
      body.runs.push(run);
    }
    return body;
  }),
);

/** A function enters or leaves the window. A rare run counts for more. @param {Body} body @param {1 | -1} change */
function count(body, change) {
  for (const run of body.runs) {
    run.inWindow += change;
    if (run.inWindow !== Math.max(change, 0) || run.holders.length > COMMON) continue;
    for (const holder of run.holders)
      holder.likeness += change / Math.sqrt(run.holders.length) / (holder.size + 20);
  }
}

/** @type {number[]} */
const ranks = [];
/** @type {Body[]} */
const recent = [];
for (let rank = 0; left.size > 0; rank++) {
  const next = [...left].reduce((best, body) => (body.likeness > best.likeness ? body : best));
  left.delete(next);
  ranks[next.index] = rank;
  count(next, 1);
  recent.push(next);
  while (recent.length > 1 && recent.reduce((sum, { size }) => sum + size, 0) > WINDOW)
    for (const old of recent.splice(0, 1)) count(old, -1);
}

/** @param {number} value @returns {number[]} */
const leb = (value) => (value < 128 ? [value] : [128 + (value % 128), ...leb(value >> 7)]);
/** @param {Iterable<number>} bytes */
const withLength = (bytes) => [...leb([...bytes].length), ...bytes];
const imported = WebAssembly.Module.imports(new WebAssembly.Module(file)).filter(
  ({ kind }) => kind === "function",
);
const names = ranks.flatMap((rank, index) => [
  ...leb(imported.length + index),
  ...withLength(Buffer.from(`f${100_000 + rank}`)),
]);
const section = [...withLength(Buffer.from("name")), 1, ...withLength([...leb(ranks.length), ...names])];
appendFileSync(path, Uint8Array.from([0, ...withLength(section)]));
