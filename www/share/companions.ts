/** The scripts that go on a deck's side, which Share hands over with a slide. */

import packed from "roundsmith:companions";
import { unpack } from "../engine/unpack.ts";

export type Companion = "roundsmith-reveal.js" | "roundsmith-marp.js" | "Roundsmith.vue";

export async function companionFile(name: Companion): Promise<Blob> {
  const texts: Record<Companion, string> = await unpack(packed).json();
  // Of no known type, so that no browser adds an ending to its name.
  return new Blob([texts[name]], { type: "application/octet-stream" });
}
