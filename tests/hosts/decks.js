// The same four slides in each host, from the files and snippets that Share hands over.
import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, mkdirSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { dist } from "../browser/fixtures.js";
import { revealDeck, share } from "../browser/sharing.js";
import { inDeck, inFrame } from "./probes.js";

const run = (folder, command, ...args) => execFileSync(command, args, { cwd: folder, stdio: "ignore" });
const write = (folder, name, text) => writeFileSync(join(folder, name), text);

const quarto = (embed) => ({
  tool: "Quarto",
  program: "quarto",
  cover: "b",
  build(folder, snippets) {
    const head = `---\nformat:\n  revealjs:\n    fragment-in-url: true\n    embed-resources: ${embed}\n---`;
    write(folder, "index.qmd", [head, "## First", ...snippets, "## Last\n"].join("\n\n"));
    run(folder, "quarto", "render", "index.qmd");
  },
});

/** `cover` is the key of a blackout or an overview. `served` names the folder of a deck that needs a server. */
export const HOSTS = {
  "reveal.js": {
    tool: "reveal.js",
    cover: "b",
    build(folder, snippets) {
      for (const name of ["reveal.js", "reveal.css", "notes.js"])
        cpSync(dist(`deck/${name}`), join(folder, name));
      write(folder, "index.html", revealDeck(snippets));
    },
  },
  Quarto: quarto(false),
  "Quarto with embed-resources": quarto(true),
  Slidev: {
    tool: "Slidev",
    program: "slidev",
    cover: "o",
    served: "dist",
    build(folder, snippets) {
      for (const name of readdirSync(folder)) {
        const into = join(folder, name.endsWith(".vue") ? "components" : "public");
        mkdirSync(into, { recursive: true });
        renameSync(join(folder, name), join(into, name));
      }
      const head = "---\ntheme: none\nrouterMode: hash\nfavicon: 'data:,'\nfonts:\n  provider: none\n---";
      write(folder, "slides.md", [head, "# First", ...snippets, "---\n\n# Last\n"].join("\n\n"));
      run(folder, "slidev", "build");
    },
  },
  Marp: {
    tool: "Marp",
    program: "marp",
    cover: "o",
    build(folder, snippets) {
      write(folder, "index.md", ["# First", ...snippets, "---\n\n# Last\n"].join("\n\n"));
      run(folder, "marp", "--html", "index.md");
    },
  },
};

/** Gives the path of the deck's page. */
export async function buildDeck(page, { tool, build, served = "" }, folder) {
  const snippets = [];
  for (const step of ["lp", "matchings"])
    snippets.push(await share(page, `example=tour&step=${step}`, tool, folder));
  for (const name of readdirSync(folder).filter((name) => name.endsWith(".html")))
    appendFileSync(join(folder, name), `<script>(${inFrame})()</script>`);
  build(folder, snippets);
  const path = join(folder, served, "index.html");
  appendFileSync(path, `<script>(${inDeck})()</script>`);
  return path;
}
