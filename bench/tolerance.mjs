// The library with a tolerance, on ordinary instances that the exact solver gives up on.
import { analyze } from "../dist/roundsmith.js";
import { nameOf, variedInstance } from "./instances.mjs";
import { brief, head, quantile, row, spread, timed } from "./report.mjs";

export const TOLERANCE = 1e-4;
const SEEDS = 20;
/** @type {import("./instances.mjs").Shape[]} */
const SHAPES = [
  ...[
    [3, 30],
    [5, 40],
    [8, 60],
  ].flatMap(([machines = 0, jobs = 0]) =>
    [14, 6].map((places) => ({ machines, jobs, reach: machines, places })),
  ),
  { machines: 8, jobs: 60, reach: 3, places: 14 },
  { machines: 8, jobs: 60, reach: 8, places: 14, unrelated: true },
  { machines: 5, jobs: 100, reach: 5, range: [9000, 10_000] },
];

/** @param {string} exact */
function fraction(exact) {
  const [top = 0n, bottom = 1n] = exact.split("/").map(BigInt);
  return { top, bottom };
}

/** How far the value is above its bound. It throws past the tolerance. @param {import("../dist/roundsmith.js").Report} report */
export function gapOf({ lp }) {
  const [value, bound] = [fraction(lp.value), fraction(lp.bound ?? "0")];
  const gap = Number((10n ** 15n * value.top * bound.bottom) / (bound.top * value.bottom)) / 1e15 - 1;
  if (!(gap >= 0 && gap <= TOLERANCE))
    throw new Error(`${lp.value} is not within the tolerance of ${lp.bound}.`);
  return gap;
}

export async function benchTolerance() {
  head("instance", "`analyze` (ms)", "slowest (ms)", "median gap", "most matchings");
  for (const shape of SHAPES) {
    const documents = Array.from({ length: SEEDS }, (_, seed) => variedInstance(shape, seed));
    const { times, results } = await timed(documents, (document) =>
      analyze(document, { tolerance: TOLERANCE }),
    );
    const [gap, matchings] = [quantile(results.map(gapOf), 0.5), results.map((it) => it.matchings.length)];
    row(
      nameOf(shape),
      spread(times),
      brief(Math.max(...times)),
      gap.toExponential(0),
      Math.max(...matchings),
    );
  }
}
