/** Checks the arguments of an experiment or a search, and fills in their defaults. */

import { normalize } from "../../pkg/roundsmith.js";
import { type Doc, LIMITS } from "../document.ts";
import { invalid, quoted, toError } from "../engine/failure.ts";
import { isSeed, SEED_RULE } from "../engine/seed.ts";
import type { Experiment, Search } from "../library-types.ts";

export const MOST_INSTANCES = 10_000;
/** A record needs a proved optimum, which gets slow beyond these. */
export const SEARCH_LIMITS = { machines: 12, jobs: 20, attempts: 1_000_000 } as const;
const DEFAULT_ATTEMPTS = 24;

export type CheckedSearch = Required<Omit<Search, "from">> & { readonly from: Doc | undefined };

function requireFields(given: unknown, known: readonly string[], example: string): void {
  if (typeof given !== "object" || !given) throw invalid(`Give an object, as in ${example}.`);
  const unknown = Object.keys(given).find((name) => !known.includes(name));
  if (unknown !== undefined) throw invalid(`There is no field ${quoted(unknown)}. Use ${known.join(", ")}.`);
}

/** `what` starts a sentence. */
function wholeNumber(what: string, value: unknown, most: number): number {
  if (typeof value !== "number" || !Number.isInteger(value) || value < 1)
    throw invalid(`${what} must be a whole number from 1 to ${most}.`);
  if (value > most)
    throw toError({ code: "limit", message: `${what} is ${value}, and the limit is ${most}.` });
  return value;
}

function checkedSeed(seed: unknown = 1): number {
  if (!isSeed(seed)) throw invalid(SEED_RULE);
  return seed;
}

export function checkExperiment(given: Experiment): Required<Experiment> {
  const fields = ["machines", "jobs", "reach", "sizes", "count", "seed"];
  requireFields(given, fields, "{ machines: 4, jobs: 8, count: 1000 }");
  const machines = wholeNumber("The number of machines", given.machines, LIMITS.machines);
  const jobs = wholeNumber("The number of jobs", given.jobs, LIMITS.jobs);
  const { reach = machines, sizes = [1, 20], count = 1000 } = given;
  if (typeof reach === "number" && reach > machines)
    throw invalid(`The reach is ${reach} machines a job, but there are only ${machines}.`);
  if (!Array.isArray(sizes) || sizes.length !== 2)
    throw invalid("The sizes must be two numbers, the least and the greatest.");
  const least = wholeNumber("The least size", sizes[0], LIMITS.largest);
  const most = wholeNumber("The greatest size", sizes[1], LIMITS.largest);
  if (least > most)
    throw invalid(`The least size, ${least}, is above the greatest, ${most}. Swap the sizes.`);
  return {
    machines,
    jobs,
    reach: wholeNumber("The reach, or number of machines a job,", reach, machines),
    sizes: [least, most],
    count: wholeNumber("The count of instances", count, MOST_INSTANCES),
    seed: checkedSeed(given.seed),
  };
}

export function checkSearch(given: Search): CheckedSearch {
  const fields = ["goal", "machines", "jobs", "from", "attempts", "seed"];
  requireFields(given, fields, '{ goal: "gap", machines: 4, jobs: 6 }');
  const { goal, attempts = DEFAULT_ATTEMPTS } = given;
  if (goal !== "gap" && goal !== "rounding") throw invalid('The goal must be "gap" or "rounding".');
  const from: Doc | undefined =
    given.from === undefined ? undefined : JSON.parse(normalize(JSON.stringify(given.from)));
  if (from && (given.machines ?? given.jobs) !== undefined)
    throw invalid("A search from an instance keeps its shape. Leave out the numbers of machines and jobs.");
  if (from && !from.machines)
    throw invalid(
      "A one-machine document has no LP to make worse. Start from another instance, or from nothing.",
    );
  const count = (part: "machines" | "jobs") =>
    wholeNumber(
      `The number of ${part} in a search`,
      from?.[part]?.length ?? given[part],
      SEARCH_LIMITS[part],
    );
  return {
    goal,
    machines: count("machines"),
    jobs: count("jobs"),
    from,
    attempts: wholeNumber("The number of attempts", attempts, SEARCH_LIMITS.attempts),
    seed: checkedSeed(given.seed),
  };
}
