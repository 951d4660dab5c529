import type { Choice } from "../../pkg/roundsmith.js";

/** What the views of a session share, besides the instance. */
export const DEFAULT_OPTIONS = { solution: "auto" as Choice, seed: 1, best: false };

export const OPTION_NAMES = Object.keys(DEFAULT_OPTIONS) as (keyof typeof DEFAULT_OPTIONS)[];
