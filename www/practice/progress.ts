/** Which problems have been solved. This is kept in localStorage or, if that is blocked, in memory. */

import { signal } from "@preact/signals-core";
import { isSeed } from "../engine/seed.ts";
import type { ExerciseKind } from "../library-types.ts";
import { allKinds } from "./kinds.ts";

type SolvedSeeds = Readonly<Partial<Record<ExerciseKind, readonly number[]>>>;

const KEY = "roundsmith-practice";

export const solvedSeeds = signal<SolvedSeeds>({});
/** The browser allows storage here. */
export const storageWorks = signal(true);

/** Merges in the progress that earlier visits and other tabs have stored, and ignores anything malformed. */
export function loadProgress(): void {
  let stored: Record<string, unknown> = {};
  try {
    stored = Object(JSON.parse(localStorage.getItem(KEY) ?? "{}"));
  } catch (error) {
    if (!(error instanceof SyntaxError)) storageWorks.value = false;
  }
  const seeds = (kind: ExerciseKind) => {
    const theirs = Array.isArray(stored[kind]) ? stored[kind].filter(isSeed) : [];
    return [kind, [...new Set([...theirs, ...(solvedSeeds.peek()[kind] ?? [])])]];
  };
  solvedSeeds.value = Object.fromEntries(allKinds().map(seeds));
}

function store(write: (storage: Storage) => void): void {
  try {
    write(localStorage);
  } catch {
    storageWorks.value = false;
  }
}

export function recordSolved(kind: ExerciseKind, seed: number): void {
  solvedSeeds.value = { ...solvedSeeds.value, [kind]: [...(solvedSeeds.value[kind] ?? []), seed] };
  loadProgress();
  store((storage) => storage.setItem(KEY, JSON.stringify(solvedSeeds.value)));
}

export function clearProgress(): void {
  solvedSeeds.value = {};
  store((storage) => storage.removeItem(KEY));
}
