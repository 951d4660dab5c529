/**
 * Runs an experiment or a search in batches. The page runs those in workers and the library on its own thread. Results
 * are taken in the batches' order, so they do not depend on which batch ends first.
 */

import { approximate } from "../document.ts";
import type { Runner } from "../engine/calls.ts";
import { toError } from "../engine/failure.ts";
import type { Experiment, Found, RunOptions, Trial } from "../library-types.ts";
import type { CheckedSearch } from "./arguments.ts";

/**
 * How many batches are started before the first one's result is used. An attempt of a search builds on the results
 * that have been used by then, so changing this number changes what a seed finds.
 */
const BATCHES_AT_ONCE = 4;
/** The number of instances in a batch of an experiment is this divided by the square of the number of jobs. */
const BATCH_WORK = 1600;

async function inOrder(
  count: number,
  start: (index: number) => Promise<string>,
  take: (result: string, index: number) => void,
): Promise<void> {
  const running: Promise<string>[] = [];
  for (let index = 0; index < count; index++) {
    while (running.length < Math.min(BATCHES_AT_ONCE, count - index)) {
      const batch = start(index + running.length);
      // If an earlier batch fails, nobody awaits this one.
      batch.catch(() => {});
      running.push(batch);
    }
    take(await (running.shift() as Promise<string>), index);
  }
}

export async function runExperiment(
  { count, ...plan }: Required<Experiment>,
  run: Runner,
  { onResult, onProgress }: RunOptions<Trial>,
): Promise<Trial[]> {
  const [trials, length] = [[] as Trial[], Math.ceil(BATCH_WORK / Math.max(plan.jobs, 4) ** 2)];
  await inOrder(
    Math.ceil(count / length),
    (index) => run("trials", [plan, index * length, Math.min(count, (index + 1) * length)]),
    (batch) => {
      for (const [document, costs] of JSON.parse(batch)) {
        const trial = { document, ...costs };
        trials.push(trial);
        onResult?.(trial);
      }
      onProgress?.(trials.length / count);
    },
  );
  return trials;
}

/** `tried` counts the instances that the search had tried by then. */
export type SearchRecord = Found & { readonly tried: number };

interface SearchListeners {
  onRecord(record: SearchRecord): void;
  onProgress(fraction: number, tried: number): void;
}

export async function runSearch(
  { goal, machines, jobs, from, attempts, seed }: CheckedSearch,
  run: Runner,
  { onRecord, onProgress }: SearchListeners,
): Promise<Found> {
  let best: Found | undefined;
  let triedBefore = 0;
  const consider = ({ document, value, tried }: SearchRecord) => {
    if (best && approximate(value) <= approximate(best.value)) return;
    best = { document, value };
    onRecord({ ...best, tried: triedBefore + tried });
  };
  const first = from && (await run("firstRecord", [goal, JSON.stringify(from)]));
  if (first) consider(JSON.parse(first));
  await inOrder(
    attempts,
    (index) => {
      // Every second attempt goes on from the record, and the others start afresh.
      const start = (index % 2 === 1 && best?.document) || from;
      const text = start && JSON.stringify(start);
      return run("searchAttempt", [goal, machines, jobs, text, best?.value ?? "0", seed, index]);
    },
    (batch, index) => {
      const { records, tried }: { records: SearchRecord[]; tried: number } = JSON.parse(batch);
      records.forEach(consider);
      triedBefore += tried;
      onProgress((index + 1) / attempts, triedBefore);
    },
  );
  if (best) return best;
  throw toError({
    code: "limit",
    message: "No instance that was tried has a proved optimum. Use fewer jobs.",
  });
}
