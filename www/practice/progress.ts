/**
 * Which problems have been solved, and the work on each. Both are kept in localStorage or, if that is blocked, in memory.
 */

import { computed, signal } from "@preact/signals-core";
import { isSeed, readSeed } from "../engine/seed.ts";
import type { ExerciseKind } from "../library-types.ts";

const SOLVED_KEY = "roundsmith-practice";
/** Each attempt has a key of its own, so that tabs on different problems never overwrite each other's work. */
const attemptKey = (kind: ExerciseKind, seed: number | "") => `${SOLVED_KEY}-${kind}-${seed}`;
const isOurs = (key: string) => key.startsWith(SOLVED_KEY);

/** A copy of what is stored, by key. */
const entries = signal<Readonly<Record<string, string | undefined>>>({});
/** The browser allows storage here. */
export const storageWorks = signal(true);
export const hasProgress = computed(() => Object.values(entries.value).some(Boolean));

/** Reads what earlier visits have stored, and from then on follows other tabs. What is stored always wins over the copy. */
export function loadProgress(): void {
  if (!storageWorks.peek()) return;
  try {
    entries.value = Object.fromEntries(Object.entries(localStorage).filter(([key]) => isOurs(key)));
    addEventListener("storage", loadProgress);
  } catch {
    storageWorks.value = false;
  }
}

function store(key: string, text: string | undefined): void {
  try {
    if (text === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
  } catch {
    storageWorks.value = false;
  }
  entries.value = { ...entries.peek(), [key]: text };
}

/** An entry's JSON object. One that is missing or malformed counts as empty. */
function fieldsOf(key: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(entries.value[key] ?? ""));
  } catch {
    return {};
  }
}

export function solvedSeeds(kind: ExerciseKind): number[] {
  const seeds = fieldsOf(SOLVED_KEY)[kind];
  return Array.isArray(seeds) ? seeds.filter(isSeed) : [];
}

export function recordSolved(kind: ExerciseKind, seed: number): void {
  loadProgress();
  const seeds = [...new Set([...solvedSeeds(kind), seed])];
  store(SOLVED_KEY, JSON.stringify({ ...fieldsOf(SOLVED_KEY), [kind]: seeds }));
}

export const storedAttempt = (kind: ExerciseKind, seed: number): string | undefined =>
  entries.value[attemptKey(kind, seed)];

export const storeAttempt = (kind: ExerciseKind, seed: number, text: string | undefined): void =>
  store(attemptKey(kind, seed), text);

/** The seeds that have been worked on, in rising order. `revealed` has the unsolved ones whose model answer was seen. */
export function progressOf(kind: ExerciseKind): Record<"solved" | "started" | "revealed", number[]> {
  const [prefix, solved] = [attemptKey(kind, ""), solvedSeeds(kind).sort((a, b) => a - b)];
  const unsolved = Object.entries(entries.value)
    .flatMap(([key, text]) =>
      text && key.startsWith(prefix) ? (readSeed(key.slice(prefix.length)) ?? []) : [],
    )
    .filter((seed) => !solved.includes(seed))
    .sort((a, b) => a - b);
  const revealed = unsolved.filter((seed) => fieldsOf(attemptKey(kind, seed)).revealed);
  return { solved, started: unsolved.filter((seed) => !revealed.includes(seed)), revealed };
}

export function forgetProgress(): void {
  loadProgress();
  for (const key of Object.keys(entries.peek())) store(key, undefined);
}
