// The largest instances that a document may hold, each in a thread with a wasm memory of its own.
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { instance, nameOf } from "./instances.mjs";
import { brief, head, row } from "./report.mjs";

const SHAPES = [4, 8, 32].flatMap((reach) =>
  [0, 6].map((places) => ({ machines: 32, jobs: 256, reach, places })),
);

export async function benchLimits() {
  head("instance", "outcome of `analyze`", "seconds", "wasm memory (MB)");
  for (const shape of SHAPES) {
    const worker = new Worker(new URL(import.meta.url), { workerData: shape });
    /** @type {string[]} */
    const cells = await new Promise((resolve, reject) =>
      worker.once("message", resolve).once("error", reject),
    );
    row(nameOf(shape), ...cells);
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
  const { analyze } = await import("../dist/roundsmith.js");
  const start = performance.now();
  const outcome = await analyze(instance(workerData, 0)).then(
    () => "proved optimum",
    (error) => `\`${error.code}\` error`,
  );
  const seconds = (performance.now() - start) / 1000;
  parentPort?.postMessage([outcome, brief(seconds), brief((memory?.buffer.byteLength ?? Number.NaN) / 1e6)]);
}
