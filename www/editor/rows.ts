/**
 * The rows of the editor's grid. This file builds one for each machine; `panels/lab.ts` builds one for each
 * pattern.
 */

import { type DocJob, machineNames, sizeOn } from "../document.ts";
import type { Source } from "../session/source.ts";
import { editInPlace } from "../ui/field.ts";
import type { Host } from "../ui/host.ts";
import type { Editing } from "../view/editing.ts";
import { setSizeOn } from "./edits.ts";
import { openMachineForm } from "./forms.ts";
import { barSize, formatShort, parseTypedNumber } from "./sizes.ts";

export interface GridRow {
  readonly text: string;
  /** In small print after the text. */
  readonly suffix?: string | undefined;
  readonly label: string;
  open(): void;
  /** A cell with `text` is edited by typing; one without is a toggle. */
  cell(job: DocJob): { on: boolean; label: string; text?: string };
  press(job: DocJob, index: number, cell: HTMLElement): void;
}

export function showsSizesByMachine({ document, example }: Source, byMachine: boolean): boolean {
  if (!document.machines) return false;
  return byMachine || example === "unrelated" || document.jobs.some(({ size }) => typeof size === "object");
}

export function machineRows(host: Host, editing: Editing): GridRow[] {
  const doc = editing.document;
  const byMachine = showsSizesByMachine(editing.source.value, editing.byMachine.value);
  const ratios = byMachine || doc.machines?.some(({ smithRatio }) => smithRatio !== undefined);
  return machineNames(doc).map((name, at) => {
    const ratio = doc.machines?.[at]?.smithRatio ?? 1;
    return {
      text: name,
      suffix: ratios ? `×${formatShort(ratio)}` : undefined,
      label: `Edit machine ${name}${ratios ? ` ×${formatShort(ratio)}, of Smith ratio ${ratio}` : ""}`,
      open: () => openMachineForm(host, editing, at),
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
      press(job, index, cell) {
        const size = sizeOn(job, name);
        const set = (to: string | number | undefined) =>
          editing.edit(setSizeOn(editing.document, index, name, to));
        if (!byMachine) return void set(size === undefined ? barSize(job) : undefined);
        const field = {
          label: `Size of ${job.name} on ${name}, or blank if it cannot run there`,
          value: `${size ?? ""}`,
        };
        editInPlace(host.root, cell, field, (text) =>
          set(/^(|-|inf|∞)$/.test(text) ? undefined : parseTypedNumber(text)),
        );
      },
    };
  });
}
