// Bundles www/ and pkg/ into dist/. Usage: node scripts/bundle.mjs dev|release
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { build, transform } from "esbuild";
import ts from "typescript";
import { checkDataUrl, pack } from "./pack.mjs";

const release = process.argv[2] === "release";

/** @param {string} path */
const read = (path) => readFileSync(path, "utf8");

/**
 * @param {string} entry
 * @param {Record<string, string>} texts The modules `roundsmith:NAME` that it may import, each an expression.
 * @param {import("esbuild").BuildOptions} [options]
 */
async function bundle(entry, texts, options) {
  /** @type {import("esbuild").Plugin} */
  const embedded = {
    name: "embedded",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^roundsmith:/ }, ({ path }) =>
        path in texts
          ? { path, namespace: "embedded" }
          : { errors: [{ text: `${entry} must not embed ${path}` }] },
      );
      onLoad({ filter: /./, namespace: "embedded" }, ({ path }) => ({
        contents: `export default ${texts[path]};`,
      }));
      onLoad({ filter: /\.css$/ }, async ({ path }) => ({
        contents: (await transform(read(path), { loader: "css", minify: release })).code,
        loader: "text",
      }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: release,
    plugins: [embedded],
    ...options,
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

/** Node 20 imports no TypeScript. From pkg/, the result finds the packages that it names. @param {string} entry */
async function load(entry) {
  const path = resolve("pkg", `${basename(entry, ".ts")}.mjs`);
  writeFileSync(
    path,
    await bundle(entry, {}, { format: "esm", platform: "node", packages: "external", minify: false }),
  );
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
 * index.html with another tag in place of the one that loads the element.
 * @param {string} tag
 */
function page(tag) {
  const parts = read("index.html").split(/<script[^>]* src="dist\/roundsmith-view\.js"[^>]*><\/script>/);
  if (parts.length !== 2) throw new Error("index.html must load dist/roundsmith-view.js exactly once");
  return parts.join(tag);
}

/**
 * esbuild leaves regular expressions unescaped. One wide character has a browser hold the whole page in 16 bits,
 * which slows its start, and would be misread in a page that declares no encoding.
 * @param {string} code
 */
const ascii = (code) =>
  code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** @param {string} name @param {string | Uint8Array} content */
const ship = (name, content) => writeFileSync(`dist/${name}`, content);

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");

const wasm = await pack(readFileSync("pkg/roundsmith_bg.wasm"), release);
ship(
  "roundsmith.js",
  await bundle("www/library.ts", { "roundsmith:wasm": `"${wasm}"` }, { format: "esm", minify: false }),
);
const functions = declarations("www/library.ts").replace(/^.*"\.\/library-types\.ts";\n/gm, "");
ship("roundsmith.d.ts", declarations("www/library-types.ts") + functions);

const forDecks = { minify: false };
const slidev = await bundle("www/decks/slidev.ts", {}, { ...forDecks, globalName: "roundsmith" });
const companions = {
  "roundsmith-reveal.js": await bundle("www/decks/reveal.ts", {}, forDecks),
  "roundsmith-marp.js": await bundle("www/decks/marp.ts", {}, forDecks),
  "Roundsmith.vue": read("www/decks/Roundsmith.vue").replace(/^import \* as roundsmith .*\n/m, () => slidev),
};
for (const [name, text] of Object.entries(companions)) ship(name, text);

const styles = await bundle("www/styles/parts.css", {}, { plugins: [] });
const worker = await bundle("www/engine/worker.ts", {});
const code = await bundle("www/element.ts", {
  "roundsmith:wasm": "roundsmithWasm",
  "roundsmith:texts": `"${await pack(JSON.stringify({ styles, worker }), release)}"`,
  "roundsmith:muxer": `"${await pack(await bundle("www/export/muxer.ts", {}), release)}"`,
  "roundsmith:companions": `"${await pack(JSON.stringify(companions), release)}"`,
});
// The function's name lets the HTML export read the script's own text, where fetch could not.
// A comment opener in an inline script can make the parser miss the closing tag; esbuild escapes only the latter.
const script = `function roundsmithScript(roundsmithWasm){${ascii(code).replaceAll("<!--", "\\x3c!--")}}`;
const { inlineScript } = await load("www/export/inline.ts");
const whole = page(inlineScript(script, wasm));
// On a server there is nothing to define.
ship(
  "roundsmith-view.js",
  `if(typeof document!="undefined"&&globalThis.customElements)(${script})("${wasm}");\n`,
);
ship(
  "roundsmith-view.d.ts",
  declarations("www/element-types.ts").replace("./library-types.ts", "./roundsmith.js"),
);
ship("roundsmith.html", whole);
ship("index.html", page('<script src="roundsmith-view.js"></script>'));

mkdirSync("dist/deck");
copyFileSync("deck/index.html", "dist/deck/index.html");
for (const file of ["reveal.js", "reveal.css", "plugin/notes.js"])
  copyFileSync(`node_modules/reveal.js/dist/${file}`, `dist/deck/${file.replace("plugin/", "")}`);
copyFileSync("node_modules/reveal.js/LICENSE", "dist/deck/reveal-LICENSE.txt");
const { lectureFiles } = await load("scripts/lecture/files.ts");
for (const [name, bytes] of Object.entries(await lectureFiles(read("deck/index.html"))))
  ship(`deck/${name}`, bytes);
ship("font-LICENSE.txt", `${read("assets/fonts/KaTeX.txt")}\n${read("assets/fonts/OFL.txt")}`);
const bundled = ["@floating-ui/dom", "@preact/signals-core", "fflate", "mediabunny"];
ship(
  "script-LICENSE.txt",
  bundled.map((name) => `${name}\n\n${read(`node_modules/${name}/LICENSE`)}`).join("\n"),
);

if (release) checkDataUrl(whole);
console.log(`Built dist/. roundsmith.html is ${Math.round(gzipSync(whole).length / 1000)} kB gzipped.`);
