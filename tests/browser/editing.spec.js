import {
  centre,
  colours,
  drag,
  expect,
  goTo,
  handle,
  lpValue,
  open,
  picture,
  setDocument,
  settled,
  sizes,
  stepId,
  test,
  touch,
} from "./fixtures.js";

const cell = (view, name) => view.getByRole("button", { name, exact: true });

test("a drag solves again and keeps the step, and is one step to undo", async ({ page }) => {
  const view = await open(page, "step=buckets-all");
  const before = await picture(view);
  await drag(page, handle(view, "B"), 0, -20);
  expect((await sizes(view))[1]).toBeGreaterThan(16);
  const value = await lpValue(view);
  expect(value).not.toBe("1315");
  expect(await stepId(view)).toBe("buckets-all");

  await cell(view, "Undo").click();
  expect(await lpValue(view)).toBe("1315");
  expect(await picture(view)).toBe(before);
  await page.keyboard.press("Control+y");
  expect(await lpValue(view)).toBe(value);
});

test("a size can be nudged and typed, and a bad one is refused and changes nothing", async ({ page }) => {
  const view = await open(page);
  await handle(view, "A").press("ArrowUp");
  await expect(handle(view, "A")).toHaveAttribute("aria-valuenow", "21");
  await page.keyboard.type("7/3\n");
  expect((await sizes(view))[0]).toBe("7/3");
  await handle(view, "A").pressSequentially("0\n");
  await expect(view.locator(".toast:visible")).toContainText("positive");
  expect((await sizes(view))[0]).toBe("7/3");
});

test("jobs and machines come and go, and a job keeps its last machine", async ({ page }) => {
  const view = await open(page);
  await cell(view, "B may run on M3").click();
  await cell(view, "B may run on M4").click();
  await expect(view.locator(".toast:visible")).toContainText("B");
  expect(await view.evaluate(({ document }) => document.jobs[1].machines)).toEqual(["M4"]);
  await cell(view, "+ Job").click();
  await cell(view, "+ Machine").click();
  await handle(view, "A").press("Delete");
  await cell(view, "Edit machine M2").click();
  await cell(view, "Remove machine").click();
  await settled(page);
  expect(await view.evaluate(({ report }) => report.machines.map(({ name }) => name))).toEqual([
    "M1",
    "M3",
    "M4",
    "M5",
  ]);
  expect(await view.evaluate(({ report }) => Object.keys(report.lp.prices).join(""))).toBe("BCDEFGHI");
});

test("sizes by machine and Smith ratios can be edited", async ({ page }) => {
  const view = await open(page, "example=unrelated");
  await cell(view, "J1 on M2: cannot run").click();
  await page.keyboard.type("2.5\n");
  await view.getByRole("button", { name: /^Edit machine M1/ }).click();
  await view.getByLabel("Smith ratio (weight").fill("3");
  await cell(view, "Save").click();
  const { jobs, machines } = await view.evaluate((element) => element.document);
  expect([jobs[0].size.M2, machines[0].smithRatio]).toEqual([2.5, 3]);
});

test("an integral instance says so, and its offer makes it fractional", async ({ page }) => {
  const view = await open(page);
  const fractional = () =>
    view.evaluate(async (element) => {
      await element.settled();
      return element.report.matchings.length > 1;
    });
  await setDocument(view, {
    machines: 2,
    jobs: [{ size: 5, machines: ["M1"] }, { size: 4, machines: ["M2"] }, 3, 1],
  });
  await expect(view.locator(".integral")).toContainText("nothing to round");
  await view.locator(".integral button", { hasNotText: "Surprise" }).click();
  expect(await fractional()).toBe(true);

  await cell(view, "Surprise me").click();
  await expect.poll(async () => (await sizes(view)).length).toBeGreaterThan(4);
  expect(await fractional()).toBe(true);
});

test("the switch chooses between the vertex and the spread", async ({ page }) => {
  const view = await open(page, "example=tight");
  await expect(view.locator(".solution")).toContainText("Showing the spread");
  await cell(view, "Vertex").click();
  await expect(view.locator(".solution")).toContainText("Showing a vertex");
  await expect(view.locator(".cost.expected")).toContainText("37 1.000");
});

test("an infeasible cap says so and offers the least feasible one", async ({ page }) => {
  const view = await open(page, "example=makespan");
  const cap = view.getByRole("slider", { name: "Makespan cap T" });
  await cap.press("ArrowRight");
  expect(await lpValue(view)).toBe("1831");
  await cap.press("Home");
  await view.getByRole("button", { name: "Raise the cap to 30" }).click();
  expect(await lpValue(view)).toBe("1844");
});

test("the sweep chart appears with a drag, fills in, and sets the size on a click", async ({ page }) => {
  const view = await open(page);
  const chart = view.locator(".sweep canvas");
  await expect(chart).toBeHidden();
  await drag(page, handle(view, "C"), 0, -10);
  await expect(chart).toHaveAttribute("aria-label", /fractional at the sizes .*\b11\b/);
  await chart.click({ position: { x: 255, y: 70 } });
  expect((await sizes(view))[2]).toBeGreaterThan(24);
});

test("a drag on a proof step moves m and t", async ({ page }) => {
  const view = await open(page, "example=figure-1&step=liquify-m");
  const caption = () =>
    view.evaluate((element) => element.settled().then(() => element.steps[element.step].caption));
  expect(await caption()).toContain("m = 43/66");
  await drag(page, view.locator(".handle").first(), 0, -15);
  expect(await caption()).toMatch(/m = (?!43\/66)/);
});

test("the lab changes a distribution and keeps the highest ratio", async ({ page }) => {
  const view = await open(page);
  await cell(view, "More").click();
  await view.getByRole("menuitem", { name: /in the lab/ }).click();
  const [score, patterns] = [
    view.locator(".score"),
    () => view.evaluate(({ document }) => document.distribution),
  ];
  await expect(score).toBeVisible();
  const [first, start] = [await score.textContent(), await patterns()];

  await drag(page, view.getByRole("slider", { name: "Width of pattern 1" }), -20, 0);
  await expect(score).not.toHaveText(first);
  await view
    .getByRole("button", { name: /is in pattern 2$/ })
    .first()
    .click();
  await cell(view, "+ Pattern").click();
  expect((await patterns()).length).toBe(start.length + 1);
  expect((await patterns())[1].jobs).not.toEqual(start[1].jobs);
  const highest = view.getByRole("button", { name: /^Highest so far/ });
  await settled(page);
  await highest.click();
  await expect(score).toHaveText((await highest.textContent()).slice(-6));
  expect(Number(await score.textContent())).toBeGreaterThanOrEqual(Number(first));
});

test("a touch drags a handle, a cancelled one is taken back, and elsewhere the page scrolls", async ({
  browser,
}) => {
  const page = await browser.newPage({
    viewport: { width: 390, height: 700 },
    hasTouch: true,
    isMobile: true,
  });
  const view = await open(page);
  const finger = await touch(page);
  const swipe = async ({ x, y }, by, end) => {
    await finger.down({ x, y });
    for (let part = 1; part <= 6; part++) await finger.move({ x, y: y + (by * part) / 6 });
    await page.waitForTimeout(200);
    await end();
  };
  await swipe({ x: 200, y: 500 }, -350, finger.up);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(200);
  await handle(view, "B").hover();
  const scrolled = await page.evaluate(() => scrollY);
  await swipe(await centre(handle(view, "B")), 30, finger.cancel);
  expect((await sizes(view))[1]).toBe(15);
  await swipe(await centre(handle(view, "B")), 30, finger.up);
  expect((await sizes(view))[1]).toBeLessThan(13);
  expect(await page.evaluate(() => scrollY)).toBe(scrolled);
  await page.close();
});

test("an edit while playing leaves no stale highlight, and the picture of its link", async ({
  page,
  context,
}) => {
  const view = await open(page, "step=buckets&autoplay=1");
  await drag(page, handle(view, "D"), 0, 12);
  await view.getByRole("button", { name: "Pause" }).click();
  await goTo(view, "schedule-compare");
  const fresh = await open(
    await context.newPage(),
    new URL(page.url()).hash.slice(1).replace("autoplay=1", "autoplay=0"),
  );
  expect(await picture(view)).toBe(await picture(fresh));
});

test("a seeded walk of edits and steps ends on the picture of its link", async ({ page, context }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const view = await open(page);
  let state = 2026;
  const below = (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  const any = async (selector) => view.locator(selector).nth(below(await view.locator(selector).count()));
  const moves = [
    async () =>
      (await any(".handle")).press(["ArrowUp", "Shift+ArrowDown", "Shift+ArrowUp", "Delete"][below(4)]),
    async () => (await any(".cell")).dispatchEvent("click"),
    () =>
      cell(view, ["+ Job", "+ Job", "+ Machine", "Undo", "Redo", "Spread", "Auto"][below(7)]).dispatchEvent(
        "click",
      ),
    () => page.keyboard.press(["PageDown", "PageUp", "]", "[", "m", "End"][below(6)]),
    () => view.evaluate((element, step) => element.goTo(step), below(45)),
  ];
  for (let move = 0; move < 200; move++) await moves[below(moves.length)]();
  await view.locator(".stage").focus();
  await settled(page);
  await expect(view.locator(".failure")).toHaveCount(0);
  expect(await colours(view)).toBeGreaterThan(50);
  const fresh = await open(await context.newPage(), new URL(page.url()).hash.slice(1));
  expect(await stepId(fresh)).toBe(await stepId(view));
  expect(await picture(fresh)).toBe(await picture(view));
});
