import * as wasm from "../pkg/roundsmith.js";
import { callerJson } from "./document.ts";
import { callHere, type Runner } from "./engine/calls.ts";
import { CANCELLED, invalid, isCrash, toError } from "./engine/failure.ts";
import { loadEngine } from "./engine/load.ts";
import { resetWasm } from "./engine/objects.ts";
import { readReport } from "./engine/report.ts";
import { isSeed, SEED_RULE } from "./engine/seed.ts";
import type {
  Comparison,
  Document,
  Exercise,
  ExerciseKind,
  Experiment,
  Found,
  Options,
  ParseResult,
  Proof,
  Report,
  RunOptions,
  Search,
  Trial,
  Verdict,
} from "./library-types.ts";
import { checkExperiment, checkSearch } from "./workbench/arguments.ts";
import { runExperiment, runSearch } from "./workbench/runs.ts";

export type * from "./library-types.ts";

/** Solves the Configuration-LP, exactly or to within `options.tolerance`, and rounds it with Algorithm 1. */
export function analyze(document: Document, options?: Options): Promise<Report> {
  return call(
    () => wasm.analyze(json(document), ...solveArguments(options)),
    (text) => (options?.tolerance === undefined ? readReport(text) : withBound(readReport(text))),
  );
}

/** Carries out the proof of the ratio (1 + √2)/2 on one machine's input and output. */
export function prove(document: Document, machine: string, options?: Options): Promise<Proof> {
  return call(() => {
    if (typeof machine !== "string") throw invalid('Give the machine by its name, such as "M1".');
    return wasm.prove(json(document), machine, ...solveArguments(options));
  });
}

/** The optimum, the cheapest matching, two other algorithms and the convex bound on the same instance. */
export function compare(document: Document, options?: Options): Promise<Comparison> {
  return call(() => wasm.compare(json(document), ...solveArguments(options)));
}

/** Solves seeded random instances by every method. The same arguments give the same result. */
export async function experiment(plan: Experiment, options: RunOptions<Trial> = {}): Promise<Trial[]> {
  return runExperiment(checkExperiment(plan), onThisThread(options), options);
}

/** Looks for an instance with small whole sizes that is bad for the goal. The same arguments give the same result. */
export async function search(plan: Search, options: RunOptions<Found> = {}): Promise<Found> {
  await loadEngine();
  return runSearch(checkSearch(plan), onThisThread(options), {
    onRecord: ({ document, value }) => options.onResult?.({ document, value }),
    onProgress: (fraction) => options.onProgress?.(fraction),
  });
}

/**
 * Reads a document, a table, an array from code, a list of sizes or a benchmark file. What could mean several
 * things rejects with an `AmbiguousInput` or, if one reading is the usual one, is not `sure`.
 */
export function parse(input: string | Uint8Array): Promise<ParseResult> {
  return call(() => {
    if (typeof input === "string") return wasm.parse(new TextEncoder().encode(input));
    if (!ArrayBuffer.isView(input)) throw invalid("Give the input as a string or a Uint8Array.");
    return wasm.parse(new Uint8Array(input.buffer, input.byteOffset, input.byteLength));
  });
}

/** Generates a problem. A kind and a seed, from 0 to 2³² − 1, give the same one in every release. */
export function exercise<Kind extends ExerciseKind>(kind: Kind, seed: number): Promise<Exercise<Kind>> {
  return call(() => wasm.exercise(...kindAndSeed({ kind, seed })));
}

/**
 * Checks an answer to the problem of this kind and seed. Any right answer passes, and anything else, however
 * malformed, gets feedback. It rejects only if `exercise` does not identify a problem.
 */
export function check(
  exercise: Pick<Exercise, "kind" | "seed"> & Partial<Exercise>,
  answer: unknown,
): Promise<Verdict> {
  return call(() => {
    const [kind, seed] = kindAndSeed(exercise);
    const document = exercise.document === undefined ? undefined : json(exercise.document);
    let text: string;
    try {
      text = JSON.stringify(answer) ?? "null";
    } catch {
      return JSON.stringify({
        correct: false,
        feedback: "The answer must be plain JSON data.",
        mistake: "malformed",
      });
    }
    return wasm.check(kind, seed, document, text);
  });
}

/** Each batch of work is a task of its own, so that the program can respond between them. */
function onThisThread({ signal }: RunOptions<never>): Runner {
  return async (name, args) => {
    await new Promise((resolve) => setTimeout(resolve));
    if (signal?.aborted) throw toError(CANCELLED);
    return withEngine(() => callHere(name, args));
  };
}

function kindAndSeed(exercise: unknown): [kind: string, seed: number] {
  const { kind, seed } = Object(exercise);
  if (typeof kind !== "string") throw invalid('Name the kind of exercise, such as "buckets".');
  if (!isSeed(seed)) throw invalid(SEED_RULE);
  return [kind, seed];
}

const call = <Result>(binding: () => string, read: (text: string) => Result = JSON.parse): Promise<Result> =>
  withEngine(() => read(binding()));

/** Loads the engine if need be, and turns a crash into an error with a `code`. */
async function withEngine<Result>(work: () => Result): Promise<Result> {
  await loadEngine();
  try {
    return work();
  } catch (error) {
    if (!isCrash(error)) throw error;
    resetWasm();
    const message = `The solver crashed (${error}). Please report this with the document.`;
    throw toError({ code: "solver", message });
  }
}

function json(document: Document): string {
  try {
    return callerJson(document);
  } catch (error) {
    throw invalid(`The document must be plain JSON data (${error}).`);
  }
}

function solveArguments(options: Options | undefined): [solution: string, tolerance: string | undefined] {
  const { solution = "auto", tolerance, ...rest } = options ?? {};
  if (typeof (options ?? {}) !== "object" || Object.keys(rest).length > 0) {
    throw invalid('The options have two fields, as in { solution: "vertex", tolerance: 0.0001 }.');
  }
  return [String(solution), tolerance === undefined ? undefined : String(tolerance)];
}

/** Fills in `lp.bound`, which the engine omits if it equals the value or if there is none. */
function withBound(report: Report): Report {
  const { value, prices, bound = prices && value, configurations } = report.lp;
  return { ...report, lp: { value, bound, configurations, prices } };
}
