// The structure of the PDFs, as poppler reads it.
import { readFileSync } from "node:fs";
import { test as plainTest } from "@playwright/test";
import { run, saved } from "./files.js";
import { AWKWARD, dist, expect, exported, open, setDocument, settled, test } from "./fixtures.js";

/** The children of the document in their order, each with its role, its text and the roles inside it. */
function structure(path) {
  const blocks = run("pdfinfo", "-struct-text", path)
    .split(/^ {2}(?=\w)/m)
    .slice(1);
  return blocks.map((block) => {
    const [role, ...inside] = block.match(/^ *\w+/gm).map((word) => word.trim());
    return { role, inside, text: [...block.matchAll(/^ *"(.*)"$/gm)].map(([, text]) => text).join("") };
  });
}

/** Poppler prints no alt text, so this reads it from the file's objects. */
function altTexts(path, role) {
  const objects = readFileSync(path, "latin1")
    .split("endobj")
    .filter((object) => object.includes(`/S /${role}\n`));
  return objects.map((object) => {
    const [, hex, plain] = object.match(/\/Alt (?:<FEFF(\w*)>|\((.*)\))/);
    return plain ?? Buffer.from(hex, "hex").swap16().toString("utf16le");
  });
}

const bookmarks = (path) =>
  [...run("pdftohtml", "-xml", "-i", "-stdout", path).matchAll(/<item page="(\d+)">(.*)<\/item>/g)].map(
    ([, page, title]) => [Number(page), title],
  );
const links = (path) => run("pdfinfo", "-url", path).match(/https?:\S+/g) ?? [];
const spaced = (text) => text.replace(/\s+/g, " ").trim();

test("the notes read as title, sections, and each step’s heading, figure and caption, and end in a glossary", async ({
  page,
}) => {
  const view = await open(page, "example=tour&why=1");
  const path = saved(await exported(view, "notes", { from: "problem", to: "lp" }), "notes.pdf");
  const [parts, steps] = [
    structure(path),
    await view.evaluate(({ steps }) => steps.filter(({ chapter }) => /^(problem|lp)$/.test(chapter))),
  ];
  expect(parts.map(({ role }) => role).join(" ")).toMatch(/^H1 P P( H2( H3 Figure P( P)?)+)+ H2 L$/);
  let at = 0;
  for (const { title, caption } of steps) {
    at = parts.findIndex(({ role, text }, index) => index > at && role === "H3" && text === title);
    expect(spaced(parts[at + 2].text), title).toBe(spaced(caption));
  }
  expect(parts.at(-1).inside.join(" ")).toMatch(/^(LI Lbl LBody ?)+$/);
  expect(parts.map(({ text }) => text).join()).not.toMatch(/\b1 of \d/);

  const figures = altTexts(path, "Figure");
  expect(figures).toHaveLength(parts.filter(({ role }) => role === "Figure").length);
  expect(figures[0]).toContain("Job: A; M1: 7; M2: cannot run");
  expect(figures.join()).toMatch(/In symbols: [^.]*the sum[^.]* is at most/);
  expect(parts.flatMap(({ inside }) => inside)).toContain("Formula");
  expect(altTexts(path, "Formula").join()).toMatch(/squared| sub /);
  expect(bookmarks(path).map(([, title]) => title)).toEqual(
    parts.filter(({ role }) => role[0] === "H").map(({ text }) => text),
  );
  expect(run("pdfinfo", path)).toMatch(/Tagged: +yes/);
  expect(readFileSync(path, "latin1")).toContain("/Lang (en)");
});

test("a PDF of steps has a heading and a bookmark for each page, and a title stays text in its metadata", async ({
  page,
}) => {
  const view = await open(page);
  await setDocument(view, AWKWARD);
  await view.evaluate((element, document) => {
    const scenes = [
      { title: "Today", text: ["One", "Two"] },
      { document, step: "start" },
      { practice: "worst" },
    ];
    element.talk = { talk: 1, title: document.title, scenes };
  }, AWKWARD);
  const path = saved(await exported(view, "pdf"), "steps.pdf");
  expect(
    structure(path)
      .map(({ role }) => role)
      .join(" "),
  ).toBe("H1 P P H1 Figure P P H1 Figure P");
  expect(bookmarks(path).map(([number]) => number)).toEqual([1, 2, 3]);
  expect(altTexts(path, "Figure")[1]).toMatch(/^Bucket 1 holds/);
  expect(run("pdfinfo", "-meta", path)).toContain("&lt;/title&gt;&lt;script&gt;");

  await open(page, "example=tour&step=lp-focus");
  expect(
    structure(saved(await exported(view, "pdf", { figure: true }), "figure.pdf")).map(({ role }) => role),
  ).toEqual(["Figure"]);
});

test("a worksheet is tagged, repeats no problem, and links only to an address that others can open", async ({
  page,
}) => {
  const view = await open(page);
  const options = { kinds: ["matchings", "thresholds"], variants: 8 };
  const path = saved(await exported(view, "worksheet", options), "sheet.pdf");
  const parts = structure(path);
  expect(parts.slice(0, 6).map(({ role }) => role)).toEqual(["H1", "P", "H2", "P", "P", "Figure"]);
  const numbers = parts
    .filter(({ text }) => /^Worksheet/.test(text))
    .map(({ text }) => Number(text.match(/\d+/)));
  expect([numbers, links(path)]).toEqual([[1, 2, 3, 4, 5, 6, 8, 10], []]);
  const figures = altTexts(path, "Figure");
  expect(new Set(figures.slice(0, 16)).size).toBe(16);
  expect(figures[16]).toMatch(/^With chance \d\/\d, A takes bucket/);

  const linked = await exported(view, "worksheet", {
    kinds: ["worst"],
    address: "https://example.org/(ü)/#old",
  });
  expect(links(saved(linked, "linked.pdf"))).toEqual(
    Array(2).fill("https://example.org/(%C3%BC)/#practice=worst&seed=1"),
  );
  await expect(exported(view, "worksheet", { address: "javascript:1" })).rejects.toThrow(
    "must start with https://",
  );
});

// The page is answered by the test itself, so nothing goes to the network.
plainTest("on a public address a worksheet links to that page", async ({ page }) => {
  await page.route("**/*", (route) => route.fulfill({ path: dist("roundsmith.html") }));
  await page.goto("https://course.example/roundsmith.html");
  const path = saved(
    await exported(await settled(page), "worksheet", { kinds: ["buckets"], seed: 7 }),
    "sheet.pdf",
  );
  expect(links(path)[0]).toBe("https://course.example/roundsmith.html#practice=buckets&seed=7");
  expect(structure(path)[3].inside).toContain("Link");
});
