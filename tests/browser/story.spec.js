import {
  caseDocument,
  centre,
  colours,
  drag,
  expect,
  goTo,
  open,
  picture,
  setDocument,
  stepId,
  test,
} from "./fixtures.js";

/** Steps to the end or the start, with motion, and gives a hash of each resting frame by its step. */
const walk = (view, move) =>
  view.evaluate(async (element, move) => {
    const canvas = element.shadowRoot.querySelector("canvas[part=stage]");
    const frames = [];
    for (const _ of element.steps) {
      await element.settled();
      const digest = await crypto.subtle.digest("SHA-1", new TextEncoder().encode(canvas.toDataURL()));
      frames[element.step] = new Uint32Array(digest).join();
      element[move]();
    }
    return frames;
  }, move);

test("every step is the same picture forward and back", async ({ page }) => {
  const view = await open(page, "speed=10");
  const forward = await walk(view, "next");
  expect(await stepId(view)).toBe("peak");
  expect(new Set(forward).size).toBe(await view.evaluate((element) => element.steps.length));
  expect(await walk(view, "previous")).toEqual(forward);
});

for (const example of [
  "figure-1",
  "every-step",
  "two-solids",
  "gap",
  "tight",
  "independent",
  "convex",
  "makespan",
  "unrelated",
  "wider-gap",
]) {
  test(`the example ${example} opens and can be walked`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    const view = await open(page, `example=${example}`);
    const steps = await view.evaluate((element) => element.steps);
    expect(new Set(await walk(view, "next")).size).toBe(steps.length);
    if (!/^(figure|every|two)-/.test(example))
      expect(steps.filter(({ id }) => id.startsWith(example)).length).toBeGreaterThan(2);
  });
}

test("a crowded instance is still a short story", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const view = await open(page);
  await setDocument(view, caseDocument("large-10x50"));
  expect((await walk(view, "next")).length).toBeLessThan(60);
  expect(await colours(view)).toBeGreaterThan(50);
});

test("the menu opens an example, and its control changes the family", async ({ page }) => {
  const view = await open(page);
  await view.getByRole("button", { name: /^Example:/ }).click();
  await view.getByRole("menuitem", { name: /tight/ }).click();
  await expect(view.locator(".cost.worst")).toContainText("1.189");
  await view.getByRole("slider", { name: "Machines" }).press("End");
  await expect(view.locator(".cost.worst")).toContainText("1504 1.201");
  await expect(view.locator(".cost.list")).toContainText("1504");
});

test("the transport steps, jumps, scrubs and plays", async ({ page }) => {
  const view = await open(page, "speed=10");
  await view.getByRole("button", { name: "Next step" }).click();
  expect(await stepId(view)).toBe("problem-schedule");
  await view.getByRole("button", { name: "Buckets", exact: true }).click();
  expect(await stepId(view)).toBe("buckets-marginals");
  await drag(page, view.locator(".knob"), -600, 0);
  expect(await stepId(view)).toBe("problem-jobs");
  await view.getByRole("button", { name: "Play" }).click();
  await expect.poll(() => view.evaluate((element) => element.step)).toBeGreaterThan(2);
});

test("the machine in focus, the draw and the best matching can be chosen", async ({ page }) => {
  const view = await open(page, "step=lp-focus");
  const title = () =>
    view.evaluate((element) => element.settled().then(() => element.steps[element.step].title));
  await view.getByRole("group", { name: "Machine in focus" }).getByRole("button", { name: "M4" }).click();
  expect(await title()).toBe("The input of M4");

  await goTo(view, "schedule-gantt");
  const drawn = new Set();
  for (let draw = 0; draw < 12; draw++) {
    await view.getByRole("button", { name: "Draw again" }).click();
    drawn.add(await title());
  }
  expect(drawn.size).toBeGreaterThan(1);
  await view.getByRole("button", { name: "Take the best" }).click();
  const least = await view.evaluate(({ report }) =>
    Math.min(...report.matchings.map(({ cost }) => Number(cost))),
  );
  expect(await title()).toContain(`cost of ${least}`);
});

test("Algorithm 1 marks the line that the step carries out", async ({ page }) => {
  const view = await open(page, "step=buckets-pour-1");
  await page.keyboard.press("a");
  await expect(view.locator(".algorithm [aria-current]")).toContainText("Pour the marginals");
});

test("the point on the surface follows the pointer", async ({ page }) => {
  const view = await open(page, "step=surface");
  const point = view.locator(".point");
  const before = await picture(view);
  const end = await drag(page, point, 60, 40);
  await expect.poll(async () => Math.abs((await centre(point)).x - end.x)).toBeLessThan(2);
  expect(await picture(view)).not.toBe(before);
  await expect.poll(() => page.url()).toContain("point=");
});

test("the stage is sharp on a dense screen, and a phone needs no sideways scrolling", async ({ browser }) => {
  const page = await browser.newPage({ viewport: { width: 360, height: 740 }, deviceScaleFactor: 3 });
  const view = await open(page);
  expect(
    await view.locator("canvas[part=stage]").evaluate((canvas) => canvas.width / canvas.offsetWidth),
  ).toBe(3);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await page.close();
});
