// Writes recorded.json from a build of the released commit. Usage: node tests/released/record.mjs
import { readFileSync, writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "../../scripts/chromium.mjs";
import { RELEASED, releasedDist } from "../../scripts/released.mjs";
import { inputs, ofCase, ofInput, ofView } from "./digests.mjs";

const EXAMPLES =
  "opening figure-1 every-step two-solids gap tight independent convex makespan unrelated".split(" ");
const TYPED = [
  ...EXAMPLES.map((id) => `example=${id}&step=12`),
  "embed=1&from=buckets&to=matchings&step=buckets-all",
  "example=gap&from=gap-lp&to=gap-optimum&embed=1&editor=0",
  "example=tight&size=3&step=proof&machine=M2",
  "solution=spread&seed=7&best=1&step=schedule-draw",
  "example=every-step&step=surface&point=0.3,0.5&theme=dark",
];
/** Cases that the page is given, so that it writes a link with the document inside. */
const WRITTEN = ["capped-1", "decimal-1", "edge-given-solution", "general-2", "lab-1", "large-6x24"];

const dist = releasedDist();
const library = await import(new URL("roundsmith.js", dist));
const each = async (names, read) => {
  const entries = [];
  for (const name of names) entries.push([name, await read(name)]);
  return Object.fromEntries(entries);
};

const browser = await chromium.launch(launchOptions);
async function visit(fragment, look) {
  const page = await browser.newPage();
  await page.goto(new URL(`roundsmith.html#${fragment}`, dist).href);
  const seen = await look(page.locator("roundsmith-view"));
  await page.close();
  return seen;
}
const linkTo = (name) =>
  visit("solution=spread", (view) =>
    view.evaluate(
      async (element, text) => {
        element.document = JSON.parse(text).document;
        await element.settled();
        element.goTo("worst", { animate: false });
        await element.settled();
        return location.hash.slice(1);
      },
      readFileSync(new URL(`../cases/${name}.json`, import.meta.url), "utf8"),
    ),
  );

const links = [...TYPED, ...Object.values(await each(WRITTEN, linkTo))];
const recorded = {
  commit: RELEASED,
  cases: await each(inputs("cases"), (name) => ofCase(library, name)),
  inputs: await each(inputs("inputs/good"), (name) => ofInput(library, name)),
  links: await each(links, (fragment) => visit(fragment, ofView)),
};
await browser.close();
writeFileSync(new URL("recorded.json", import.meta.url), `${JSON.stringify(recorded, undefined, 1)}\n`);
