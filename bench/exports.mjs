// The whole story as slides and as a video, in Chromium.
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/chromium.mjs";
import { CROWDED, open } from "./browser.mjs";
import { instance, nameOf } from "./instances.mjs";
import { brief, head, row } from "./report.mjs";

/** Runs in the page. @param {"pptx" | "mp4" | "webm"} format */
async function measure(format) {
  const view = /** @type {import("../www/element-types.ts").RoundsmithElement} */ (
    document.querySelector("roundsmith-view")
  );
  let longest = 0;
  const tasks = new PerformanceObserver((list) => {
    longest = Math.max(longest, ...list.getEntries().map(({ duration }) => duration));
  });
  tasks.observe({ type: "longtask" });
  const start = performance.now();
  const file = await view.export(format);
  const seconds = (performance.now() - start) / 1000;
  const video = Object.assign(document.createElement("video"), { src: URL.createObjectURL(file) });
  await new Promise((resolve) => {
    video.onloadedmetadata = video.onerror = resolve;
  });
  tasks.disconnect();
  return { steps: view.steps.length, seconds, plays: video.duration, bytes: file.size, longest };
}

export async function benchExports() {
  const browser = await chromium.launch(launchOptions);
  head("story", "format", "steps", "seconds to make", "seconds to play", "MB", "longest task (ms)");
  for (const [name, address, formats, document] of /** @type {const} */ ([
    ["`tour`", "example=tour", ["pptx", "mp4", "webm"]],
    ["`tour` with `why=1`", "example=tour&why=1", ["pptx", "mp4"]],
    [nameOf(CROWDED), "example=opening", ["pptx", "mp4"], instance(CROWDED, 1)],
  ])) {
    const page = await open(browser, document, address);
    for (const format of formats) {
      const { steps, seconds, plays, bytes, longest } = await page.evaluate(measure, format);
      row(
        name,
        format,
        steps,
        brief(seconds),
        plays ? brief(plays) : "",
        brief(bytes / 1e6),
        longest || "under 50",
      );
    }
    await page.close();
  }
  await browser.close();
}
