/** The range of random seeds that the engine accepts, both for drawing a matching and for an exercise. */

/** Seeds are the whole numbers below this. */
export const SEEDS = 2 ** 32;

export const SEED_RULE = `A seed is a whole number from 0 to ${SEEDS - 1}.`;

export const isSeed = (seed: unknown): seed is number =>
  typeof seed === "number" && Number.isInteger(seed) && seed >= 0 && seed < SEEDS;

export const readSeed = (text: string): number | undefined =>
  /^\d+$/.test(text) && isSeed(Number(text)) ? Number(text) : undefined;
