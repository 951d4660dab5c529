/**
 * The rows of the editor's grid. This file builds one for each machine; `panels/lab.ts` builds one for each
 * pattern.
 */

import { type DocJob, sizeOn } from "../document.ts";
import type { Field } from "../ui/field.ts";
import type { Host } from "../ui/host.ts";
import type { Editing } from "../view/editing.ts";
import { changeMachine, removeJob, removeMachine, renameJob, setSizeOn } from "./edits.ts";
import { openJobForm, openMachineForm } from "./forms.ts";
import { barSize, formatShort, parseTypedNumber, startsNumber } from "./sizes.ts";

/** What a cell or a name in the grid does. */
export interface GridEntry {
  /** A click, Enter or Space. Without this, they open the field. */
  readonly press?: (() => void) | undefined;
  /** Delete or Backspace. */
  clear(): void;
  /** The text that typing replaces. `save` returns false to reject a value. */
  readonly field?: Field & { opensWith(key: string): boolean; save(text: string): boolean };
}

/** A row holds no job, so it stays valid while only the jobs change. */
export interface GridRow {
  readonly text: string;
  /** In small print after the text. */
  readonly suffix?: string | undefined;
  readonly label: string;
  /** A cell without `text` is drawn as a toggle. */
  cell(job: DocJob): { on: boolean; label: string; text?: string };
  head(): GridEntry;
  entry(job: DocJob, index: number): GridEntry;
}

const startsName = (key: string) => /[\p{L}\p{N}]/u.test(key);

/** What can be typed for a machine on which a job cannot run. */
const BARRED = /^(|[-－−ー]|inf|∞)$/;

export function jobNameEntry(host: Host, editing: Editing, { name }: DocJob, index: number): GridEntry {
  return {
    press: () => openJobForm(host, editing, index),
    clear: () => editing.edit(removeJob(editing.document, index)),
    field: {
      label: `New name of job ${name}`,
      value: name,
      opensWith: startsName,
      save: (text) => editing.edit(renameJob(editing.document, index, text)),
    },
  };
}

export function machineRows(host: Host, editing: Editing): GridRow[] {
  const { machines = [] } = editing.document;
  const byMachine = editing.showsSizesByMachine.value;
  const ratios = byMachine || machines.some(({ smithRatio }) => smithRatio !== undefined);
  return machines.map((machine, at) => {
    const { name, smithRatio: ratio = 1 } = machine;
    return {
      text: name,
      suffix: ratios ? `×${formatShort(ratio)}` : undefined,
      label: `Edit machine ${name}${ratios ? ` ×${formatShort(ratio)}, of Smith ratio ${ratio}` : ""}`,
      cell(job) {
        const size = sizeOn(job, name);
        const on = size !== undefined;
        if (!byMachine) return { on, label: `${job.name} may run on ${name}` };
        return {
          on,
          label: `${job.name} on ${name}: ${size ?? "cannot run"}`,
          text: on ? formatShort(size) : "",
        };
      },
      head: () => ({
        press: () => openMachineForm(host, editing, at),
        clear: () => editing.edit(removeMachine(editing.document, at)),
        field: {
          label: `New name of machine ${name}`,
          value: name,
          opensWith: startsName,
          save: (text) => editing.edit(changeMachine(editing.document, at, { ...machine, name: text })),
        },
      }),
      entry(job, index) {
        const size = sizeOn(job, name);
        const clear = () =>
          size === undefined || editing.edit(setSizeOn(editing.document, index, name, undefined));
        const allow = () => editing.edit(setSizeOn(editing.document, index, name, barSize(job)));
        return {
          press: byMachine ? undefined : size === undefined ? allow : clear,
          clear,
          field: {
            label: `Size of ${job.name} on ${name}, or blank if it cannot run there`,
            value: `${size ?? ""}`,
            opensWith: (key) => startsNumber(key) || key === "-",
            save: (text) =>
              BARRED.test(text)
                ? clear()
                : editing.resize({ job: index, machine: name }, parseTypedNumber(text)),
          },
        };
      },
    };
  });
}
