// U, the unit of the solver's targets: the time that the released commit takes at 16 × 100 with whole sizes.
import { analyze } from "../dist/roundsmith.js";
import { RELEASED, releasedDist } from "../scripts/released.mjs";
import { instance, nameOf } from "./instances.mjs";
import { brief, sideBySide } from "./report.mjs";

const SHAPE = { machines: 16, jobs: 100, reach: 4 };
const SEEDS = 60;

/** @type {Promise<number> | undefined} */
let measured;

async function measure() {
  /** @type {{ analyze: typeof analyze }} */
  const released = await import(new URL("roundsmith.js", releasedDist()).href);
  const [{ median: unit }, { median: ours }] = await sideBySide(
    Array.from({ length: SEEDS }, (_, seed) => instance(SHAPE, seed)),
    (document) => released.analyze(document, { solution: "vertex" }),
    (document) => analyze(document, { solution: "vertex" }),
  );
  console.log(
    `\nU, commit ${RELEASED} at ${nameOf(SHAPE)}: ${brief(unit)} ms. Now: ${brief(ours)} ms, U/${(unit / ours).toFixed(2)}`,
  );
  return unit;
}

/** In milliseconds. It is measured once a run. */
export function unitTime() {
  measured ??= measure();
  return measured;
}
