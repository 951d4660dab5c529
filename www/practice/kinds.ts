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
