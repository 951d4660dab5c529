// Films the built page for the README: the overview's flow, a drag, and each schedule in turn. It needs FFmpeg.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { launchOptions } from "./chromium.mjs";

const FRAME_MS = 60;
const PAGE = new URL("../dist/roundsmith.html", import.meta.url);
const PICTURE = fileURLToPath(new URL("../docs/page.gif", import.meta.url));
const POINTER =
  "position: fixed; width: 22px; height: 22px; margin: -11px; border-radius: 50%; background: #0003; " +
  "border: 2px solid #222; pointer-events: none; z-index: 9";

const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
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
await page.clock.pauseAt(Date.now() + 1000);
await page.goto(PAGE.href);
await page.locator("canvas[aria-label*='1.21']").waitFor();
await page.evaluate("document.body.append(Object.assign(document.createElement('div'), { id: 'pointer' }))");
await film(4200);

/** @param {import("@playwright/test").Locator} edge */
async function middle(edge) {
  const box = await edge.boundingBox();
  if (!box) throw new Error("The job has no handle.");
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

const edges = page.locator('.edge[data-job="6"]');
const { x, y } = await middle(edges.first());
await point(x, y);
await page.mouse.down();
for (let frame = 0; frame <= 80; frame++) {
  await point(x, y + 30 * Math.sin((Math.PI * frame) / 80));
  await film(FRAME_MS);
}
await page.mouse.up();
await point(0, 0);
await film(900);

const costs = await page.getByRole("button", { name: /^3\. / }).boundingBox();
for (const column of [0, 1, 2]) {
  await point((costs?.x ?? 0) + 28 + 46 * column, (costs?.y ?? 0) + 34);
  await film(1100);
}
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
