/** The dialogs for a job, for a machine, and for a new instance. */

import { LIMITS } from "../document.ts";
import { openForm } from "../ui/field.ts";
import type { Host } from "../ui/host.ts";
import type { Editing } from "../view/editing.ts";
import { blankDocument, changeMachine, removeJob, removeMachine, renameJob, resize } from "./edits.ts";
import { barSize, parseTypedNumber } from "./sizes.ts";

export function openJobForm(host: Host, editing: Editing, index: number): void {
  const doc = editing.document;
  const job = doc.jobs[index];
  if (!job) return;
  const fields = [
    { label: "Name", value: job.name },
    { label: typeof job.size === "object" ? "Largest size" : "Size", value: String(barSize(job)) },
  ];
  const save = ([name = "", size = ""]: string[]) => {
    const resized = size === fields[1]?.value ? doc : resize(doc, { job: index }, parseTypedNumber(size));
    editing.editOrThrow(renameJob(resized, index, name));
  };
  const remove = { label: "Remove job", run: () => editing.editOrThrow(removeJob(doc, index)) };
  openForm(host, `Job ${job.name}`, fields, save, [remove]);
}

export function openMachineForm(host: Host, editing: Editing, index: number): void {
  const doc = editing.document;
  const machine = doc.machines?.[index];
  if (!machine) return;
  const fields = [
    { label: "Name", value: machine.name },
    { label: "Smith ratio (weight per unit of size)", value: String(machine.smithRatio ?? 1) },
  ];
  const save = ([name = "", ratio = ""]: string[]) => {
    const smithRatio = parseTypedNumber(ratio);
    editing.editOrThrow(changeMachine(doc, index, smithRatio === 1 ? { name } : { name, smithRatio }));
  };
  openForm(host, `Machine ${machine.name}`, fields, save, [
    { label: "Open in the lab", run: () => editing.openInLab(machine.name) },
    { label: "Remove machine", run: () => editing.editOrThrow(removeMachine(doc, index)) },
  ]);
}

function readCount(text: string, things: "machines" | "jobs"): number {
  const count = parseTypedNumber(text);
  if (typeof count === "number" && Number.isInteger(count) && count >= 1 && count <= LIMITS[things])
    return count;
  throw new Error(`The number of ${things} must be a whole number from 1 to ${LIMITS[things]}.`);
}

/** Asks for the shape of a blank instance, opens it, and starts typing its first size. */
export function openNewInstance(host: Host, editing: Editing): void {
  const fields = [
    { label: "Machines", value: "3" },
    { label: "Jobs", value: "6" },
  ];
  const create = ([machines = "", jobs = ""]: string[]) => {
    const document = blankDocument(readCount(machines, "machines"), readCount(jobs, "jobs"));
    editing.open({ document }, { keepStep: true });
    // The editor can take the focus only once the dialog has closed.
    queueMicrotask(() => {
      host.root.querySelector(".editor")?.scrollIntoView({ block: "nearest" });
      host.root.querySelector<HTMLElement>(".bars .value")?.click();
    });
  };
  openForm(host, "New instance", fields, create, [], "Create");
}
