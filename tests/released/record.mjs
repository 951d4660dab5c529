// Builds a released commit, and writes what it does into the folder of its name.
// Usage: node tests/released/record.mjs COMMIT
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "../../scripts/chromium.mjs";
import { releasedDist } from "../../scripts/released.mjs";
import { inputs, ofCase, ofDocument, ofInput, ofPage, ofProgress } from "./digests.mjs";
import { RELEASES } from "./releases.mjs";

const commit = process.argv[2];
if (!(commit in RELEASES)) throw new Error(`Name a release: ${Object.keys(RELEASES).join(" or ")}.`);
const { files, documents, typed, written, stepLists, solves } = RELEASES[commit];

const dist = releasedDist(commit);
const address = new URL("roundsmith.html", dist).href;
const library = await import(new URL("roundsmith.js", dist));
const browser = await chromium.launch(launchOptions);

function write(name, text) {
  mkdirSync(new URL(commit, import.meta.url), { recursive: true });
  writeFileSync(new URL(`${commit}/${name}`, import.meta.url), `${text}\n`);
}

async function inTurn(items, read) {
  const results = [];
  for (const item of items) results.push(await read(item));
  return results;
}

const byName = async (names, read) =>
  Object.fromEntries(await inTurn(names, async (name) => [name, await read(name)]));

async function visit(fragment, look) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 800 } });
  await page.goto(`${address}#${fragment}`);
  const seen = await look(page, page.locator("roundsmith-view"));
  await page.close();
  return seen;
}

const caseDocument = (name) =>
  JSON.parse(readFileSync(new URL(`../cases/${name}.json`, import.meta.url), "utf8")).document;

const linkTo = ({ fragment, document, step }) =>
  visit(fragment, (_, view) =>
    view.evaluate(
      async (element, [text, step]) => {
        element.document = JSON.parse(text);
        await element.settled();
        element.goTo(step, { animate: false });
        await element.settled();
        return location.hash.slice(1);
      },
      [JSON.stringify(typeof document === "string" ? caseDocument(document) : document), step],
    ),
  );

/** Solves problems of the kind `column` and drags an edge, and gives what that leaves in storage. */
const progress = (seeds) =>
  visit("example=opening", async (page, view) => {
    await view.evaluate((element) => element.settled());
    const edge = await view
      .getByRole("slider", { name: /^Edge of job/ })
      .first()
      .boundingBox();
    await page.mouse.move(edge.x + edge.width / 2, edge.y + edge.height / 2);
    await page.mouse.down();
    await page.mouse.move(edge.x + edge.width / 2, edge.y - 30, { steps: 4 });
    await page.mouse.up();
    for (const seed of seeds) {
      await page.goto("about:blank");
      await page.goto(`${address}#practice=column&seed=${seed}`);
      for (const name of (await library.exercise("column", seed)).answer)
        await view.getByRole("button", { name: `Job ${name}` }).click();
      await view.getByRole("button", { name: "Check", exact: true }).click();
    }
    const stored = await page.evaluate(() => ({ ...localStorage }));
    await page.goto("about:blank");
    return { stored, shown: await ofProgress(page, address) };
  });

/** A line in the form that tests/it/released.rs reads. */
async function stepList([example, options, machine]) {
  const flags = options.map((option) => `&${option}=1`).join("");
  const focus = machine === "default" ? "" : `&machine=M${machine + 1}`;
  const ids = await visit(`example=${example}${flags}${focus}`, (_, view) =>
    view.evaluate((element) => element.settled().then(() => element.steps.map(({ id }) => id))),
  );
  return `${["example", example, machine, ...options].join(" ")}: ${ids.join(" ")}`;
}

const recorded = {
  commit,
  cases: files && (await byName(inputs("cases"), (name) => ofCase(library, name))),
  inputs: files && (await byName(inputs("inputs/good"), (name) => ofInput(library, name))),
  documents:
    documents && (await byName(Object.keys(documents), (name) => ofDocument(library, ...documents[name]))),
  links: await byName([...typed, ...(await inTurn(written, linkTo))], (fragment) => visit(fragment, ofPage)),
  progress: solves && (await progress(solves)),
};
write("recorded.json", JSON.stringify(recorded, undefined, 1));

if (stepLists) {
  const lists = stepLists.flatMap((example) =>
    [[], ["why"], ["quiz"], ["why", "quiz"]].flatMap((options) =>
      (example === "tour" ? ["default", 1, 2] : ["default"]).map((machine) => [example, options, machine]),
    ),
  );
  const head = [
    `# The step ids of commit ${commit}, with the automatic LP solution and seed 1.`,
    "# Each line: an example, the machine in focus (from 0), the options that are on, and the ids in order.",
  ];
  write("steps.txt", [...head, ...(await inTurn(lists, stepList))].join("\n"));
}
await browser.close();
