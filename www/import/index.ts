/** The import dialog. It takes an instance by paste, drop or file picker, and previews how it was read. */

import type { ReadonlySignal } from "@preact/signals-core";
import { plainText } from "../../pkg/roundsmith.js";
import type { Doc } from "../document.ts";
import { openDialog } from "../ui/dialog.ts";
import { button, type Child, fill, h } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import type { Editing } from "../view/editing.ts";
import gridStyles from "./grid.css";
import styles from "./import.css";
import { readings } from "./readings.ts";
import { sharesTable } from "./shares-table.ts";

export type ImportInput = string | Uint8Array | File;

/** The 1 MB limit on text, in bytes of the widest encoding (UTF-32). A larger file is not read at all. */
const LARGEST_FILE = 4_000_000;

const SAMPLES = [
  ["table", "name, size, machines\nA, 9, M1 M2\nB, 7, M2 M3\nC, 4, M1 M3\nD, 3, M1 M2 M3\n"],
  ["matrix", "job, M1, M2, M3\nA, 9, 6, -\nB, -, 7, 8\nC, 4, -, 5\nD, 3, 3, 2\n"],
  ["list", "5 1 1 1 1 1 1\n"],
] as const;

/** The current instance stays until the user opens the new one. */
export function openImport(
  host: Host,
  editing: Pick<Editing, "open" | "document">,
  dark: ReadonlySignal<boolean>,
  input?: ImportInput,
): void {
  host.addStyles(styles);
  host.addStyles(gridStyles);
  let chosen: Doc | undefined;
  /** Counts inputs, so that a file that is slow to read cannot replace a later one. */
  let inputCount = 0;
  let lastText = "";

  const text = h("textarea", {
    rows: 4,
    wrap: "off",
    spellcheck: "false",
    autocapitalize: "off",
    "aria-label": "Instance as text",
    placeholder:
      "Paste cells, a list of sizes, an array from code,\na LaTeX table, a document or a benchmark file.\nOr drop a file here.",
  });
  const picker = h("input", { type: "file", hidden: true });
  const fileName = h("span", { class: "muted import-file" });
  const confirm = button("Open", open, { class: "button primary", disabled: true });
  const result = readings({ isDark: () => dark.value, shown: () => editing.document, choose });
  const samples: Child[] = SAMPLES.map(([name, sample]) =>
    button(name, () => load(sample), { class: "link", "aria-label": `Try a sample ${name}` }),
  );
  if ((editing.document.machines?.length ?? 1) > 1) {
    const title = "A fractional assignment for the instance on show, to round in place of the LP’s";
    samples.push(
      "or",
      button("shares", () => load(sharesTable(editing.document)), {
        class: "link",
        title,
        "aria-label": "Try a matrix of shares",
      }),
    );
  }
  const dialog = openDialog(
    host,
    "Import an instance",
    text,
    h(
      "div",
      { class: "row" },
      button("Choose a file…", () => picker.click()),
      picker,
      fileName,
      h("span", { class: "row muted import-samples" }, "Try a", ...samples),
    ),
    result.element,
  );
  const frame = dialog.body.parentElement ?? dialog.body;
  frame.classList.add("import");
  frame.append(
    h(
      "div",
      { class: "row import-foot" },
      result.tools,
      h("div", { class: "row" }, button("Cancel", dialog.close), confirm),
    ),
  );

  function open(): void {
    if (!chosen) return;
    dialog.close();
    // New shares leave the jobs as they are, so the reader stays on the step that shows them.
    const keep = !!chosen.marginals && JSON.stringify(chosen.jobs) === JSON.stringify(editing.document.jobs);
    editing.open({ document: chosen }, { keepStep: keep, keepMachine: keep });
  }

  function choose(document: Doc | undefined): void {
    chosen = document;
    confirm.disabled = !document;
  }

  function readTyped(isCorrection: boolean): void {
    inputCount += 1;
    fill(fileName);
    lastText = text.value;
    result.read(text.value.trim() === "" ? undefined : new TextEncoder().encode(text.value), isCorrection);
  }

  async function load(source: ImportInput): Promise<void> {
    if (typeof source === "string") {
      text.value = source;
      text.setSelectionRange(0, 0);
      return readTyped(false);
    }
    const inputNumber = ++inputCount;
    const bytes = source instanceof File ? await contents(source) : source;
    if (inputNumber !== inputCount) return;
    fill(fileName, source instanceof File && source.name);
    if (typeof bytes === "string") return result.read(bytes);
    // The text is shown so that it can be edited. The bytes are what is parsed, so that the notes can name
    // their encoding.
    text.value = plainText(bytes) ?? text.value;
    lastText = text.value;
    result.read(bytes);
  }

  text.addEventListener("input", () => readTyped(isCorrectionOf(lastText, text.value)));
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    // Otherwise choosing the same file again, after fixing it, would fire no `change` event.
    picker.value = "";
    if (file) load(file);
  });
  frame.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) open();
  });
  acceptTransfers(frame, load);

  if (input !== undefined) load(input).then(() => result.focus() || (chosen ? confirm : text).focus());
  text.focus();
}

/** Whether a text differs from the one before only within one line, as when a typing error is mended. */
function isCorrectionOf(before: string, after: string): boolean {
  const [old, lines] = [before.split("\n"), after.split("\n")];
  const changed = lines.filter((line, at) => line !== old[at]).length;
  const keepsAnEnd = before[0] === after[0] || before.at(-1) === after.at(-1);
  return lines.length === old.length && changed <= 1 && keepsAnEnd;
}

/** The file's bytes, or an error message. */
async function contents(file: File): Promise<Uint8Array | string> {
  if (file.size > LARGEST_FILE) {
    return `The file has ${file.size} bytes, and the limit is 1 MB. Use a smaller instance.`;
  }
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    return "The file could not be read. If it is a folder, choose a file inside it.";
  }
}

/**
 * Handles drops and pastes anywhere in the dialog, and stops them from reaching the page, which would open a
 * second dialog.
 */
function acceptTransfers(frame: HTMLElement, load: (input: ImportInput) => void): void {
  const receive = (event: Event, data: DataTransfer | null, preferText: boolean) => {
    const [file, text] = [data?.files[0], data?.getData("text/plain")];
    const input = preferText ? text || file : file || text;
    event.preventDefault();
    if (input) load(input);
  };
  frame.addEventListener("dragover", (event) => {
    event.preventDefault();
    event.stopPropagation();
    frame.classList.add("dropping");
  });
  frame.addEventListener("dragleave", () => frame.classList.remove("dropping"));
  frame.addEventListener("drop", (event) => {
    event.stopPropagation();
    frame.classList.remove("dropping");
    receive(event, event.dataTransfer, false);
  });
  frame.addEventListener("paste", (event) => {
    event.stopPropagation();
    const isField = event.target instanceof HTMLTextAreaElement || event.target instanceof HTMLInputElement;
    // Prefer the text, because a spreadsheet also copies an image of its cells.
    if (!isField || !event.clipboardData?.getData("text/plain")) receive(event, event.clipboardData, true);
  });
}
