// The pool of workers, and views that are out of sight.
import { instance } from "../../bench/instances.mjs";
import {
  callsOf,
  colours,
  embed,
  expect,
  handle,
  lpValue,
  open,
  packed,
  test,
  watchWorkers,
} from "./fixtures.js";

const GAP = '<div style="height: 4000px"></div>';
const SLIDE = '<roundsmith-view embed style="width: 640px"></roundsmith-view>';
const stepCount = (view) => view.evaluate(({ steps }) => steps.length);

test.beforeEach(({ page }) => page.addInitScript(watchWorkers));

test("twenty embeds that all solve at once share four workers", async ({ page, site }) => {
  await embed(page, site, SLIDE.repeat(20));
  const values = await page.locator("roundsmith-view").evaluateAll(
    (views, documents) =>
      Promise.all(
        views.map(async (view, index) => {
          view.document = documents[index];
          await view.settled();
          return view.report.lp.value;
        }),
      ),
    Array.from({ length: 20 }, (_, seed) => instance({ machines: 4, jobs: 12, reach: 3 }, seed)),
  );
  expect(new Set(values).size).toBe(20);
  expect(await page.evaluate(() => most)).toBe(4);
});

test("out of sight a view neither solves nor paints, until it is near", async ({ page, site }) => {
  const [near, far] = await embed(page, site, SLIDE + GAP + SLIDE);
  await expect.poll(() => colours(near)).toBeGreaterThan(50);
  await far.evaluate((element) => element.goTo("lp-cover"));
  await expect(handle(far, "A")).toBeAttached();
  expect([await stepCount(far), await colours(far), await callsOf(page, "tell")]).toEqual([0, 1, 0]);

  await far.evaluate((element) => scrollTo(0, element.offsetTop - innerHeight - 100));
  await expect.poll(() => colours(far)).toBeGreaterThan(50);
  expect(await far.evaluate(({ steps, step }) => steps[step].id)).toBe("lp-cover");
});

for (const [name, ask] of Object.entries({
  settled: (element) => element.settled(),
  report: (element) => void element.report,
  export: async (element) => void (await element.export("svg")),
})) {
  test(`out of sight it solves when it is asked: ${name}`, async ({ page, site }) => {
    const [asked, other] = await embed(page, site, GAP + SLIDE + SLIDE);
    await expect(handle(other, "A")).toBeAttached();
    expect(await page.evaluate(() => most)).toBe(0);
    await asked.evaluate(ask);
    await expect.poll(() => stepCount(asked)).toBeGreaterThan(20);
    expect(await stepCount(other)).toBe(0);
  });
}

test("a view that was asked keeps up with its session, but is painted only when it is needed", async ({
  page,
  site,
}) => {
  const shared = SLIDE.replace("embed", 'embed session="a"');
  const [near, far] = await embed(page, site, shared + GAP + shared);
  const pixels = () => far.locator("canvas[part=stage]").evaluate((canvas) => canvas.toDataURL());
  await lpValue(far);
  const before = await pixels();
  await handle(near, "A").press("ArrowDown");
  const value = await lpValue(near);
  expect(await far.evaluate(({ report }) => report.lp.value)).toBe(value);
  expect(await pixels()).toBe(before);
  await far.scrollIntoViewIfNeeded();
  await expect.poll(pixels).not.toBe(before);
});

test("a print has the picture and the costs of a view that was never seen", async ({ page, site }) => {
  const [view] = await embed(page, site, `${GAP}<roundsmith-view></roundsmith-view>`);
  await expect(handle(view, "A")).toBeAttached();
  await view.evaluate((element) => {
    addEventListener("beforeprint", () => {
      const find = (selector) => element.shadowRoot.querySelector(selector);
      const canvas = find("canvas[part=stage]");
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      window.printed = [new Set(new Uint32Array(data.buffer)).size > 50, find(".optimum b").textContent];
    });
  });
  await page.pdf();
  expect(await page.evaluate(() => printed)).toEqual([true, expect.stringMatching(/^\d/)]);
});

for (const failures of [1, 5]) {
  test(`after ${failures} workers fail to start, later solves are in a worker again`, async ({ page }) => {
    await page.addInitScript((failures) => {
      const broken = URL.createObjectURL(new Blob(["throw 1"], { type: "text/javascript" }));
      window.spoil = () => (failures-- > 0 ? broken : undefined);
    }, failures);
    const view = await open(page, "embed=1");
    const values = new Set();
    for (let edit = 0; edit < 4; edit++) {
      await handle(view, "A").press("ArrowDown");
      values.add(await lpValue(view));
    }
    expect(values.size).toBe(4);
    const solves = await callsOf(page, "tell");
    await handle(view, "A").press("ArrowDown");
    await lpValue(view);
    expect([(await callsOf(page, "tell")) - solves, page.workers().length]).toEqual([1, 1]);
  });
}

for (const [jobs, solves] of [
  [12, 0],
  [13, 1],
]) {
  test(`a link of ${jobs} jobs is first solved ${solves ? "in" : "without"} a worker`, async ({ page }) => {
    const document = JSON.stringify(instance({ machines: 4, jobs, reach: 3 }, 1));
    const view = await open(page, `embed=1&v=1&doc=${packed(document)}`);
    expect(await view.evaluate((element) => element.document.jobs.length)).toBe(jobs);
    expect(await callsOf(page, "tell")).toBe(solves);
    const before = await lpValue(view);
    await view
      .getByRole("slider", { name: /^Size of job/ })
      .first()
      .press("ArrowUp");
    expect(await lpValue(view)).not.toBe(before);
    expect(await callsOf(page, "tell")).toBe(solves + 1);
  });
}
