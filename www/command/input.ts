/** Reads what the command is to work on: an instance or a talk, from a file, standard input or the program itself. */

import { createReadStream } from "node:fs";
import { stdin } from "node:process";
import { invalid, toError } from "../engine/failure.ts";
import { type AmbiguousInput, type Document, type Parsed, parse } from "../library.ts";
import { exampleSource } from "../session/source.ts";
import { decodeText, LARGEST_FILE, talkIn } from "../talk/files.ts";
import { instanceKey, kindOf, type LoadedTalk, sourceOf, talkFromParam } from "../talk/talk.ts";
import { type Flags, numberOf } from "./options.ts";
import { warn } from "./terminal.ts";

export type Input = { readonly talk: LoadedTalk } | (Parsed & { readonly example?: string });

export const namesInput = ({ file, example, talk }: Flags): boolean =>
  (file ?? example ?? talk) !== undefined;

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export function fileFailure(action: "read" | "write", path: string, error: unknown): Error {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return invalid(`Cannot ${action} ${path}: ${FILE_FAULTS[code] ?? message}.`);
}

async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for await (const chunk of path === "-" ? stdin : createReadStream(path)) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > LARGEST_FILE) break;
    }
  } catch (error) {
    throw fileFailure("read", path, error);
  }
  if (length > LARGEST_FILE)
    throw toError({ code: "limit", message: "The input is over the limit of 1 MB." });
  return Buffer.concat(chunks);
}

const listed = (labels: string[]) => labels.map((label, at) => `  --reading ${at + 1}  ${label}`);

/** A reading that is not sure is taken with a warning. It counts as the first, before the others that fit. */
async function parseOrChoose(bytes: Uint8Array, choice = 0): Promise<Parsed> {
  try {
    const result = await parse(bytes);
    const { sure, doubt, readings = [] } = result;
    const labels = ["As read", ...readings.map(({ label }) => label)];
    if (!sure && !labels[choice - 1])
      warn([`Warning: this reading is not sure. ${doubt}`, ...listed(labels)].join("\n"));
    return readings[choice - 2] ?? result;
  } catch (error) {
    const { readings, message } = error as AmbiguousInput;
    if (!readings) throw error;
    const chosen = readings[choice - 1];
    if (chosen) return chosen;
    throw invalid([message, ...listed(readings.map(({ label }) => label))].join("\n"));
  }
}

export async function readInput({ file, example, talk, reading }: Flags): Promise<Input> {
  const count = [file, example, talk].filter((source) => source !== undefined).length;
  if (count > 1) throw invalid("Give only one of FILE, --example and --talk.");
  if (talk !== undefined) return { talk: talkFromParam(talk) };
  if (example !== undefined)
    return { example, document: exampleSource(example).document as Document, notes: [] };
  if (file === undefined && stdin.isTTY) throw invalid("Name a FILE, or - to read standard input.");
  const bytes = await readBytes(file ?? "-");
  const saved = talkIn(decodeText(bytes));
  return saved ? { talk: saved } : parseOrChoose(bytes, numberOf(reading));
}

/** Of a talk, the instance of the scene that `--scene` names, or else of its first scene that has one. */
export async function readInstance(flags: Flags): Promise<Parsed> {
  const input = await readInput(flags);
  if (!("talk" in input)) {
    const { example: _, ...parsed } = input;
    return parsed;
  }
  const { scenes } = input.talk;
  const withInstance = scenes.filter((scene) => kindOf(scene) === "pages");
  const number = numberOf(flags.scene);
  const scene = number === undefined ? withInstance[0] : scenes[number - 1];
  if (!scene || !withInstance.includes(scene))
    throw invalid(`The talk has no instance${number === undefined ? "" : ` in scene ${flags.scene}`}.`);
  const isOneOfSeveral = number === undefined && new Set(withInstance.map(instanceKey)).size > 1;
  const note = `The talk has several instances. This is that of scene ${scenes.indexOf(scene) + 1}; --scene chooses another.`;
  return { document: sourceOf(scene).document as Document, notes: isOneOfSeveral ? [note] : [] };
}
