// From opening the one-file page to its first solved picture, side by side with the released commit.
import { readFileSync } from "node:fs";
import { deflateSync, gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/chromium.mjs";
import { RELEASED, releasedDist } from "../scripts/released.mjs";
import { head, quantile, row, spread } from "./report.mjs";

const ROUNDS = 40;
const PACKED = deflateSync('{"machines":3,"jobs":[5,1,1,1,1,1,1]}').toString("base64url");
/** Each with the fragment that the released page is given for it, which has neither `tour` nor reasons. */
const OPENINGS = [
  { name: "Empty fragment", fragment: "", released: "" },
  { name: "`example=tour&why=1`", fragment: "#example=tour&why=1", released: "" },
  { name: "`embed=1`", fragment: "#embed=1", released: "#embed=1" },
  {
    name: "A link that holds a document",
    fragment: `#v=1&doc=1.${PACKED}`,
    released: `#v=1&doc=1.${PACKED}`,
  },
];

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

export async function benchStartup() {
  const before = new URL("roundsmith.html", releasedDist());
  const now = new URL("../dist/roundsmith.html", import.meta.url);
  const addresses = OPENINGS.flatMap(({ fragment, released }) => [
    before.href + released,
    now.href + fragment,
  ]);
  const times = new Map(addresses.map((address) => [address, /** @type {number[]} */ ([])]));
  const browser = await chromium.launch(launchOptions);
  for (let round = 0; round < ROUNDS; round++)
    for (const [address, runs] of times) runs.push(await timeToPicture(browser, address));

  head(
    `opening to the solved picture, Chromium ${browser.version()}`,
    `${RELEASED} (ms)`,
    "now (ms)",
    "ratio of medians",
  );
  for (const { name, fragment, released } of OPENINGS) {
    const [old = [], ours = []] = [times.get(before.href + released), times.get(now.href + fragment)];
    row(name, spread(old), spread(ours), (quantile(ours, 0.5) / quantile(old, 0.5)).toFixed(2));
  }
  const sizes = [before, now].map((page) => Math.round(gzipSync(readFileSync(page)).length / 1000));
  row("`roundsmith.html`, gzipped (kB)", ...sizes, "");
  await browser.close();
}
