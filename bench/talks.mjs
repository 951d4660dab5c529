// How quickly a long talk opens, and what a step across instances costs.
import { deflateSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/chromium.mjs";
import { instance } from "./instances.mjs";
import { head, quantile, row, spread } from "./report.mjs";
import { watchStage } from "./startup.mjs";

const PAGE = new URL("../dist/roundsmith.html", import.meta.url);
const ROUNDS = Number(process.env.ROUNDS ?? 15);
const EXAMPLES = ["tour", "opening", "gap", "tight", "independent", "convex", "makespan", "unrelated"];
const STEPS = ["lp-machines", "buckets-sort", "matchings-graph", "schedule-cost", "worst"];

/** @param {(index: number) => object} sceneAt */
function talkOf(sceneAt, length = 200) {
  const scenes = Array.from({ length }, (_, index) => ({
    step: STEPS[index % STEPS.length],
    ...sceneAt(index),
  }));
  return `talk=1.${deflateSync(JSON.stringify({ talk: 1, scenes })).toString("base64url")}`;
}

const onExamples = (/** @type {number} */ index) => ({ example: EXAMPLES[index % EXAMPLES.length] });
const onDocuments = (/** @type {number} */ index) =>
  index === 0 ? onExamples(0) : { document: instance({ machines: 4, jobs: 8, reach: 3 }, index) };

/** Runs in the page. Notes when the element has first settled. */
function watchSettling() {
  void customElements.whenDefined("roundsmith-view").then(async () => {
    await Object(document.querySelector("roundsmith-view")).settled();
    Object(window).times.settled = performance.now();
  });
}

/** Runs in the page. The time of each step, from the call to the end of its painting. */
async function timeSteps() {
  const view = Object(document.querySelector("roundsmith-view"));
  await view.settled();
  const times = [];
  for (let step = 1; step < view.steps.length; step++) {
    await new Promise((resolve) => setTimeout(resolve, 40));
    const start = performance.now();
    view.goTo(step, { animate: false });
    await view.settled();
    times.push(performance.now() - start);
  }
  return times;
}

export async function benchTalks() {
  const browser = await chromium.launch(launchOptions);
  /** @param {string} fragment */
  const open = async (fragment) => {
    const page = await browser.newPage({ viewport: { width: 1360, height: 800 } });
    await page.addInitScript(`(${watchStage})(); (${watchSettling})()`);
    // A new tab is still starting up for a moment, and a question to a loading one would slow it.
    await page.waitForTimeout(500);
    await page.goto(`${PAGE}#${fragment}`);
    await page.waitForTimeout(1000);
    await page.waitForFunction("times.settled");
    return page;
  };

  const rows = Object.entries({
    "The story of `tour`": "example=tour&step=lp-machines",
    "200 scenes on 8 examples": talkOf(onExamples),
    "200 scenes on 200 instances of 4 × 8": talkOf(onDocuments),
  }).map(([name, fragment]) => ({
    name,
    fragment,
    times: /** @type {{ painted: number, settled: number }[]} */ ([]),
  }));
  for (let round = 0; round < ROUNDS; round++)
    for (const { fragment, times } of rows) {
      const page = await open(fragment);
      times.push(await page.evaluate("times"));
      await page.close();
    }
  head("from opening", "first step painted (ms)", "× the story", "every scene solved (ms)", "× the story");
  for (const { name, times } of rows) {
    const cells = /** @type {const} */ (["painted", "settled"]).flatMap((event) => {
      const [own = [], story = []] = [times, rows[0]?.times].map((all) => all?.map((it) => it[event]));
      return [spread(own), (quantile(own, 0.5) / quantile(story, 0.5)).toFixed(2)];
    });
    row(name, ...cells);
  }

  head("a step on a slide", "until it is painted (ms)");
  for (const [name, sceneAt] of Object.entries({
    "Within one instance": () => onExamples(0),
    "To another instance": onDocuments,
  })) {
    const page = await open(`embed=1&${talkOf(sceneAt, 100)}`);
    row(name, spread(await page.evaluate(timeSteps)));
    await page.close();
  }
  await browser.close();
}
