// The one-file page in Chromium, from file://, at 1360 × 800.
import { deflateSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/chromium.mjs";
import { releasedDist } from "../scripts/released.mjs";
import { instance, nameOf } from "./instances.mjs";
import { install } from "./probe.mjs";
import { brief, head, row, spread } from "./report.mjs";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {import("../dist/roundsmith.js").Document} Document */
/** @typedef {HTMLElement & { document: Document, steps: { id: string }[], settled(): Promise<void>, goTo(step: number | string, options?: object): void }} View */

const PAGE = new URL("../dist/roundsmith.html", import.meta.url);
export const CROWDED = { machines: 10, jobs: 50, reach: 3 };
const FLOATS = { machines: 4, jobs: 24, reach: 4, places: 14 };
const LARGEST = { machines: 32, jobs: 256, reach: 4 };

/** @param {Page} page @returns {Promise<import("@playwright/test").JSHandle<View>>} */
const viewOf = (page) => page.evaluateHandle("document.querySelector('roundsmith-view')");
/** @param {Page} page @returns {Promise<import("./probe.mjs").Probe>} */
const probeOf = (page) => page.evaluate("({ ...probe, memories: [] })");
/** @param {Page} page @param {Partial<import("./probe.mjs").Probe>} changes */
const reset = (page, changes) => page.evaluate(`void Object.assign(probe, ${JSON.stringify(changes)})`);

/** @param {import("@playwright/test").Browser} browser @param {Document} [document] */
export async function open(browser, document, address = "example=opening", file = PAGE) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 800 } });
  await page.addInitScript(install);
  // A new tab is still starting up for a moment, which is none of the page's time.
  await page.waitForTimeout(500);
  await page.goto(`${file.href}#${address}`);
  await (await viewOf(page)).evaluate(async (view, document) => {
    await view.settled();
    if (document) view.document = document;
    await view.settled();
  }, document);
  return page;
}

/**
 * Drags the second job up and down, a size or more at each move.
 * @param {Page} page @param {number} moves @param {string} handles In the editor, unless others are named.
 */
async function drag(page, moves, handles = ".handle", step = "buckets-all") {
  await (await viewOf(page)).evaluate((view, step) => {
    view.goTo(step, { animate: false });
    return view.settled();
  }, step);
  const box = await page.locator(handles).nth(1).boundingBox();
  if (!box) throw new Error("There is no handle to drag.");
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await reset(page, { edits: [], longTasks: [] });
  for (let move = 1; move <= moves; move++) {
    await page.mouse.move(x, y + 6 * (Math.abs(((move + 5) % 20) - 10) - 5));
    await page.waitForTimeout(50);
  }
  await page.mouse.up();
  await (await viewOf(page)).evaluate((view) => view.settled());
  return probeOf(page);
}

/** Plays every step at four times the speed. @param {Page} page @param {boolean} rasterise */
async function frames(page, rasterise) {
  await reset(page, { frames: [], rasterise });
  await (await viewOf(page)).evaluate(async (view) => {
    view.setAttribute("speed", "4");
    for (const step of view.steps.keys()) {
      view.goTo(step);
      await view.settled();
    }
  });
  return spread((await probeOf(page)).frames);
}

/** @param {import("./probe.mjs").Probe} probe */
const delays = ({ edits }) => edits.filter((edit) => edit.painted).map((edit) => edit.painted - edit.moved);

/** @param {import("./probe.mjs").Probe} probe */
const countLong = ({ longTasks }) =>
  `${longTasks.length}${longTasks.length > 0 ? `, the longest ${Math.max(...longTasks)} ms` : ""}`;

/** Its frames are those of the opening flow and of a drag. @param {import("@playwright/test").Browser} browser */
async function benchOverview(browser) {
  for (const shape of [undefined, CROWDED, LARGEST]) {
    const packed = shape && deflateSync(JSON.stringify(instance(shape, 0))).toString("base64url");
    const page = await open(
      browser,
      undefined,
      `${shape ? `v=1&doc=1.${packed}` : "example=tour"}&step=overview`,
    );
    const name = `the overview of ${shape ? nameOf(shape) : "tour"}`;
    const probe = await drag(page, shape ? 60 : 200, ".edge[tabindex]", "overview");
    if (!shape) row(`${name}: pointer move to its picture (ms)`, spread(delays(probe)));
    row(`${name}: building and painting a frame (ms)`, spread(probe.frames));
    row(`${name}: tasks over 50 ms in a drag`, countLong(probe));
    await page.close();
  }
}

/** The two builds take turns. @param {import("@playwright/test").Browser} browser */
async function benchReasons(browser) {
  const builds = [
    { name: "tour, why=1", file: PAGE, times: /** @type {number[]} */ ([]) },
    { name: "the same in the last release", file: new URL("roundsmith.html", releasedDist()), times: [] },
  ];
  for (const { file, times } of [...builds, ...builds]) {
    const page = await open(browser, undefined, "example=tour&why=1", file);
    times.push(...delays(await drag(page, 100)));
    await page.close();
  }
  for (const { name, times } of builds) row(`${name}: pointer move to its picture (ms)`, spread(times));
  const page = await open(browser, undefined, "example=tour&why=1");
  row("tour, why=1: building and painting a frame (ms)", await frames(page, false));
  await page.close();
}

/** In MB, over the page and its workers. @param {Page} page */
async function memory(page) {
  const sum = "probe.memories.reduce((sum, memory) => sum + memory.buffer.byteLength, 0)";
  const parts = await Promise.all([
    page.evaluate(sum),
    ...page.workers().map((worker) => worker.evaluate(sum)),
  ]);
  return brief(parts.map(Number).reduce((a, b) => a + b) / 1e6);
}

/** Each edit is solved, turned into a story and painted. @param {Page} page @param {number} count */
async function edit(page, count) {
  await (await viewOf(page)).evaluate(async (view, count) => {
    const document = view.document;
    for (let done = 0; done < count; done++) {
      const job = document.jobs[done % document.jobs.length];
      if (typeof job === "object") job.size = 1 + ((done * 7919) % 37);
      view.document = document;
      await new Promise((resolve) => view.addEventListener("report", resolve, { once: true }));
      view.goTo(done % view.steps.length, { animate: false });
    }
    await view.settled();
  }, count);
}

/** @param {Page} page */
async function idle(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const script = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ScriptDuration")
      ?.value ?? Number.NaN;
  await page.waitForTimeout(1500);
  const before = await script();
  await page.waitForTimeout(3000);
  return brief(1000 * ((await script()) - before));
}

export async function benchBrowser() {
  const browser = await chromium.launch(launchOptions);
  head(`Chromium ${browser.version()}`, "measured");
  await benchOverview(browser);
  await benchReasons(browser);

  for (const shape of [undefined, CROWDED, LARGEST]) {
    const [page, name] = [
      await open(browser, shape && instance(shape, 0)),
      shape ? nameOf(shape) : "opening",
    ];
    const probe = await drag(page, shape ? 60 : 200);
    const done = probe.edits.filter((edit) => edit.painted);
    if (!shape) {
      row(
        "opening: pointer move to proved answer (ms)",
        spread(done.map((edit) => edit.solved - edit.moved)),
      );
      row("opening: pointer move to its picture (ms)", spread(delays(probe)));
    }
    row(`${name}: tasks over 50 ms in a drag`, countLong(probe));
    if (shape !== LARGEST) {
      row(`${name}: building and painting a frame (ms)`, await frames(page, false));
      row(`${name}: script time in 3 idle seconds (ms)`, await idle(page));
      row(`${name}: a frame, with its pixels drawn in software (ms)`, await frames(page, true));
    }
    row(`${name}: wasm memory, all threads (MB)`, await memory(page));
    await page.close();
  }

  const onStage = await open(browser);
  const shown = await drag(onStage, 200, ".edge[tabindex]");
  row("opening, an edge on the stage: pointer move to its picture (ms)", spread(delays(shown)));
  await onStage.close();

  const floats = await open(browser, instance(FLOATS, 0));
  const moves = await drag(floats, 200);
  const pictures = delays(moves);
  const prompt = pictures.filter((time) => time <= 50).length;
  row(
    `${nameOf(FLOATS)}: pointer move to its picture (ms)`,
    `${spread(pictures)}; ${prompt} of ${moves.edits.length} moves within 50`,
  );
  await floats.close();

  await browser.close();
}

export async function benchMemory() {
  const browser = await chromium.launch(launchOptions);
  const page = await open(browser);
  await edit(page, 1000);
  const early = await memory(page);
  await edit(page, 9000);
  head("edits of the opening instance", "wasm memory, all threads (MB)");
  row("1,000", early);
  row("10,000", await memory(page));
  await browser.close();
}
