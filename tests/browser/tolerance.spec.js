// An LP whose exact optimum is slow or out of reach: a bound first, and then the best that can be had.
import { instance } from "../../bench/instances.mjs";
import { analyze, compare, prove } from "../../dist/roundsmith.js";
import {
  callsOf,
  centre,
  expect,
  exported,
  handle,
  ids,
  packed,
  pageUrl,
  releaseCalls,
  settled,
  stepId,
  test,
  watchWorkers,
} from "./fixtures.js";

/** The exact solver needs a moment for the first, and gives up on the second. */
const SLOW = instance({ machines: 4, jobs: 24, reach: 4, places: 6 }, 0);
const BEYOND = instance({ machines: 3, jobs: 60, reach: 3, places: 6 }, 0);
/** Its first solution has two matchings, and its optimum more. */
const UNEVEN = instance({ machines: 5, jobs: 24, reach: 3, places: 6 }, 1);
const LATE_STEP = "matchings-peel-3";

const toNumber = (exact) => exact.split("/").reduce((top, bottom) => top / bottom) * 1;
const report = (view) => view.evaluate((element) => element.report);

/** Opens a link, and holds back the search for the exact optimum. */
async function openHeld(page, document, more = "") {
  await page.addInitScript(`(${watchWorkers})(); holding.push("solve")`);
  await page.goto(pageUrl(`v=1${more}&doc=${packed(JSON.stringify(document))}`));
  await expect.poll(() => callsOf(page, "solve")).toBe(1);
  return page.locator("roundsmith-view");
}

test("the library gives a bound only when it is asked for one", async () => {
  const options = { tolerance: 1e-4 };
  const { lp } = await analyze(BEYOND, options);
  expect(toNumber(lp.value) / toNumber(lp.bound)).toBeGreaterThan(1);
  expect(toNumber(lp.value) / toNumber(lp.bound)).toBeLessThan(1.0001);
  expect(Object.keys(lp.prices)).toHaveLength(60);
  expect((await prove(BEYOND, "M1", options)).steps).toHaveLength(8);
  expect(toNumber((await compare(BEYOND, options)).optimum.cost)).toBeGreaterThan(toNumber(lp.bound));

  const small = { machines: 3, jobs: [5, 1, 1, 1, 1, 1, 1] };
  const exact = await analyze(small);
  expect(exact.lp).not.toHaveProperty("bound");
  expect(await analyze(small, { tolerance: "1/100" })).toEqual({
    ...exact,
    lp: { ...exact.lp, bound: "37" },
  });
  expect((await analyze({ ...small, solution: exact.lp.configurations }, options)).lp.bound).toBeNull();
  for (const tolerance of [-1, Number.NaN, "close", null])
    await expect(analyze(small, { tolerance })).rejects.toMatchObject({
      code: "invalid",
      message: /tolerance/,
    });
});

test("a bound shows first, and the exact optimum then takes its place", async ({ page }) => {
  const view = await openHeld(page, SLOW, "&step=lp-machines");
  await expect(view.locator(".solution")).toContainText(
    /Looking for the exact optimum.*proved within 0\.\d+%/,
  );
  expect((await report(view)).lp.bound).toBeTruthy();
  await view.getByRole("button", { name: "Next step" }).click();

  await releaseCalls(page);
  await settled(page);
  expect(await report(view)).toEqual(await analyze(SLOW));
  expect(await stepId(view)).toBe("lp-cover");
  await expect(view.locator(".solution")).toContainText("LP optimum proved in exact arithmetic");
});

test("a link's step is looked for in the exact story, though the first one lacks it", async ({ page }) => {
  const view = await openHeld(page, UNEVEN, `&step=${LATE_STEP}`);
  expect(await ids(view)).not.toContain(LATE_STEP);
  await releaseCalls(page);
  await settled(page);
  expect(await stepId(view)).toBe(LATE_STEP);
  await expect(view.locator(".toasts")).not.toContainText("has no step");
});

test("where the optimum is out of reach, the story ends on the library's bound and says so", async ({
  page,
}) => {
  test.slow();
  const view = await openHeld(page, BEYOND, "&step=schedule-cost");
  await releaseCalls(page);
  await settled(page);
  expect(await report(view)).toEqual(await analyze(BEYOND, { tolerance: 1e-4 }));
  await expect(view.locator(".solution")).toContainText(/out of reach.*proved within/);
  await expect(view.locator(".failure")).toHaveCount(0);
  expect((await exported(view, "notes", { from: "lp", to: "lp" })).subarray(0, 4).toString()).toBe("%PDF");

  await view.getByRole("button", { name: "More" }).click();
  await view.getByRole("menuitem", { name: /lab/ }).click();
  await expect.poll(() => view.evaluate((element) => element.document.distribution?.length)).toBe(3);
});

test("given shares get a bounded mix first, and the cheapest one then", async ({ page }) => {
  const { machines, jobs } = instance({ machines: 2, jobs: 20, reach: 2, places: 14 }, 0);
  const marginals = Object.fromEntries(jobs.map((_, at) => [`J${at + 1}`, { M1: 0.5, M2: 0.5 }]));
  const document = { machines, jobs, marginals };
  const view = await openHeld(page, document, "&step=lp-machines");
  await expect(view.locator(".solution")).toContainText(
    /Looking for the cheapest.*Proved within 0\.\d+% of the cheapest mix with these shares/,
  );
  const { lp } = await report(view);
  expect(lp.prices).toBeNull();
  expect(toNumber(lp.value)).toBeLessThanOrEqual(1.0001 * toNumber(lp.bound));

  await releaseCalls(page);
  await settled(page);
  const cheapest = await analyze(document);
  expect(await report(view)).toEqual(cheapest);
  expect(toNumber(lp.bound)).toBeLessThanOrEqual(toNumber(cheapest.lp.value));
  await expect(view.locator(".solution")).toContainText("Rounding the cheapest mix with the given shares");
  await expect(view.locator(".solution .proved")).toBeHidden();
});

test("a drag gets a picture for each size, and the search for the optimum waits for its end", async ({
  page,
}) => {
  const view = await openHeld(page, SLOW);
  const { x, y } = await centre(handle(view, "J2"));
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (const rise of [8, 16, 24]) {
    const before = (await report(view)).lp.value;
    await page.mouse.move(x, y - rise);
    await expect.poll(async () => (await report(view)).lp.value).not.toBe(before);
  }
  expect(await callsOf(page, "solve")).toBe(1);
  await page.mouse.up();
  await expect.poll(() => callsOf(page, "solve")).toBe(2);
});
