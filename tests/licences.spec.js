// The licence notices in dist/, and in the files that the page saves.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readComponent } from "../scripts/licences.mjs";
import { dist, expect, exported, open, root, test } from "./browser/fixtures.js";

const read = (path) => readFileSync(path, "utf8");
const oneLine = (text) => text.replace(/\s+/g, " ");

/** The comment at the top of a file. In a page, only the lines up to its encoding may come first. */
function noticeOf(file) {
  const comment = file
    .slice(0, 4000)
    .match(/^(?:<!doctype.{0,80}?utf-8">\n)?(?:\/\*!|<!--)\n(.*?)\n(?:\*\/|-->)/s);
  return oneLine(comment?.[1] ?? "");
}

/** The part of a notice that lists what is under one licence. */
const under = (notice, licence) =>
  notice.split("Includes, under ").find((part) => part.startsWith(`${licence}:`));

test("every crate that Cargo.toml links has its licence in dist/, and no tool of the build has", () => {
  const notices = read(dist("rust-LICENSE.txt"));
  const sections = read(join(root, "Cargo.toml")).split(/^\[/m);
  const linked = sections
    .filter((section) => /^(target\..*)?dependencies\]/.test(section))
    .join("")
    .match(/^[\w-]+(?= = )/gm);
  expect(linked).toContain("minilp");
  const texts = notices.split(/^=+\n/m).slice(1).map(oneLine);
  // sprs is a dependency of a dependency.
  for (const name of [...linked, "sprs", "the Rust standard library"]) {
    const own = texts.filter((text) => text.split(":")[0].match(`(For|,) ${name}( \\d|,|$)`));
    expect(own.join(), name).toMatch(/TERMS AND CONDITIONS FOR USE|Permission is hereby granted/);
  }
  expect(notices).toMatch(/^minilp [\d.]+: Apache-2\.0,/m);
  // From the NOTICE file of dashu-int, which the Apache licence has us pass on.
  expect(notices).toContain("Tomek Czajka");
  expect(notices).not.toMatch(/^(ratex-\w+|insta|syn|serde_derive) \d|<copyright holders>/m);
});

test("so has every bundled script, the fonts, and Roundsmith itself", () => {
  const notices = oneLine(read(dist("script-LICENSE.txt")));
  for (const name of [
    "@floating-ui/core",
    "@floating-ui/utils",
    "@preact/signals-core",
    "fflate",
    "mediabunny",
  ]) {
    const { version } = JSON.parse(read(join(root, "node_modules", name, "package.json")));
    expect(notices).toContain(`${name} ${version}: `);
    expect(notices).toContain(oneLine(read(join(root, "node_modules", name, "LICENSE")).trim()));
  }
  expect(notices).toMatch(/@resvg\/resvg-wasm [\d.]+: MPL-2.0, https:\/\/github.com\/\w+\/resvg-js /);
  expect(notices).not.toMatch(/esbuild|reveal\.js|highs/);
  expect(read(dist("font-LICENSE.txt"))).toContain("SIL OPEN FONT LICENSE");
  expect(read(dist("LICENSE"))).toBe(read(join(root, "LICENSE")));
});

test("each file that can be passed on alone opens with a notice of what it holds", async ({ page }) => {
  const view = await open(page);
  const whole = [
    ...["roundsmith.html", "roundsmith-view.js", "roundsmith-quarto.js"].map((name) => read(dist(name))),
    String(await exported(view, "html")),
    String(await exported(view, "html", { params: { embed: "1" } })),
  ].map(noticeOf);
  const library = noticeOf(read(dist("roundsmith.js")));
  const decks = ["roundsmith-reveal.js", "roundsmith-marp.js", "Roundsmith.vue"].map((name) =>
    noticeOf(read(dist(name))),
  );
  for (const notice of [...whole, library, ...decks])
    expect(notice).toMatch(/^Roundsmith\. Copyright .* MIT licence\. .*The full text.* in LICENSE/);
  for (const notice of [...whole, library]) {
    expect(under(notice, "Apache-2.0")).toMatch(/Rust standard library.* minilp,/);
    expect(under(notice, "OFL-1.1")).toContain("Inter");
  }
  for (const notice of whole) {
    expect(under(notice, "MIT")).toContain("@floating-ui/core");
    expect(under(notice, "MPL-2.0")).toMatch(/mediabunny \(source: https:/);
  }
  expect(library).not.toContain("mediabunny");
  expect(decks.join()).not.toContain("Includes");

  const named = [...whole[0].matchAll(/Includes, under (\S+):/g)].map(([, id]) => id);
  expect(
    JSON.parse(read(join(root, "package.json")))
      .license.split(" AND ")
      .sort(),
  ).toEqual(named.sort());
});

test("a package without a licence text stops the build, unless the standard text will do", () => {
  const folder = test.info().outputPath("package");
  mkdirSync(folder, { recursive: true });
  const component = (license, authors, repository = { url: "git+https://example.org/bare.git" }) =>
    readComponent({ name: "bare", version: "1.0.0", license, authors, repository }, folder);
  writeFileSync(join(folder, "NOTICE"), "A notice");
  writeFileSync(join(folder, "LICENSE"), "../LICENSE");
  expect(() => component(null)).toThrow("bare 1.0.0 names no licence");
  expect(() => component("MIT")).toThrow("bare 1.0.0 ships no text of its licence, MIT");
  expect(() => component("Apache-2.0 AND GPL-3.0-only")).toThrow("is under GPL-3.0-only");
  expect(() => component("Apache-2.0", [], null)).toThrow("bare 1.0.0 names no repository");
  expect(component("MIT", ["Ada"]).texts[1]).toMatch(/Copyright \(c\) Ada\s+Permission is hereby granted/);
  expect(component("MIT/Apache-2.0")).toMatchObject({
    source: "https://example.org/bare",
    licences: ["Apache-2.0"],
    texts: ["A notice", expect.stringContaining("TERMS AND CONDITIONS FOR USE")],
  });
  const own = "Copyright Grace. Permission is hereby granted";
  writeFileSync(join(folder, "LICENSE-MIT"), own);
  expect(component("Unlicense OR MIT")).toMatchObject({ licences: ["MIT"], texts: ["A notice", own] });
});
