/** Finding a talk in what a user opens, drops or pastes. */

import { plainText } from "../../pkg/roundsmith.js";
import { invalid } from "../engine/failure.ts";
import { type LoadedTalk, readTalk, talkFromParam } from "./talk.ts";

/** A saved page holds the whole program beside its talk. */
export const LARGEST_FILE = 10_000_000;

/** The talk in its JSON, a saved page or a link. `undefined` if the text is none of them; throws if it is a damaged one. */
export function talkIn(text: string): LoadedTalk | undefined {
  const [, param] =
    /<roundsmith-view [^>]*\btalk="([^"]*)"/.exec(text) ?? /^\s*\S*[#&]talk=([^&]*)/.exec(text) ?? [];
  if (param !== undefined) return talkFromParam(param.trim());
  return /^\s*\{/.test(text) && /"(talk"\s*:\s*[\d"]|scenes"\s*:\s*\[\s*\{)/.test(text)
    ? readTalk(text)
    : undefined;
}

export const decodeText = (bytes: Uint8Array): string => plainText(bytes) ?? new TextDecoder().decode(bytes);

/** A file's text, or `undefined` if the file is too large to hold a talk. */
export async function readText(file: File): Promise<string | undefined> {
  if (file.size > LARGEST_FILE) return undefined;
  return decodeText(new Uint8Array(await file.arrayBuffer().catch(() => new ArrayBuffer(0))));
}

export async function talkInFile(file: File): Promise<LoadedTalk> {
  const talk = talkIn((await readText(file)) ?? "");
  if (!talk)
    throw invalid(
      "This file holds no talk. Choose a talk’s JSON, or an HTML file that was saved from a talk.",
    );
  return talk;
}
