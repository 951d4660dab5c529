// The library in Node, beside HiGHS.
import { analyze, compare, prove } from "../dist/roundsmith.js";
import { generateColumns, solve, writtenOut } from "./highs.mjs";
import { instance, nameOf } from "./instances.mjs";
import { brief, head, row, sideBySide, spread, timed } from "./report.mjs";

/** @template Output @typedef {import("./report.mjs").Timing<Output>} Timing */

const SMALLEST = { machines: 4, jobs: 12, reach: 4 };
const SHAPES = [
  { shape: SMALLEST, seeds: 60 },
  { shape: { machines: 6, jobs: 24, reach: 3 }, seeds: 60 },
  { shape: { machines: 10, jobs: 50, reach: 3 }, seeds: 40 },
  { shape: { machines: 16, jobs: 100, reach: 4 }, seeds: 20 },
];
const TIGHT = { machines: 10, jobs: [...Array(70).fill(1), 17, 17, 17] };

/** @param {import("./instances.mjs").Shape} shape @param {number} count */
const seeded = (shape, count) => Array.from({ length: count }, (_, seed) => instance(shape, seed));

/** @param {import("../dist/roundsmith.js").Document} document */
const vertex = (document) => analyze(document, { solution: "vertex" });

/** @param {readonly import("../dist/roundsmith.js").Report[]} reports @param {readonly number[]} values */
function checkAgreement(reports, values) {
  for (const [index, value] of values.entries()) {
    const [top = 0, bottom = 1] = reports[index]?.lp.value.split("/").map(Number) ?? [];
    if (!(Math.abs(top / bottom / value - 1) < 1e-7))
      throw new Error(`HiGHS finds ${value}, not ${top}/${bottom}.`);
  }
}

export async function benchSolver() {
  head("instance", "`analyze`, vertex (ms)", "HiGHS's method", "HiGHS (ms)", "times faster");
  /**
   * @param {string} name
   * @param {string} method
   * @param {readonly [Timing<import("../dist/roundsmith.js").Report>, Timing<number>]} runs
   */
  const compared = (name, method, [ours, theirs]) => {
    checkAgreement(ours.results, theirs.results);
    row(name, spread(ours.times), method, spread(theirs.times), brief(theirs.median / ours.median));
  };
  // Writing out the LP is no part of HiGHS's time.
  const small = seeded(SMALLEST, 20).map((document) => ({ document, lp: writtenOut(document) }));
  const whole = await sideBySide(
    small,
    ({ document }) => vertex(document),
    ({ lp }) => solve(lp),
  );
  compared(nameOf(SMALLEST), "every configuration written out", whole);
  for (const { shape, seeds } of SHAPES)
    compared(
      nameOf(shape),
      "column generation",
      await sideBySide(seeded(shape, seeds), vertex, generateColumns),
    );

  head("instance", "`analyze`, auto (ms)", "`prove` (ms)", "`compare` (ms)", "vertex, 2 decimals (ms)");
  /** @param {readonly import("../dist/roundsmith.js").Document[]} documents */
  const calls = async (documents) => [
    spread((await timed(documents, (document) => analyze(document))).times),
    spread((await timed(documents, (document) => prove(document, "M1"))).times),
    spread((await timed(documents, (document) => compare(document))).times),
  ];
  for (const { shape, seeds } of SHAPES) {
    const decimal = await timed(seeded({ ...shape, places: 2 }, seeds), vertex);
    row(nameOf(shape), ...(await calls(seeded(shape, seeds))), spread(decimal.times));
  }
  row("10 × 73, tight", ...(await calls(Array(20).fill(TIGHT))), "");
}
