// From opening the one-file page to its first solved picture, side by side with the last release.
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

/** Runs in the page. The stage's first text is part of its first picture, which ends in the same task. */
function watchStage() {
  const { prototype } = CanvasRenderingContext2D;
  const { fillText } = prototype;
  const painted = new Promise((resolve) => {
    /** @param {string} text @param {number} x @param {number} y */
    prototype.fillText = function (text, x, y) {
      fillText.call(this, text, x, y);
      if (!this.canvas.part.contains("stage")) return;
      prototype.fillText = fillText;
      queueMicrotask(() => resolve(performance.now()));
    };
  });
  Object.assign(window, { painted });
}

/** In a new context, so that nothing is cached. @param {import("@playwright/test").Browser} browser @param {string} address */
async function timeToPicture(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 800 } });
  await page.addInitScript(watchStage);
  // A new tab is still starting up for a moment, and a question to a loading one would slow it.
  await page.waitForTimeout(500);
  await page.goto(address);
  await page.waitForTimeout(400);
  const time = Number(await page.evaluate("painted"));
  await page.close();
  return time;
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
  const series = (address) => ({ address, times: /** @type {number[]} */ ([]) });
  const rows = Object.entries(FRAGMENTS).map(([name, fragment]) => ({
    name,
    old: series(released + fragment),
    ours: series(now + fragment),
  }));
  rows.push({
    name: "A saved slide",
    old: series(await saveSlide(browser, released, join(folder, "released.html"))),
    ours: series(await saveSlide(browser, now, join(folder, "now.html"))),
  });
  for (let round = 0; round < ROUNDS; round++)
    // Each goes first in half of the rounds.
    for (const { old, ours } of rows)
      for (const { address, times } of round % 2 ? [old, ours] : [ours, old])
        times.push(await timeToPicture(browser, address));

  const what = `opening to the solved picture, Chromium ${browser.version()}`;
  head(what, "last release (ms)", "now (ms)", "ratio of medians");
  for (const { name, old, ours } of rows) {
    const ratio = quantile(ours.times, 0.5) / quantile(old.times, 0.5);
    row(name, spread(old.times), spread(ours.times), ratio.toFixed(2));
  }
  const sizes = [released, now].map((page) => Math.round(gzipSync(readFileSync(page)).length / 1000));
  row("`roundsmith.html`, gzipped (kB)", ...sizes, "");
  await browser.close();
  rmSync(folder, { recursive: true });
}
