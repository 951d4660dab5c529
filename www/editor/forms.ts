/** The dialogs that open when a job's or a machine's name is clicked. */

import { openForm } from "../ui/field.ts";
import type { Host } from "../ui/host.ts";
import type { Editing } from "../view/editing.ts";
import { changeMachine, removeJob, removeMachine, renameJob, resizeJob } from "./edits.ts";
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
    const resized = size === fields[1]?.value ? doc : resizeJob(doc, index, parseTypedNumber(size));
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
