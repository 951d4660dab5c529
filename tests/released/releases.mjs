// What is recorded of each release: the inputs to the record, which stay as they are.
import { instance, variedInstance } from "../../bench/instances.mjs";

const FIRST_EXAMPLES =
  "opening figure-1 every-step two-solids gap tight independent convex makespan unrelated".split(" ");
const EXAMPLES = [...FIRST_EXAMPLES, "tour", "wider-gap"];

const FLOATS = { machines: 3, jobs: 30, reach: 3, places: 6 };
const SHARES = {
  machines: 2,
  jobs: [3, 2, 2, 5],
  marginals: {
    J1: { M1: 0.5, M2: 0.5 },
    J2: { M1: "1/3", M2: "2/3" },
    J3: { M2: 1 },
    J4: { M1: "3/4", M2: "1/4" },
  },
};

/** A document whose jobs are shared evenly among the machines that may run them. */
function withEvenShares(document) {
  const shares = ({ machines }) => Object.fromEntries(machines.map((name) => [name, `1/${machines.length}`]));
  const marginals = Object.fromEntries(document.jobs.map((job, at) => [`J${at + 1}`, shares(job)]));
  return { ...document, marginals };
}

/**
 * By commit.
 * - `files`: the library's answers on tests/cases and tests/inputs/good are recorded.
 * - `documents`: further documents for the library, each with its options.
 * - `typed`: links as a person writes them.
 * - `written`: for each, the page opens a fragment, is given a document or a case, goes to a step and writes a link.
 * - `stepLists`: the examples whose step ids are listed, with and without `why` and `quiz`.
 * - `solves`: the exercises that are solved, so that the page stores progress.
 */
export const RELEASES = {
  d80afda: {
    files: true,
    typed: [
      ...FIRST_EXAMPLES.map((id) => `example=${id}&step=12`),
      "embed=1&from=buckets&to=matchings&step=buckets-all",
      "example=gap&from=gap-lp&to=gap-optimum&embed=1&editor=0",
      "example=tight&size=3&step=proof&machine=M2",
      "solution=spread&seed=7&best=1&step=schedule-draw",
      "example=every-step&step=surface&point=0.3,0.5&theme=dark",
    ],
    written: ["capped-1", "decimal-1", "edge-given-solution", "general-2", "lab-1", "large-6x24"].map(
      (name) => ({ fragment: "solution=spread", document: name, step: "worst" }),
    ),
  },
  a03e328: {
    documents: {
      "bounded, twin machines": [instance(FLOATS, 0), { tolerance: 1e-4 }],
      "bounded, 3 machines a job": [instance({ ...FLOATS, machines: 6, jobs: 40 }, 1), { tolerance: 1e-4 }],
      "bounded, unrelated": [variedInstance({ ...FLOATS, unrelated: true }, 2), { tolerance: "1/1000" }],
      "bounded, Smith ratios": [variedInstance({ ...FLOATS, ratios: true }, 3), { tolerance: 1e-5 }],
      "bounded, capped": [variedInstance({ ...FLOATS, ratios: true, cap: 1.1 }, 4), { tolerance: 1e-4 }],
      "optimal within a tolerance": [instance({ machines: 4, jobs: 12, reach: 2 }, 5), { tolerance: 1e-4 }],
      marginals: [SHARES],
      "marginals, capped": [{ ...SHARES, makespanCap: 8 }],
      "marginals that no mix under the cap has": [{ ...SHARES, makespanCap: 5 }],
      "marginals, with a tolerance": [SHARES, { tolerance: 1e-4 }],
      "marginals, 4 × 14": [withEvenShares(instance({ machines: 4, jobs: 14, reach: 3 }, 6))],
    },
    typed: [
      "example=tour&step=17",
      "example=tour&why=1&step=41",
      "example=tour&quiz=1&step=30",
      "example=tour&why=1&quiz=1&step=70&machine=M2",
      "example=tour&step=why-grow-2",
      "example=tour&embed=1&from=lp&to=lp&step=why-prices",
      "example=tour&why=1&embed=1&from=why-sorted&to=why-matching-3",
      "example=tour&quiz=1&embed=1&from=buckets&to=quiz-grow",
      "example=wider-gap&step=wider-gap-optimum",
      "example=figure-1&why=1&step=why-peak&point=0.3,0.5",
    ],
    written: [
      { fragment: "why=1", document: SHARES, step: "why-sorted" },
      { fragment: "quiz=1&solution=vertex", document: "capped-2", step: "schedule-gantt" },
      // The exact solver gives up on this one, so the page ends on a bound.
      { fragment: "why=1", document: instance({ ...FLOATS, jobs: 60 }, 0), step: "why-prices-2" },
    ],
    stepLists: EXAMPLES,
    solves: [3, 4],
  },
};
