/** The scripts that Share hands over for the deck itself to load. */

import { unpack } from "../engine/unpack.ts";
import { runningProgram } from "../export/page.ts";

type Embedded = "roundsmith-reveal.js" | "roundsmith-marp.js" | "Roundsmith.vue";
export type DeckScript = Embedded | "roundsmith-quarto.js";

export async function deckScriptFile(name: DeckScript): Promise<Blob> {
  const { quartoScript } = await import("../export/single-file.ts");
  const embedded: Record<Embedded, string> = await unpack("deckScripts").json();
  const text =
    name === "roundsmith-quarto.js"
      ? quartoScript(await runningProgram(), embedded["roundsmith-reveal.js"])
      : embedded[name];
  // Of no known type, so that no browser adds an ending to its name.
  return new Blob([text], { type: "application/octet-stream" });
}
