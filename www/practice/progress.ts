/** Which problems have been solved. It stays in this browser or, where storage is refused, in this page. */

import { signal } from "@preact/signals-core";
import { isSeed } from "../engine/seed.ts";
import type { ExerciseKind } from "../library-types.ts";
import { allKinds } from "./kinds.ts";

type SolvedSeeds = Readonly<Partial<Record<ExerciseKind, readonly number[]>>>;

const KEY = "roundsmith-practice";

export const solved = signal<SolvedSeeds>({});
/** The browser allows storage here. */
export const kept = signal(true);

/** Takes in what earlier visits and other tabs have stored, whatever state that is in. */
export function recall(): void {
  let stored: Record<string, unknown> = {};
  try {
    stored = Object(JSON.parse(localStorage.getItem(KEY) ?? "{}"));
  } catch (error) {
    if (!(error instanceof SyntaxError)) kept.value = false;
  }
  const seeds = (kind: ExerciseKind) => {
    const theirs = Array.isArray(stored[kind]) ? stored[kind].filter(isSeed) : [];
    return [kind, [...new Set([...theirs, ...(solved.peek()[kind] ?? [])])]];
  };
  solved.value = Object.fromEntries(allKinds().map(seeds));
}

function store(write: (storage: Storage) => void): void {
  try {
    write(localStorage);
  } catch {
    kept.value = false;
  }
}

export function record(kind: ExerciseKind, seed: number): void {
  solved.value = { ...solved.value, [kind]: [...(solved.value[kind] ?? []), seed] };
  recall();
  store((storage) => storage.setItem(KEY, JSON.stringify(solved.value)));
}

export function forget(): void {
  solved.value = {};
  store((storage) => storage.removeItem(KEY));
}
