// What a lecturer does in the Share dialog.
import { join } from "node:path";
import { open } from "./fixtures.js";

/** Saves into `folder` every file that Share offers for the chapter on show, and gives the snippet. */
export async function share(page, fragment, tool, folder) {
  await page.goto("about:blank");
  const view = await open(page, fragment);
  await view.getByRole("button", { name: "Share" }).click();
  await view.getByRole("button", { name: tool, exact: true }).click();
  for (const save of await view.getByRole("button", { name: /^Save/ }).all()) {
    const [download] = await Promise.all([page.waitForEvent("download"), save.click()]);
    await download.saveAs(join(folder, download.suggestedFilename()));
  }
  return view.getByRole("textbox", { name: "Snippet" }).inputValue();
}

/** What the dialog that `share` left open says to paste once, at the end of a Quarto deck. */
export const scriptLine = (page) => page.getByRole("textbox", { name: "Script line" }).inputValue();

/** A deck of these sections, for a folder that has the files of dist/deck/. */
export const revealDeck = (sections, config = "") => `<!doctype html><meta charset="utf-8">
  <link rel="stylesheet" href="reveal.css">
  <body><div class="reveal"><div class="slides">
  <section>First</section>${sections.join("")}<section>Last</section>
  </div></div><script src="reveal.js"></script><script src="notes.js"></script>
  <script>Reveal.initialize({ width: 960, height: 548, margin: 0, hash: true, transition: "none",
    scrollActivationWidth: null, plugins: [RevealNotes], ${config} })</script></body>`;
