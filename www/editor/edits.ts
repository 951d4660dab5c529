/** Changes to a document. Each returns a new one, which `Session.edit` then validates. */

import {
  approximate,
  type Doc,
  type DocJob,
  type DocMachine,
  type DocPattern,
  LIMITS,
  machineNames,
  type Num,
  sizeOn,
} from "../document.ts";
import { barSize, scaleFor, snap } from "./sizes.ts";

/**
 * Drops a given solution or given marginals, which are valid only for the jobs and machines that they were
 * written for.
 */
export function withoutSolution({ solution: _, marginals: __, ...doc }: Doc): Doc {
  return doc;
}

function changeJob(doc: Doc, index: number, change: (job: DocJob) => DocJob): Doc {
  return { ...doc, jobs: doc.jobs.map((job, at) => (at === index ? change(job) : job)) };
}

/** A job with a size for each machine keeps their proportions, to the nearest notch. */
export function resizeJob(doc: Doc, index: number, size: Num): Doc {
  return changeJob(doc, index, (job) => {
    const largest = approximate(barSize(job));
    if (typeof job.size !== "object" || !(approximate(size) > 0)) return { ...job, size };
    const { notch } = scaleFor([...doc.jobs, { ...job, size }]);
    const scaled = (own: number) => {
      const next = snap((own * approximate(size)) / largest, notch);
      return own === largest || next > approximate(size) ? size : next;
    };
    const entries = Object.entries(job.size).map(([machine, own]) => [machine, scaled(approximate(own))]);
    return { ...job, size: Object.fromEntries(entries) };
  });
}

/** Builds a job in normal form from its size on each machine, with `undefined` where it cannot run. */
function jobFromSizes(
  name: string,
  machines: readonly string[],
  sizes: readonly (Num | undefined)[],
): DocJob {
  const allowed = machines.flatMap((machine, at) =>
    sizes[at] === undefined ? [] : [[machine, sizes[at]] as const],
  );
  const size = allowed[0]?.[1] ?? 1;
  if (allowed.some(([, other]) => other !== size)) return { name, size: Object.fromEntries(allowed) };
  if (allowed.length === machines.length) return { name, size };
  return { name, size, machines: allowed.map(([machine]) => machine) };
}

/** Sets a job's size on one machine. `undefined` means that it cannot run there. */
export function setSizeOn(doc: Doc, index: number, machine: string, size: Num | undefined): Doc {
  const names = machineNames(doc);
  const change = (job: DocJob) =>
    jobFromSizes(
      job.name,
      names,
      names.map((name) => (name === machine ? size : sizeOn(job, name))),
    );
  return changeJob(size === undefined ? withoutSolution(doc) : doc, index, change);
}

function unusedName(taken: readonly string[], nameOf: (count: number) => string, from: number): string {
  for (let count = from; ; count++) if (!taken.includes(nameOf(count))) return nameOf(count);
}

/**
 * Adds a job of the median size, named in the style of the others. It can run on any machine or, in a
 * one-machine document, joins the first pattern.
 */
export function addJob(doc: Doc): Doc {
  const taken = doc.jobs.map(({ name }) => name);
  const letter = (count: number) => (count < 26 ? String.fromCharCode(65 + count) : `J${count + 1}`);
  const name = /^[A-Z]$/.test(taken.at(-1) ?? "A")
    ? unusedName(taken, letter, 0)
    : unusedName(taken, (count) => `J${count}`, taken.length + 1);
  const sizes = doc.jobs.map(barSize).sort((a, b) => approximate(a) - approximate(b));
  const jobs = [...doc.jobs, { name, size: sizes[(sizes.length - 1) >> 1] ?? 1 }];
  const distribution = doc.distribution?.map((pattern, at) =>
    at === 0 ? { ...pattern, jobs: [...pattern.jobs, name] } : pattern,
  );
  return { ...withoutSolution(doc), jobs, ...(distribution && { distribution }) };
}

/** Replaces each entry of a record with the entries that `change` returns for it. */
function flatMapEntries<Value>(
  record: Readonly<Record<string, Value>>,
  change: (name: string, value: Value) => (readonly [string, Value])[],
): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).flatMap(([name, value]) => change(name, value)));
}

/** Applies `change` to the job names in the document's solution, marginals and distribution. */
function changePatterns(doc: Doc, change: (jobs: readonly string[]) => string[]): Doc {
  const each = <Kind extends DocPattern>(pattern: Kind) => ({ ...pattern, jobs: change(pattern.jobs) });
  return {
    ...doc,
    ...(doc.marginals && {
      marginals: flatMapEntries(doc.marginals, (job, shares) => change([job]).map((name) => [name, shares])),
    }),
    ...(doc.solution && { solution: doc.solution.map(each) }),
    ...(doc.distribution && { distribution: doc.distribution.map(each) }),
  };
}

export function removeJob(doc: Doc, index: number): Doc {
  const gone = doc.jobs[index]?.name;
  const rest = { ...doc, jobs: doc.jobs.filter((_, at) => at !== index) };
  return changePatterns(rest, (jobs) => jobs.filter((name) => name !== gone));
}

export function renameJob(doc: Doc, index: number, name: string): Doc {
  const before = doc.jobs[index]?.name;
  const renamed = changeJob(doc, index, (job) => ({ ...job, name }));
  return changePatterns(renamed, (jobs) => jobs.map((other) => (other === before ? name : other)));
}

/** Replaces the machines. `sizeFor` gives a job's size on the new machine at an index. */
function withMachines(
  doc: Doc,
  machines: DocMachine[],
  sizeFor: (job: DocJob, at: number) => Num | undefined,
): Doc {
  const names = machines.map(({ name }) => name);
  const sizes = (job: DocJob) => names.map((_, at) => sizeFor(job, at));
  return { ...doc, machines, jobs: doc.jobs.map((job) => jobFromSizes(job.name, names, sizes(job))) };
}

/** Adds a machine that can run every job. */
export function addMachine(doc: Doc): Doc {
  const names = machineNames(doc);
  const name = unusedName(names, (count) => `M${count}`, Math.min(names.length, LIMITS.machines) + 1);
  const sizeFor = (job: DocJob, at: number) =>
    names[at] === undefined ? barSize(job) : sizeOn(job, names[at]);
  return withMachines(withoutSolution(doc), [...(doc.machines ?? []), { name }], sizeFor);
}

export function removeMachine(doc: Doc, index: number): Doc {
  const machines = doc.machines?.filter((_, at) => at !== index) ?? [];
  return withMachines(withoutSolution(doc), machines, (job, at) => sizeOn(job, machines[at]?.name ?? ""));
}

export function changeMachine(doc: Doc, index: number, machine: DocMachine): Doc {
  const names = machineNames(doc);
  const machines = doc.machines?.map((other, at) => (at === index ? machine : other)) ?? [];
  const solution = doc.solution?.map((entry) =>
    entry.machine === names[index] ? { ...entry, machine: machine.name } : entry,
  );
  const renamed = (on: string, share: Num) => [[on === names[index] ? machine.name : on, share] as const];
  const marginals =
    doc.marginals && flatMapEntries(doc.marginals, (job, shares) => [[job, flatMapEntries(shares, renamed)]]);
  return withMachines(
    { ...doc, ...(solution && { solution }), ...(marginals && { marginals }) },
    machines,
    (job, at) => sizeOn(job, names[at] ?? ""),
  );
}

export function setCap({ makespanCap: _, ...doc }: Doc, cap: Num | undefined): Doc {
  return cap === undefined ? doc : { ...withoutSolution(doc), makespanCap: cap };
}
