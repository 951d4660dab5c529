// The same four slides in each host, from the files and snippets that Share hands over.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { dist, root } from "../browser/fixtures.js";
import { revealDeck, scriptLine, share } from "../browser/sharing.js";
import { inDeck, inFrame, inspect } from "./probes.js";

const run = (folder, command, ...args) => execFileSync(command, args, { cwd: folder, stdio: "ignore" });
const write = (folder, name, text) => writeFileSync(join(folder, name), text);
const read = (folder, name) => readFileSync(join(folder, name), "utf8");

function renderQuarto(folder, embed, slides, lastLine = "") {
  const format = `format:\n  revealjs:\n    fragment-in-url: true\n    embed-resources: ${embed}`;
  write(
    folder,
    "index.qmd",
    [`---\n${format}\n---`, "## First", ...slides, "## Last", `${lastLine}\n`].join("\n\n"),
  );
  run(folder, "quarto", "render", "index.qmd");
}

/** Elements, and one script for the deck. */
const quarto = (embed) => ({
  tool: "Quarto",
  program: "quarto",
  cover: "b",
  async build(folder, snippets, page) {
    renderQuarto(folder, embed, snippets, await scriptLine(page));
    assert.equal(read(folder, "index.html").split("function roundsmithScript").length - 1, embed ? 1 : 0);
  },
});

/** A saved file a slide. The URLs that Quarto makes of them must be as long as the page expects. */
const quartoFrames = (embed) => ({
  tool: "reveal.js",
  program: "quarto",
  cover: "b",
  async build(folder, snippets) {
    const blocks = snippets.map(
      (snippet) => `##\n\n\`\`\`{=html}\n${snippet.replace(/<\/?section>/g, "")}\n\`\`\``,
    );
    renderQuarto(folder, embed, blocks);
    if (!embed) return;
    const [{ text }] = buildSync({
      entryPoints: [join(root, "www/export/data-url.ts")],
      write: false,
    }).outputFiles;
    const { dataUrlLength } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
    assert.deepEqual(
      read(folder, "index.html")
        .match(/data:text\/html,[^"]*/g)
        .map((url) => url.length),
      snippets.map((snippet) => dataUrlLength(read(folder, snippet.match(/src="(.*?)"/)[1]))),
    );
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
  "Quarto with frames": quartoFrames(false),
  "Quarto with frames and embed-resources": quartoFrames(true),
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
    appendFileSync(join(folder, name), `<script>(${inFrame})(${inspect})</script>`);
  await build(folder, snippets, page);
  const path = join(folder, served, "index.html");
  appendFileSync(path, `<script>(${inDeck})(${inspect})</script>`);
  return path;
}
