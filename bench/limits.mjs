// The largest instances that a document may hold, with a tolerance, each in a thread with a wasm memory of its own.
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { analyze } from "../dist/roundsmith.js";
import { nameOf, variedInstance } from "./instances.mjs";
import { brief, head, row } from "./report.mjs";
import { gapOf, TOLERANCE } from "./tolerance.mjs";

const SEEDS = 3;
const MACHINES = [{ reach: 32 }, { reach: 4 }, { reach: 32, unrelated: true }, { reach: 32, ratios: true }];
/** Sizes that are nearly equal are harder where the machines cannot get equally many jobs. */
const SIZES = [{}, { places: 14 }, { jobs: 250, range: [9000, 10_000] }];
const KINDS = [
  ...MACHINES.flatMap((machines) => SIZES.map((sizes) => ({ ...machines, ...sizes }))),
  { reach: 32, places: 14, cap: 1.01 },
  { reach: 32, places: 14, cap: 1.1, ratios: true },
];

/** @typedef {{ gap: number, time: number, bytes: number }} Outcome A gap of NaN is a `limit` error. */

/** @param {import("./instances.mjs").Shape} shape @param {number} seed @returns {Promise<Outcome>} */
function solve(shape, seed) {
  const worker = new Worker(new URL(import.meta.url), { workerData: variedInstance(shape, seed) });
  return new Promise((resolve, reject) => worker.once("message", resolve).once("error", reject));
}

export async function benchLimits() {
  head("instance", "`limit` errors", "slowest (ms)", "widest gap", "wasm memory (MB)");
  for (const kind of KINDS) {
    const [shape, outcomes] = [{ machines: 32, jobs: 256, ...kind }, /** @type {Outcome[]} */ ([])];
    for (let seed = 0; seed < SEEDS; seed++) outcomes.push(await solve(shape, seed));
    /** @param {keyof Outcome} key */
    const most = (key) => Math.max(...outcomes.map((outcome) => outcome[key] || 0));
    const errors = outcomes.filter(({ gap }) => Number.isNaN(gap)).length;
    row(nameOf(shape), errors, brief(most("time")), most("gap").toExponential(0), brief(most("bytes") / 1e6));
  }
}

if (!isMainThread) {
  /** @type {WebAssembly.Memory | undefined} */
  let memory;
  WebAssembly.instantiate = new Proxy(WebAssembly.instantiate, {
    async apply(instantiate, self, args) {
      const made = await Reflect.apply(instantiate, self, args);
      if (made.exports?.analyze) memory = made.exports.memory;
      return made;
    },
  });
  const start = performance.now();
  const gap = await analyze(workerData, { tolerance: TOLERANCE }).then(gapOf, (error) => {
    if (error.code !== "limit") throw error;
    return Number.NaN;
  });
  parentPort?.postMessage({ gap, time: performance.now() - start, bytes: memory?.buffer.byteLength });
}
