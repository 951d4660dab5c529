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
import { isPositive, over, parseFraction, times, toNum } from "./fraction.ts";
import { barSize } from "./sizes.ts";

/** Drops a given solution or given marginals, so that the LP is solved. */
export function withoutSolution({ solution: _, marginals: __, ...doc }: Doc): Doc {
  return doc;
}

function changeJob(doc: Doc, index: number, change: (job: DocJob) => DocJob): Doc {
  return { ...doc, jobs: doc.jobs.map((job, at) => (at === index ? change(job) : job)) };
}

/** One size of a job: that on `machine` or, without one, the size that its bar stands for. */
export interface SizeRef {
  readonly job: number;
  readonly machine?: string | undefined;
}

/** `undefined` if the document has no such size. */
export function sizeAt(doc: Doc, { job: index, machine }: SizeRef): Num | undefined {
  const job = doc.jobs[index];
  if (!job || machine === undefined) return job && barSize(job);
  return machineNames(doc).includes(machine) ? sizeOn(job, machine) : undefined;
}

/** If no machine is named, a job with a size for each machine keeps their proportions exactly. */
export function resize(doc: Doc, { job: index, machine }: SizeRef, size: Num): Doc {
  if (machine !== undefined) return setSizeOn(doc, index, machine, size);
  return changeJob(doc, index, (job) => {
    if (typeof job.size !== "object" || !isPositive(size)) return { ...job, size };
    const factor = over(parseFraction(size), parseFraction(barSize(job)));
    const scaled = (on: string, own: Num) => [[on, toNum(times(parseFraction(own), factor))] as const];
    return { ...job, size: flatMapEntries(job.size, scaled) };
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
  return changeJob(doc, index, change);
}

function unusedName(taken: readonly string[], nameOf: (count: number) => string, from: number): string {
  for (let count = from; ; count++) if (!taken.includes(nameOf(count))) return nameOf(count);
}

const letter = (count: number) => (count < 26 ? String.fromCharCode(65 + count) : `J${count + 1}`);

/** An instance to type over: every job has size 1 and can run anywhere. */
export function blankDocument(machines: number, jobs: number): Doc {
  return {
    version: 1,
    machines: Array.from({ length: machines }, (_, at) => ({ name: `M${at + 1}` })),
    jobs: Array.from({ length: jobs }, (_, at) => ({ name: jobs > 26 ? `J${at + 1}` : letter(at), size: 1 })),
  };
}

/**
 * Adds a job of the median size, named in the style of the others. It can run on any machine or, in a
 * one-machine document, joins the first pattern.
 */
export function addJob(doc: Doc): Doc {
  const taken = doc.jobs.map(({ name }) => name);
  const name = /^[A-Z]$/.test(taken.at(-1) ?? "A")
    ? unusedName(taken, letter, 0)
    : unusedName(taken, (count) => `J${count}`, taken.length + 1);
  const sizes = doc.jobs.map(barSize).sort((a, b) => approximate(a) - approximate(b));
  const jobs = [...doc.jobs, { name, size: sizes[(sizes.length - 1) >> 1] ?? 1 }];
  const distribution = doc.distribution?.map((pattern, at) =>
    at === 0 ? { ...pattern, jobs: [...pattern.jobs, name] } : pattern,
  );
  return { ...doc, jobs, ...(distribution && { distribution }) };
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
  return withMachines(doc, [...(doc.machines ?? []), { name }], sizeFor);
}

export function removeMachine(doc: Doc, index: number): Doc {
  const machines = doc.machines?.filter((_, at) => at !== index) ?? [];
  const gone = doc.machines?.[index]?.name;
  const solution = doc.solution?.filter(({ machine, jobs }) => machine !== gone || jobs.length > 0);
  return withMachines({ ...doc, ...(solution && { solution }) }, machines, (job, at) =>
    sizeOn(job, machines[at]?.name ?? ""),
  );
}

/** The new name of a machine, if renaming it is the only difference between two documents' machines. */
export function renamedMachine(before: Doc, after: Doc, name: string): string | undefined {
  const [old, now] = [machineNames(before), machineNames(after)];
  const isRename =
    old.length === now.length && old.every((other, at) => (other === name) !== (other === now[at]));
  return isRename ? now[old.indexOf(name)] : undefined;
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
  return cap === undefined ? doc : { ...doc, makespanCap: cap };
}
