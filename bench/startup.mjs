// From opening the one-file page to its first picture and to its first handle, side by side with the last release.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { deflateSync, gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/chromium.mjs";
import { releasedDist } from "../scripts/released.mjs";
import { head, quantile, row, spread } from "./report.mjs";

const ROUNDS = Number(process.env.ROUNDS ?? 40);
const PACKED = deflateSync('{"machines":3,"jobs":[5,1,1,1,1,1,1]}').toString("base64url");
const FRAGMENTS = {
  "Empty fragment": "",
  "`example=tour&why=1`": "#example=tour&why=1",
  "`embed=1`": "#embed=1",
  "A link that holds a document": `#v=1&doc=1.${PACKED}`,
};

/** Runs in the page. Notes when the stage is first painted, and when a job's edge first has a handle. */
export function watchStage() {
  /** @type {Record<string, number>} */
  const times = {};
  /** The work ends in the task in which it is first seen. @param {string} name */
  const note = (name) => queueMicrotask(() => Object.assign(times, { [name]: performance.now() }));
  const [{ fillText }, { setAttribute }] = [CanvasRenderingContext2D.prototype, Element.prototype];
  /** @param {string} text @param {number} x @param {number} y */
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    fillText.call(this, text, x, y);
    if (!this.canvas.part.contains("stage")) return;
    CanvasRenderingContext2D.prototype.fillText = fillText;
    note("painted");
  };
  /** @param {string} name @param {string} value */
  Element.prototype.setAttribute = function (name, value) {
    setAttribute.call(this, name, value);
    if (name !== "class" || value !== "edge") return;
    Element.prototype.setAttribute = setAttribute;
    note("draggable");
  };
  Object.assign(window, { times });
}

/**
 * In a new context, so that nothing is cached. A picture is visible at the first contentful paint, which is when it
 * reached the screen. Without a still picture, that is no sooner than the stage is painted.
 * @param {import("@playwright/test").Browser} browser @param {string} address @param {boolean} hasStill
 * @returns {Promise<{ visible: number, draggable: number }>}
 */
async function startTimes(browser, address, hasStill) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 800 } });
  await page.addInitScript(watchStage);
  // A new tab is still starting up for a moment, and a question to a loading one would slow it.
  await page.waitForTimeout(500);
  await page.goto(address);
  await page.waitForTimeout(500);
  await page.waitForFunction("times.draggable");
  const { painted, draggable } = await page.evaluate("times");
  const first = await page.evaluate('performance.getEntriesByName("first-contentful-paint")[0].startTime');
  await page.close();
  return { visible: Math.max(Number(first), hasStill ? 0 : painted), draggable };
}

/** Has a page save a slide. @param {import("@playwright/test").Browser} browser @param {URL} address @param {string} path */
async function saveSlide(browser, address, path) {
  const page = await browser.newPage();
  await page.goto(`${address}#example=tour&from=lp&to=lp&embed=1`);
  const saving = 'document.querySelector("roundsmith-view").export("html").then((file) => file.text())';
  writeFileSync(path, String(await page.evaluate(saving)));
  await page.close();
  return pathToFileURL(path).href;
}

export async function benchStartup() {
  const released = new URL("roundsmith.html", releasedDist());
  const now = new URL("../dist/roundsmith.html", import.meta.url);
  const browser = await chromium.launch(launchOptions);
  const folder = mkdtempSync(join(tmpdir(), "roundsmith-"));
  /** @param {string} address */
  const series = (address, hasStill = false) => ({
    address,
    hasStill,
    times: /** @type {Awaited<ReturnType<typeof startTimes>>[]} */ ([]),
  });
  const rows = Object.entries(FRAGMENTS).map(([name, fragment]) => ({
    name,
    old: series(released + fragment),
    ours: series(now + fragment, fragment === ""),
  }));
  rows.push({
    name: "A saved slide",
    old: series(await saveSlide(browser, released, join(folder, "released.html"))),
    ours: series(await saveSlide(browser, now, join(folder, "now.html")), true),
  });
  for (let round = 0; round < ROUNDS; round++)
    // Each goes first in half of the rounds.
    for (const { old, ours } of rows)
      for (const { address, hasStill, times } of round % 2 ? [old, ours] : [ours, old])
        times.push(await startTimes(browser, address, hasStill));

  const what = `from opening, Chromium ${browser.version()}`;
  head(what, "last release (ms)", "now (ms)", "ratio of medians");
  for (const { name, old, ours } of rows)
    for (const event of /** @type {const} */ (["visible", "draggable"])) {
      const [before, after] = [old.times.map((it) => it[event]), ours.times.map((it) => it[event])];
      row(
        `${name}: ${event}`,
        spread(before),
        spread(after),
        (quantile(after, 0.5) / quantile(before, 0.5)).toFixed(2),
      );
    }
  const sizes = [released, now].map((page) => Math.round(gzipSync(readFileSync(page)).length / 1000));
  row("`roundsmith.html`, gzipped (kB)", ...sizes, "");
  await browser.close();
  rmSync(folder, { recursive: true });
}
