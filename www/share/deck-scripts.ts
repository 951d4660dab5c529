/** The scripts that Share hands over for the deck itself to load. */

import { unpack } from "../engine/unpack.ts";
import { runningProgram } from "../export/page.ts";

type Embedded = "roundsmith-reveal.js" | "roundsmith-marp.js" | "Roundsmith.vue";
export type DeckScript = Embedded | "roundsmith-quarto.js";

async function deckScriptText(name: DeckScript): Promise<string> {
  const embedded: Record<Embedded, string> = await unpack("deckScripts").json();
  if (name !== "roundsmith-quarto.js") return embedded[name];
  const { quartoScript } = await import("../export/single-file.ts");
  return quartoScript(await runningProgram(), embedded["roundsmith-reveal.js"]);
}

export async function deckScriptFile(name: DeckScript): Promise<Blob> {
  // The generic type keeps browsers from adding an extension to the file's name.
  return new Blob([await deckScriptText(name)], { type: "application/octet-stream" });
}
