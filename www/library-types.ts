/** The types of the library's arguments and results. */

/** An exact number in a result: `"24"` or `"2903/3"`. */
export type Exact = string;

/** A number in a document: the decimal as written (0.1 is 1/10), or a string such as `"5/3"`. */
export type Num = number | string;

export interface Machine {
  name: string;
  /** Weight over size of the jobs on this machine. The default is 1. */
  smithRatio?: Num;
}

export interface Job {
  /** The default is J1, J2, … by position. */
  name?: string;
  /** One size, or a size for each machine on which the job may run. */
  size: Num | Record<string, Num>;
  /** The machines on which it may run. The default is all. */
  machines?: string[];
}

/** A set of jobs, by name, and its probability. */
export interface Pattern<Weight = Exact> {
  jobs: string[];
  weight: Weight;
}

export interface Configuration<Weight = Exact> extends Pattern<Weight> {
  machine: string;
}

/** An instance: `machines` and `jobs`, or `distribution` and `jobs` for a single machine, M1. */
export interface Document {
  /** The version of the format, 1. */
  version?: number;
  title?: string;
  /** A count gives the names M1, M2, … */
  machines?: number | (string | Machine)[];
  jobs: (Num | Job)[];
  /** The greatest load that a configuration may have. */
  makespanCap?: Num;
  /** A feasible LP solution to round instead of solving. */
  solution?: Configuration<Num>[];
  /** In place of `solution`: each job's share by machine. The cheapest mix with these shares, or one within `tolerance` of it, is rounded. */
  marginals?: Record<string, Record<string, Num>>;
  /**
   * The input distribution of one machine. If the weights sum to less than 1, the rest is the empty
   * pattern's.
   */
  distribution?: Pattern<Num>[];
}

export interface Options {
  /**
   * Which optimal LP solution to round: a basic one (`vertex`), an average of optimal ones (`spread`),
   * or, by default, the vertex if it is fractional and else the spread (`auto`).
   */
  solution?: "auto" | "vertex" | "spread";
  /**
   * Stop solving the LP once `lp.value` ≤ (1 + tolerance) · `lp.bound`; 0.0001 is a typical value. Use it
   * when sizes have too many digits for the exact optimum. Everything after the LP is still exact. With
   * `marginals`, it applies to the search for the cheapest mix that has them.
   */
  tolerance?: Num;
}

export interface MachineReport {
  name: string;
  /** Each holds one job's worth of probability, but the last may hold less. Larger jobs come first. */
  buckets: { job: string; share: Exact }[][];
  /** What the rounding puts on this machine. */
  output: Pattern[];
  inputCost: Exact;
  outputCost: Exact;
}

/** One schedule that the rounding can produce; `weight` is its probability. */
export interface Matching {
  weight: Exact;
  edges: Edge[];
  cost: Exact;
  makespan: Exact;
}

export interface Report {
  lp: {
    value: Exact;
    /**
     * A proved lower bound on the LP optimum; if it equals `value`, the solution is optimal. It is null for a
     * given solution. Without a tolerance it is omitted, except in an element's report when the exact optimum
     * has not been found.
     *
     * With `marginals` it bounds the mixes that have those shares, and not the LP optimum, which may be lower.
     * It is then null if the exact solver found the cheapest mix.
     */
    bound?: Exact | null;
    configurations: Configuration[];
    /**
     * The dual value of each job. Together they prove `bound`, or else that `value` is optimal. It is null
     * for a given solution.
     */
    prices: Record<string, Exact> | null;
  };
  machines: MachineReport[];
  matchings: Matching[];
  expectedCost: Exact;
}

/** A pattern in the proof: its probability, the sizes of its whole jobs, and its infinitely small ones. */
export interface Column {
  width: Exact;
  solids: Exact[];
  liquid: Exact;
}

export interface ProofStep {
  id: "start" | "worst" | "liquify" | "level-f" | "separate-g" | "align-g" | "grow" | "level-g";
  /** The output distribution, left to right over [0, 1). */
  f: Column[];
  /** The input distribution, likewise. */
  g: Column[];
  costF: Exact;
  costG: Exact;
}

/** The costs here leave out the machine's Smith ratio. */
export interface Proof {
  /** The width that keeps a solid job in `liquify`. */
  m: Exact;
  /** The width that keeps a solid job in `grow`. */
  t: Exact;
  steps: ProofStep[];
}

export interface Comparison {
  /** When `proved` is false, this is the best schedule found within a fixed effort. */
  optimum: { assignment: Record<string, string>; cost: Exact; proved: boolean };
  /**
   * The cheapest of all matchings of the job–bucket graph that use every full bucket, peeled or not. `proved` is as for
   * `optimum`. It may pass a makespan cap, and may leave out a job that a one-machine document covers only in part.
   */
  cheapestMatching: { assignment: Record<string, string>; cost: Exact; proved: boolean };
  /** The expected cost of rounding the same marginals independently. */
  independent: Exact;
  /** The cost of giving each job, in document order, to the first machine where it adds least. */
  listScheduling: Exact;
  /** The convex lower bound, in floating point, to a relative 1e-6. */
  convex: number;
}

/** Random instances of one shape. A job has one size, and runs on `reach` machines that are chosen at random. */
export interface Experiment {
  machines: number;
  jobs: number;
  /** The default is all machines. */
  reach?: number;
  /** Sizes are whole, and uniformly distributed from the least to the most. The default is [1, 20]. */
  sizes?: [least: number, most: number];
  /** At most 10,000. The default is 1,000. */
  count?: number;
  /** The default is 1. A smaller `count` gives the first instances of a larger one. */
  seed?: number;
}

/** One instance of an experiment, and what `analyze` and `compare` give for it. */
export interface Trial {
  document: Document;
  lp: Exact;
  optimum: Exact;
  expected: Exact;
  /** The cheapest of the matchings that the rounding draws from. */
  bestDrawn: Exact;
  cheapestMatching: Exact;
  independent: Exact;
  listScheduling: Exact;
  /** Whether the LP solution that is rounded splits a job. */
  fractional: boolean;
  optimumProved: boolean;
  cheapestMatchingProved: boolean;
}

/** A search starts from nothing, with `machines` and `jobs`, or else `from` an instance, whose shape it keeps. */
export interface Search {
  /** What to make large: optimum / LP (`gap`), or expected cost / optimum (`rounding`). */
  goal: "gap" | "rounding";
  /** At most 12. */
  machines?: number;
  /** At most 20. */
  jobs?: number;
  from?: Document;
  /** How many runs of simulated annealing it makes. The default is 24. */
  attempts?: number;
  /** The default is 1. */
  seed?: number;
}

export interface Found {
  document: Document;
  /** The goal's ratio for the document, as `analyze` and `compare` answer it, with a proved optimum. */
  value: Exact;
}

export interface RunOptions<Result> {
  /** Called with each instance of an experiment, or with each record of a search, in order. */
  onResult?(result: Result): void;
  /** From 0 to 1. */
  onProgress?(fraction: number): void;
  /** An `AbortSignal`. Aborting rejects with the code `cancelled`. */
  signal?: { readonly aborted: boolean };
}

export interface Parsed {
  document: Document;
  /** What was assumed in reading the input. */
  notes: string[];
}

export interface Reading extends Parsed {
  /** What distinguishes this reading from the others, such as "Rows are jobs". */
  label: string;
}

export interface ParseResult extends Parsed {
  /** False if a convention or a guess decided how the input was read. */
  sure: boolean;
  /** If it is not sure: why. */
  doubt?: string;
  /** If it is not sure: the other readings that fit. */
  readings?: Reading[];
}

/** The error for an input that has several possible readings, or one doubtful reading. */
export interface AmbiguousInput extends Error {
  code: "invalid";
  readings: Reading[];
}

export interface Edge {
  machine: string;
  /** Counts from 0. */
  bucket: number;
  job: string;
}

/** For each kind of exercise: what it gives besides its document, and the form of an answer. */
export interface Exercises<Amount = Exact> {
  /** Each job's machine, at the least cost. */
  schedule: { given: { optimum: Exact }; answer: Record<string, string> };
  /** A set of jobs whose prices less its cost are more than `profit`. */
  column: { given: { prices: Record<string, Exact>; profit: Exact }; answer: string[] };
  buckets: { given: { marginals: Record<string, Exact> }; answer: { job: string; share: Amount }[][] };
  matchings: { given: { edges: (Edge & { share: Exact })[] }; answer: { weight: Amount; edges: Edge[] }[] };
  /** The most costly output that the buckets allow. */
  worst: { given: { output: Pattern[] }; answer: Pattern<Amount>[] };
  thresholds: { given: { lambda: Exact }; answer: { m: Amount; t: Amount } };
}

export type ExerciseKind = keyof Exercises;

export interface Exercise<Kind extends ExerciseKind = ExerciseKind> {
  kind: Kind;
  seed: number;
  document: Document;
  /** The machine that the problem is about, or the first machine if it is about all of them. */
  machine: string;
  /** The whole problem in words. */
  prompt: string;
  given: Exercises[Kind]["given"];
  /** One right answer. */
  answer: Exercises[Kind]["answer"];
}

export interface Verdict {
  correct: boolean;
  /** Why it is right, or the first mistake that was found. */
  feedback: string;
  /** One word for that mistake, such as `order`, or `malformed` for what is no answer at all. */
  mistake: string | null;
}

/** What every function rejects with. The message names the cause and how to fix it. */
export interface RoundsmithError extends Error {
  code: "invalid" | "infeasible" | "limit" | "solver";
}
