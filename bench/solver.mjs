// The library in Node, beside HiGHS.
import { analyze, compare, prove } from "../dist/roundsmith.js";
import { generateColumns, solve, writtenOut } from "./highs.mjs";
import { instance, nameOf } from "./instances.mjs";
import { brief, head, row, sideBySide, spread, timed } from "./report.mjs";
import { unitTime } from "./unit.mjs";

const SMALLEST = { machines: 4, jobs: 12, reach: 4 };
/** `allowed` is the median to reach, in units of H. */
const SHAPES = [
  { shape: SMALLEST, seeds: 60, allowed: 1 / 60 },
  { shape: { machines: 6, jobs: 24, reach: 3 }, seeds: 60, allowed: 1 / 20 },
  { shape: { machines: 10, jobs: 50, reach: 3 }, seeds: 40, allowed: 1 / 2 },
  { shape: { machines: 16, jobs: 100, reach: 4 }, seeds: 20, allowed: 5 },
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
  const small = seeded(SMALLEST, 20);
  const whole = await timed(small.map(writtenOut), solve);
  checkAgreement((await timed(small, vertex)).results, whole.results);
  console.log(`H, HiGHS on the written-out LP of ${nameOf(SMALLEST)}: ${brief(whole.median)} ms`);

  await unitTime();

  head(
    "instance",
    "`analyze`, vertex (ms)",
    "target median",
    "column generation on HiGHS (ms)",
    "times faster",
  );
  for (const { shape, seeds, allowed } of SHAPES) {
    const documents = seeded(shape, seeds);
    const [ours, theirs] = await sideBySide(documents, vertex, generateColumns);
    checkAgreement(ours.results, theirs.results);
    const target = `${brief(allowed * whole.median)}, ${ours.median <= allowed * whole.median ? "met" : "missed"}`;
    row(nameOf(shape), spread(ours.times), target, spread(theirs.times), brief(theirs.median / ours.median));
  }

  head("instance", "`analyze`, auto", "`prove`", "`compare`", "vertex, 2 decimals");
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
