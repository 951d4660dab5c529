import type { ExerciseKind } from "../library-types.ts";

/** What each kind practises, in the order of the story. Attributes are read before the engine is there. */
export const TOPICS: Readonly<Record<ExerciseKind, string>> = {
  schedule: "The problem: place the jobs",
  column: "The LP: price a new column",
  buckets: "The rounding: order, pour and cut",
  matchings: "The rounding: take off whole matchings",
  worst: "The proof: swap to add cost",
  thresholds: "The proof: balance two pairs of areas",
};

export const KINDS = Object.keys(TOPICS) as readonly ExerciseKind[];

/** Seeds are the whole numbers below this. */
export const SEEDS = 2 ** 32;

export const isSeed = (seed: unknown): seed is number =>
  typeof seed === "number" && Number.isInteger(seed) && seed >= 0 && seed < SEEDS;

export const SEED_RULE = `A seed is a whole number from 0 to ${SEEDS - 1}.`;
