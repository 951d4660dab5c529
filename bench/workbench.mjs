// How soon the page's search reaches a known value, and what an experiment costs beside a plain loop.
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/chromium.mjs";
import { open } from "./browser.mjs";
import { brief, head, quantile, row, spread } from "./report.mjs";

/** @type {typeof import("../www/library.ts")} */
const { analyze, compare, experiment } = await import(new URL("../dist/roundsmith.js", import.meta.url).href);
const ROUNDS = Number(process.env.ROUNDS ?? 10);

/**
 * Runs in the page. Presses the button of this name, and waits until the run ends. Gives the seconds until then, and
 * until the record on show was at least `target`.
 * @param {[name: string, target: number]} args
 */
async function timeRun([name, target]) {
  const root = /** @type {ShadowRoot} */ (document.querySelector("roundsmith-view")?.shadowRoot);
  const start = [...root.querySelectorAll("button")].find(({ textContent }) => textContent === name);
  const bar = start?.parentElement?.querySelector("progress");
  let [longest, reached, value] = [0, Number.POSITIVE_INFINITY, 0];
  const tasks = new PerformanceObserver((list) => {
    longest = Math.max(longest, ...list.getEntries().map(({ duration }) => duration));
  });
  tasks.observe({ type: "longtask" });
  const since = performance.now();
  const seconds = () => (performance.now() - since) / 1000;
  start?.click();
  do {
    await new Promise((resolve) => setTimeout(resolve, 10));
    const [top = 0, bottom = 1] = root.querySelector(".workbench .score")?.textContent?.split(/[/ ]/) ?? [];
    value = Number(top) / Number(bottom);
    if (value >= target) reached = Math.min(reached, seconds());
  } while (!bar?.hidden);
  const ended = seconds();
  await new Promise((resolve) => setTimeout(resolve, 200));
  return { reached, ended, value, longest };
}

export async function benchWorkbench() {
  const browser = await chromium.launch(launchOptions);
  /** @param {string[]} buttons @param {Record<string, number>} fields */
  const prepared = async (buttons, fields) => {
    const page = await open(browser, undefined, "example=tour&step=overview");
    await page.getByRole("button", { name: /^Workbench/ }).click();
    for (const name of buttons) await page.getByRole("button", { name, exact: true }).click();
    for (const [name, value] of Object.entries(fields))
      await page.getByRole("textbox", { name, exact: true }).fill(String(value));
    await page.waitForTimeout(500);
    return page;
  };
  const longestOf = (/** @type {{ longest: number }[]} */ runs) =>
    Math.max(...runs.map(({ longest }) => longest)) || "under 50";

  head(
    "search from nothing",
    "seeds that reach it in 10 s",
    "seconds to reach it",
    "seconds to end",
    "values",
    "longest task (ms)",
  );
  for (const [name, goal, jobs, target] of /** @type {const} */ ([
    ["A gap of 13/12 at 4 × 6", "The LP’s gap", 6, 13 / 12],
    ["A loss of 1.17 at 4 × 8", "The rounding’s loss", 8, 1.17],
  ])) {
    const runs = [];
    for (let seed = 1; seed <= 2 * ROUNDS; seed++) {
      const page = await prepared([goal, "Nothing"], { Jobs: jobs, Seed: seed });
      runs.push(await page.evaluate(timeRun, /** @type {[string, number]} */ (["Make it worse", target])));
      await page.close();
    }
    const [reached, values] = [
      runs.map((run) => run.reached).filter((time) => time <= 10),
      runs.map((run) => run.value),
    ];
    const range = [Math.min(...values), Math.max(...values)].map((value) => value.toFixed(4)).join(" to ");
    row(
      name,
      `${reached.length} of ${runs.length}`,
      spread(reached),
      spread(runs.map((run) => run.ended)),
      range,
      longestOf(runs),
    );
  }

  head(
    "experiment at 4 × 8",
    "plain loop (s)",
    "library (s)",
    "page (s)",
    "page ÷ loop",
    "longest task (ms)",
  );
  for (const [count, reach] of /** @type {const} */ ([
    [1000, 2],
    [1000, 4],
    [10_000, 2],
  ])) {
    const [loops, libraries, runs] = [
      /** @type {number[]} */ ([]),
      /** @type {number[]} */ ([]),
      /** @type {Awaited<ReturnType<typeof timeRun>>[]} */ ([]),
    ];
    for (let seed = 1; seed <= (count > 1000 ? 2 : ROUNDS); seed++) {
      let since = performance.now();
      const trials = await experiment({ machines: 4, jobs: 8, reach, count, seed });
      libraries.push((performance.now() - since) / 1000);
      since = performance.now();
      for (const { document } of trials) await Promise.all([analyze(document), compare(document)]);
      loops.push((performance.now() - since) / 1000);
      const page = await prepared(["Experiment"], { Instances: count, "Machines a job": reach, Seed: seed });
      runs.push(await page.evaluate(timeRun, /** @type {[string, number]} */ (["Solve them", 2])));
      await page.close();
    }
    const pages = runs.map((run) => run.ended);
    const ratio = brief(quantile(pages, 0.5) / quantile(loops, 0.5));
    row(
      `${count} instances, ${reach} machines a job`,
      spread(loops),
      spread(libraries),
      spread(pages),
      ratio,
      longestOf(runs),
    );
  }

  head(
    "cheapest matching",
    "proved",
    "optimum proved",
    "mean % over the LP",
    "best peeled, mean % over the LP",
  );
  for (const [machines, jobs, reach] of /** @type {const} */ ([
    [4, 8, 2],
    [6, 14, 6],
    [6, 24, 3],
    [8, 36, 3],
    [10, 50, 3],
  ])) {
    const trials = await experiment({ machines, jobs, reach, sizes: [1, 100], count: 100 });
    const excess = (/** @type {"cheapestMatching" | "bestDrawn"} */ field) =>
      brief(trials.reduce((sum, it) => sum + approximate(it[field]) / approximate(it.lp) - 1, 0));
    const count = (/** @type {"cheapestMatchingProved" | "optimumProved"} */ flag) =>
      `${trials.filter((it) => it[flag]).length} of 100`;
    row(
      `${machines} × ${jobs}, ${reach} machines a job`,
      count("cheapestMatchingProved"),
      count("optimumProved"),
      excess("cheapestMatching"),
      excess("bestDrawn"),
    );
  }
  await browser.close();
}

/** @param {string} exact */
const approximate = (exact) =>
  exact
    .split("/")
    .map(Number)
    .reduce((top, bottom) => top / bottom);
