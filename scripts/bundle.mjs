// Bundles www/ and pkg/ into dist/. Usage: node scripts/bundle.mjs dev|release
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build, transform } from "esbuild";
import ts from "typescript";
import {
  bundledPackages,
  combinedLicence,
  FONTS,
  fullTexts,
  linkedCrates,
  shortNotice,
} from "./licences.mjs";
import { pack } from "./pack.mjs";
import { checkSizes } from "./size.mjs";

/** @typedef {import("../www/export/single-file.ts").Program} Program */

const COMMAND = "roundsmith-command.mjs";
/** The browsers of the end of 2023. esbuild adds the CSS prefixes that they need. */
const TARGETS = ["es2022", "chrome120", "firefox121", "safari17.2", "ios17.2"];
const release = process.argv[2] === "release";

/** @param {string} path */
const read = (path) => readFileSync(path, "utf8");

/**
 * Gives the code, and the files that have a part in it.
 * @param {string} entry
 * @param {import("esbuild").BuildOptions & { modules?: Record<string, string> }} [options] `modules` has those of
 *   www/modules.d.ts that it may import, each as the expression that it exports.
 */
async function bundle(entry, { modules = {}, ...options } = {}) {
  /** @type {import("esbuild").Plugin} */
  const embedded = {
    name: "embedded",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^roundsmith:/ }, ({ path }) =>
        path in modules
          ? { path, namespace: "embedded" }
          : { errors: [{ text: `${entry} must not import ${path}` }] },
      );
      onLoad({ filter: /./, namespace: "embedded" }, ({ path }) => ({
        contents: `export default ${modules[path]};`,
      }));
      onLoad({ filter: /\.css$/ }, async ({ path }) => ({
        contents: (await transform(read(path), { loader: "css", target: TARGETS, minify: release })).code,
        loader: "text",
      }));
    },
  };
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    format: "iife",
    target: TARGETS,
    minify: release,
    plugins: [embedded],
    ...options,
    metafile: true,
    write: false,
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return {
    text: outputFiles.map((file) => file.text).join(""),
    inputs: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path),
  };
}

/** Node 20 cannot import TypeScript, so this bundles it first: into pkg/, from where node_modules/ is found. @param {string} entry */
async function importTypeScript(entry) {
  const path = resolve("pkg", `${basename(entry, ".ts")}.mjs`);
  const { text } = await bundle(entry, {
    format: "esm",
    platform: "node",
    packages: "external",
    minify: false,
  });
  writeFileSync(path, text);
  return import(pathToFileURL(path).href);
}

/** @param {string} path */
function declarations(path) {
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(read(path), { reportDiagnostics: true });
  const faults = diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  if (faults.length > 0) throw new Error(`${path}: ${faults.join("\n")}`);
  return outputText;
}

/**
 * @param {string} text
 * @param {RegExp} pattern It must match exactly once.
 * @param {string} replacement
 */
function replaceOnce(text, pattern, replacement) {
  const parts = text.split(pattern);
  if (parts.length !== 2) throw new Error(`${pattern} matches ${parts.length - 1} times, and not once.`);
  return parts.join(replacement);
}

/**
 * Makes code safe to stand in any page. esbuild leaves characters beyond ASCII in regular expressions, and a page
 * that declares no encoding would misread them. It also leaves comment openers, after which an HTML parser can miss
 * the script's closing tag.
 * @param {string} code
 */
const escapeForHtml = (code) =>
  code
    .replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replaceAll("<!--", "\\x3c!--");

/** @param {string} name @param {string | Uint8Array} content */
const ship = (name, content) => writeFileSync(`dist/${name}`, content);

/** @type {typeof import("../www/export/single-file.ts")} */
const files = await importTypeScript("www/export/single-file.ts");
/** @type {typeof import("../www/export/data-url.ts")} */
const { spareRoom } = await importTypeScript("www/export/data-url.ts");
/** @type {typeof import("./tour-picture.ts")} */
const { tourPicture } = await importTypeScript("scripts/tour-picture.ts");
const crates = linkedCrates();
const wasm = await pack(readFileSync("pkg/roundsmith_bg.wasm"), release);
/** The inputs of every bundle that is shipped. @type {string[]} */
const shippedInputs = [];

/**
 * The licence notice of a file that is made of these bundles.
 * @param {{ inputs: string[] }[]} bundles
 * @param {{ holdsWasm: boolean }} contents
 */
function noticeFor(bundles, { holdsWasm }) {
  const inputs = bundles.flatMap((it) => it.inputs);
  shippedInputs.push(...inputs);
  return shortNotice([...bundledPackages(inputs), ...(holdsWasm ? [...crates, ...FONTS] : [])]);
}

async function shipLibrary() {
  const modules = { "roundsmith:resources": JSON.stringify({ wasm }) };
  const library = await bundle("www/library.ts", { modules, format: "esm", minify: false });
  ship("roundsmith.js", files.scriptComment(noticeFor([library], { holdsWasm: true })) + library.text);
  const functions = declarations("www/library.ts").replace(/^.*"\.\/library-types\.ts";\n/gm, "");
  ship("roundsmith.d.ts", declarations("www/library-types.ts") + functions);
}

async function shipCommand() {
  const modules = { "roundsmith:resources": JSON.stringify({ wasm }) };
  const command = await bundle("www/command/main.ts", {
    modules,
    format: "esm",
    platform: "node",
    minify: false,
  });
  const notice = files.scriptComment(noticeFor([command], { holdsWasm: true }));
  ship(COMMAND, `#!/usr/bin/env node\n${notice}${command.text}`);
  chmodSync(`dist/${COMMAND}`, 0o755);
  copyFileSync("node_modules/@resvg/resvg-wasm/index_bg.wasm", "dist/resvg.wasm");
}

async function shipDeckScripts() {
  /** @param {string} name @param {import("esbuild").BuildOptions} [options] */
  const script = async (name, options) => {
    const made = await bundle(`www/decks/${name}.ts`, { minify: false, ...options });
    return { text: made.text, notice: noticeFor([made], { holdsWasm: false }) };
  };
  const [reveal, marp] = [await script("reveal"), await script("marp")];
  const slidev = await script("slidev", { globalName: "roundsmith" });
  const component = replaceOnce(
    read("www/decks/Roundsmith.vue"),
    /^import \* as roundsmith .*\n/m,
    slidev.text,
  );
  const scripts = {
    "roundsmith-reveal.js": files.scriptComment(reveal.notice) + reveal.text,
    "roundsmith-marp.js": files.scriptComment(marp.notice) + marp.text,
    "Roundsmith.vue": files.htmlComment(slidev.notice) + component,
  };
  for (const [name, text] of Object.entries(scripts)) ship(name, text);
  return scripts;
}

/** @param {Record<string, string>} deckScripts @returns {Promise<Program>} */
async function buildProgram(deckScripts) {
  const styles = await bundle("www/styles/parts.css", { plugins: [] });
  const worker = await bundle("www/engine/worker.ts");
  const muxer = await bundle("www/export/muxer.ts");
  const loader = await bundle("www/export/loader.ts");
  const modules = {
    "roundsmith:resources": "roundsmithResources",
    "roundsmith:styles": JSON.stringify(styles.text),
    "roundsmith:worker": JSON.stringify(worker.text),
  };
  const element = await bundle("www/element.ts", { modules });
  const notice = noticeFor([styles, worker, muxer, loader, element], { holdsWasm: true });
  const wrapping = { notice, loader: escapeForHtml(loader.text) };
  /** @type {Required<Program["resources"]>} */
  const resources = {
    wasm,
    wrapping: await pack(JSON.stringify(wrapping), release),
    muxer: await pack(muxer.text, release),
    deckScripts: await pack(JSON.stringify(deckScripts), release),
  };
  const code = `function roundsmithScript(roundsmithResources){${escapeForHtml(element.text)}}`;
  return { ...wrapping, code, resources };
}

/** @param {Program} program @param {string} revealPlugin */
function shipElement(program, revealPlugin) {
  ship("roundsmith-view.js", files.elementScript(program));
  ship("roundsmith-quarto.js", files.quartoScript(program, revealPlugin));
  ship(
    "roundsmith-view.d.ts",
    declarations("www/element-types.ts").replace("./library-types.ts", "./roundsmith.js"),
  );

  const scriptTag = /<script src="dist\/roundsmith-view\.js"><\/script>/;
  const picture = tourPicture({ layout: "page", theme: undefined, onlyUnframed: true });
  // The picture has its own line for a browser that runs no scripts.
  const index = replaceOnce(read("index.html"), /<noscript>.*<\/noscript>\n/, picture);
  ship("index.html", replaceOnce(index, scriptTag, '<script src="roundsmith-view.js"></script>'));
  // A browser looks for the encoding in the first 1,024 bytes only, so the notice comes after it.
  const noticed = replaceOnce(index, /(?<=<meta charset="utf-8">\n)/, files.htmlComment(program.notice));
  ship("roundsmith.html", replaceOnce(noticed, scriptTag, files.inlineScript(program)));
}

function shipLecture() {
  mkdirSync("dist/deck");
  copyFileSync("deck/index.html", "dist/deck/index.html");
  for (const file of ["reveal.js", "reveal.css", "plugin/notes.js"])
    copyFileSync(`node_modules/reveal.js/dist/${file}`, `dist/deck/${basename(file)}`);
  copyFileSync("node_modules/reveal.js/LICENSE", "dist/deck/reveal-LICENSE.txt");
  for (const [format, name] of Object.entries({ pptx: "lecture.pptx", notes: "notes.pdf" })) {
    const args = ["export", "--talk", "lecture", "--format", format, "--out", `dist/deck/${name}`];
    execFileSync(process.execPath, [`dist/${COMMAND}`, ...args]);
  }
}

/** Comes after every bundle. */
function shipLicences() {
  const packages = bundledPackages(shippedInputs);
  const licence = combinedLicence([...crates, ...packages, ...FONTS]);
  if (JSON.parse(read("package.json")).license !== licence)
    throw new Error(
      `dist/ is now under "${licence}". If that is wanted, make it the license in package.json.`,
    );
  ship("LICENSE", read("LICENSE"));
  ship("rust-LICENSE.txt", fullTexts(crates));
  ship("script-LICENSE.txt", fullTexts(packages));
  ship("font-LICENSE.txt", `${read("assets/fonts/KaTeX.txt")}\n${read("assets/fonts/OFL.txt")}`);
}

/** @param {Program} program */
function reportSizes(program) {
  const state = {
    title: "A guided tour",
    attributes: { v: "1", example: "tour", from: "overview", to: "peak", embed: "1", theme: "light" },
    picture: tourPicture({ layout: "slide", theme: "light" }),
  };
  const whole = spareRoom(files.savedPage(program, state));
  const trimmed = spareRoom(files.savedPage(files.withoutOptionalResources(program), state));
  for (const line of checkSizes(read("dist/roundsmith.html"), { whole, trimmed })) console.log(line);
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
await shipLibrary();
await shipCommand();
const deckScripts = await shipDeckScripts();
const program = await buildProgram(deckScripts);
shipElement(program, deckScripts["roundsmith-reveal.js"]);
shipLecture();
shipLicences();
if (release) reportSizes(program);
console.log("Built dist/.");
