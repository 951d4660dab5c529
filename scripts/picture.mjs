// Films the built page for the README: a drag, and then the pouring and the first matching. It needs FFmpeg.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { launchOptions } from "./chromium.mjs";

const FRAME_MS = 60;
const STEP_MS = 1900;
const PAGE = new URL("../dist/roundsmith.html#example=tour&step=lp-machines", import.meta.url);
const PICTURE = fileURLToPath(new URL("../docs/page.gif", import.meta.url));
const POINTER =
  "position: fixed; width: 22px; height: 22px; margin: -11px; border-radius: 50%; background: #0003; " +
  "border: 2px solid #222; pointer-events: none; z-index: 9";

const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
const folder = mkdtempSync(join(tmpdir(), "roundsmith-"));
let frames = 0;

/** The page's clock moves only between frames, so the film is even however slow the machine is. @param {number} ms */
async function film(ms) {
  for (let left = ms; left > 0; left -= FRAME_MS) {
    await page.clock.runFor(FRAME_MS);
    await page.screenshot({ path: join(folder, `${frames++}.png`) });
  }
}

/** @param {number} x @param {number} y */
async function point(x, y) {
  await page.mouse.move(x, y);
  await page.evaluate(`pointer.style.cssText = "${POINTER}; left: ${x}px; top: ${y}px"`);
}

await page.clock.install();
await page.goto(PAGE.href);
await page.evaluate("document.querySelector('roundsmith-view').settled()");
await page.evaluate("document.body.append(Object.assign(document.createElement('div'), { id: 'pointer' }))");
await page.clock.pauseAt(Date.now() + 10_000);
await film(900);

const box = await page.getByRole("slider", { name: "Size of job A" }).boundingBox();
if (!box) throw new Error("Job A has no handle.");
const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
await point(x, y);
await page.mouse.down();
for (let frame = 0; frame <= 40; frame++) {
  await point(x, y + 26 * Math.sin((Math.PI * frame) / 40));
  await film(FRAME_MS);
}
await page.mouse.up();
await film(900);
await page.getByRole("button", { name: /the chart/ }).dispatchEvent("click");
await page.mouse.move(0, 0);
await page.evaluate("pointer.remove()");
await film(600);

for (const step of [
  "lp-focus",
  "buckets-marginals",
  "buckets-sort",
  "buckets-open",
  "buckets-pour-1",
  "buckets-pour-2",
  "buckets-pour-3",
  "buckets-all",
  "matchings-graph",
  "matchings-peel-1",
]) {
  await page.evaluate(`document.querySelector('roundsmith-view').goTo("${step}")`);
  await film(STEP_MS);
}
await film(1200);
await browser.close();

const palette = "split[a][b];[a]palettegen=96[p];[b][p]paletteuse=dither=none";
execFileSync("ffmpeg", [
  "-y",
  "-v",
  "error",
  "-framerate",
  `1000/${FRAME_MS}`,
  "-i",
  join(folder, "%d.png"),
  "-vf",
  palette,
  PICTURE,
]);
rmSync(folder, { recursive: true });
