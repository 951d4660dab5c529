// The library with a tolerance, on ordinary instances that the exact solver gives up on.
import { analyze } from "../dist/roundsmith.js";
import { nameOf, variedInstance } from "./instances.mjs";
import { brief, head, quantile, row, sideBySide, spread, timed } from "./report.mjs";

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
/** @type {[import("./instances.mjs").Shape, keyof typeof SHARES][]} */
const SHARED_SHAPES = [
  [{ machines: 2, jobs: 24, reach: 2, places: 14 }, "even"],
  [{ machines: 2, jobs: 24, reach: 2, places: 14 }, "uneven"],
  [{ machines: 3, jobs: 60, reach: 3, places: 14 }, "even"],
  [{ machines: 2, jobs: 256, reach: 2 }, "even"],
  [{ machines: 2, jobs: 256, reach: 2, places: 14 }, "uneven"],
  [{ machines: 8, jobs: 60, reach: 3, places: 14 }, "even"],
  [{ machines: 8, jobs: 60, reach: 8, places: 14, unrelated: true, ratios: true }, "uneven"],
  [{ machines: 8, jobs: 60, reach: 8, places: 14, cap: 1.01 }, "even"],
  [{ machines: 32, jobs: 256, reach: 32, places: 14 }, "even"],
];
/** A job's part on the machine in each place of its list. The shares are in proportion to the parts. */
const SHARES = {
  even: () => 1,
  uneven: (/** @type {number} */ job, /** @type {number} */ place) =>
    1 + (((job + 1) * (place + 2) ** 2) % 5),
};

/** @param {ReturnType<typeof variedInstance>} document @param {keyof typeof SHARES} kind */
function withShares(document, kind) {
  const marginals = document.jobs.map((job, at) => {
    const names = "machines" in job ? job.machines : Object.keys(job.size);
    const parts = names.map((_, place) => SHARES[kind](at, place));
    const total = parts.reduce((sum, part) => sum + part);
    return [`J${at + 1}`, Object.fromEntries(names.map((name, place) => [name, `${parts[place]}/${total}`]))];
  });
  return { ...document, marginals: Object.fromEntries(marginals) };
}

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
  await benchShares();
}

/** The same sizes with and without marginals. An answer with no bound is the cheapest mix, and its gap is 0. */
async function benchShares() {
  head("instance", "shares", "with (ms)", "without (ms)", "ratio", "largest gap", "solved exactly");
  for (const [shape, kind] of SHARED_SHAPES) {
    const pairs = Array.from({ length: SEEDS / 2 }, (_, seed) => {
      const bare = variedInstance(shape, seed);
      return { bare, shared: withShares(bare, kind) };
    });
    const [shared, bare] = await sideBySide(
      pairs,
      (pair) => analyze(pair.shared, { tolerance: TOLERANCE }),
      (pair) => analyze(pair.bare, { tolerance: TOLERANCE }),
    );
    const gaps = shared.results.filter(({ lp }) => lp.bound).map(gapOf);
    row(
      nameOf(shape),
      kind,
      spread(shared.times),
      spread(bare.times),
      brief(shared.median / bare.median),
      Math.max(0, ...gaps).toExponential(0),
      `${pairs.length - gaps.length} of ${pairs.length}`,
    );
  }
}
