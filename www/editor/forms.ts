/** The dialogs behind a job's and a machine's name. */

import type { App } from "../app.ts";
import { toFailure } from "../core/calls.ts";
import type { Doc } from "../document.ts";
import { openForm } from "../ui/field.ts";
import { changeMachine, removeJob, removeMachine, renameJob, resizeJob } from "./edits.ts";
import { barSize, typedNumber } from "./sizes.ts";

/** Throws, so that a dialog can show the reason itself. */
export function editOrThrow(app: App, document: Doc): void {
  app.wasm.normalize(JSON.stringify(document));
  app.edit(document);
}

export function openJobForm(app: App, index: number): void {
  const doc = app.state.source.document;
  const job = doc.jobs[index];
  if (!job) return;
  const fields = [
    { label: "Name", value: job.name },
    { label: typeof job.size === "object" ? "Largest size" : "Size", value: String(barSize(job)) },
  ];
  const save = ([name = "", size = ""]: string[]) => {
    const resized = size === fields[1]?.value ? doc : resizeJob(doc, index, typedNumber(size));
    editOrThrow(app, renameJob(resized, index, name));
  };
  const remove = { label: "Remove job", run: () => editOrThrow(app, removeJob(doc, index)) };
  openForm(app, `Job ${job.name}`, fields, save, [remove]);
}

export function openMachineForm(app: App, index: number): void {
  const doc = app.state.source.document;
  const machine = doc.machines?.[index];
  if (!machine) return;
  const fields = [
    { label: "Name", value: machine.name },
    { label: "Smith ratio (weight per unit of size)", value: String(machine.smithRatio ?? 1) },
  ];
  const save = ([name = "", ratio = ""]: string[]) => {
    const smithRatio = typedNumber(ratio);
    editOrThrow(app, changeMachine(doc, index, smithRatio === 1 ? { name } : { name, smithRatio }));
  };
  openForm(app, `Machine ${machine.name}`, fields, save, [
    { label: "Open in the lab", run: () => void openInLab(app, machine.name) },
    { label: "Remove machine", run: () => editOrThrow(app, removeMachine(doc, index)) },
  ]);
}

/** What the LP gives one machine, as a document of its own. */
export async function openInLab(app: App, machine: string): Promise<void> {
  const { source, solution } = app.state;
  try {
    const text = await app.call("labDocument", [JSON.stringify(source.document), solution, machine]);
    if (app.state.source === source) app.open({ document: JSON.parse(text) }, { keepStep: true });
  } catch (error) {
    app.fail(toFailure(error));
  }
}
