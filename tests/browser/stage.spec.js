// Dragging in the picture itself.
import {
  caseDocument,
  centre,
  embed,
  expect,
  goTo,
  handle,
  open,
  picture,
  setDocument,
  settled,
  sizes,
  stepId,
  test,
  touch,
} from "./fixtures.js";

const edge = (view, job) => view.getByRole("slider", { name: `Edge of job ${job} in the picture` });
const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };

const mouse = async ({ mouse }) => ({
  down: ({ x, y }) => mouse.move(x, y).then(() => mouse.down()),
  move: ({ x, y }) => mouse.move(x, y, { steps: 3 }),
  up: () => mouse.up(),
});

/** The stage's colour at a point of the window. */
const colourAt = (view, at) =>
  view.locator("canvas[part=stage]").evaluate((canvas, { x, y }) => {
    const box = canvas.getBoundingClientRect();
    const zoom = canvas.width / box.width;
    const [r, g, b] = canvas.getContext("2d").getImageData((x - box.x) * zoom, (y - box.y) * zoom, 1, 1).data;
    return `rgb(${r}, ${g}, ${b})`;
  }, at);

const colourOf = (view, job) =>
  handle(view, job).evaluate((it) => getComputedStyle(it.parentElement).backgroundColor);

async function expectUnder(locator, { x, y }) {
  await expect
    .poll(async () =>
      Math.hypot(...Object.values(await centre(locator)).map((it, axis) => it - [x, y][axis])),
    )
    .toBeLessThan(1.5);
}

const STEPS = [
  "problem-jobs",
  "problem-schedule",
  "problem-cost",
  "lp-machines",
  "lp-focus",
  "buckets-sort",
  "buckets-all",
  "matchings-graph",
  "schedule-compare",
  "schedule-gantt",
  "start",
];

for (const [name, options, take] of [
  ["a mouse", {}, mouse],
  ["a finger on a phone", PHONE, touch],
]) {
  test.describe(name, () => {
    test.use(options);

    test("drags a job's edge in each chapter, as one undo", async ({ page }) => {
      const view = await open(page, "example=tour");
      const [hand, before] = [await take(page), await sizes(view)];
      for (const step of STEPS) {
        await goTo(view, step);
        // The job whose edge is shown first in this picture.
        const first = view.locator(".edge[tabindex]").first();
        const job = Number(await first.getAttribute("data-job"));
        const [from, sideways] = [
          await centre(first),
          (await first.getAttribute("aria-orientation")) === "horizontal",
        ];
        const by = (pixels) => (sideways ? { ...from, x: from.x + pixels } : { ...from, y: from.y - pixels });
        await hand.down(from);
        for (const pixels of [18, 24, 30]) await hand.move(by(pixels));
        await expectUnder(first, by(30));
        await hand.up();
        await settled(page);

        const after = await sizes(view);
        expect(after[job], step).toBeGreaterThan(before[job]);
        expect(after.with(job, before[job]), step).toEqual(before);
        expect([await stepId(view), await page.evaluate(() => scrollY)]).toEqual([step, 0]);
        await page.keyboard.press("Control+z");
        expect(await sizes(view), step).toEqual(before);
        await expect(view.getByRole("button", { name: "Undo" })).toHaveAttribute("aria-disabled", "true");
      }
    });

    test("drags the cap, in the LP and in the Gantt chart", async ({ page }) => {
      const view = await open(page, "example=makespan");
      const [hand, cap] = [await take(page), () => view.evaluate(({ document }) => document.makespanCap)];
      const before = await cap();
      for (const [step, x, y] of [
        ["makespan-cap", 0, -20],
        ["schedule-gantt", 20, 0],
      ]) {
        await goTo(view, step);
        const from = await centre(view.locator(".edge:not([data-job])").last());
        await hand.down(from);
        for (const part of [1, 2]) await hand.move({ x: from.x + part * x, y: from.y + part * y });
        await hand.up();
        expect(await cap(), step).toBeGreaterThan(before);
        await page.keyboard.press("Control+z");
        expect(await cap(), step).toBe(before);
      }
    });
  });
}

test("the scale holds still under a drag, and the painted edge comes to the pointer", async ({ page }) => {
  const view = await open(page, "example=tour");
  const hand = await mouse(page);
  const [small, from] = [await centre(edge(view, "A")), await centre(edge(view, "G"))];
  // G has size 23 and A has 7, on one floor.
  const perSize = (small.y - from.y) / 16;
  const to = { ...from, y: from.y + 10 * perSize };
  await hand.down(from);
  await hand.move(to);
  await settled(page);
  expect((await sizes(view))[6]).toBe(13);
  for (const [job, { x, y }] of [
    ["A", small],
    ["G", to],
  ]) {
    expect(await colourAt(view, { x: x - 14, y: y + 3 }), job).toBe(await colourOf(view, job));
    expect(await colourAt(view, { x: x - 14, y: y - 3 }), job).toBe("rgb(255, 255, 255)");
  }
  await hand.up();
  await settled(page);
  await expectUnder(edge(view, "G"), from);
  expect((await centre(edge(view, "A"))).y).toBeLessThan(small.y - 20);
});

test("the piece stays in hand while the solution rearranges, and the link has the same picture", async ({
  page,
  context,
}) => {
  const view = await open(page, "example=tour&step=lp-machines");
  const hand = await mouse(page);
  const from = await centre(edge(view, "A"));
  const solutions = new Set();
  await hand.down(from);
  for (let y = from.y - 20; y > from.y - 170; y -= 20) {
    await hand.move({ ...from, y });
    await settled(page);
    const piece = await view.locator(".piece").boundingBox();
    expect(Math.hypot(piece.y - y, piece.x + piece.width / 2 - from.x)).toBeLessThan(1.5);
    await expect(view.locator(".hand .tag")).toHaveText(`A = ${(await sizes(view))[0]}`);
    solutions.add(await view.evaluate(({ report }) => JSON.stringify(report.lp.configurations)));
  }
  await hand.up();
  expect(solutions.size).toBeGreaterThan(2);
  await expect(view.locator(".piece")).toBeHidden();
  await page.mouse.move(0, 0);
  await expect(page).toHaveURL(/doc=/);
  const fresh = await open(await context.newPage(), page.url().split("#")[1]);
  await expect.poll(() => picture(view)).toBe(await picture(fresh));
});

test("a drag that comes back leaves nothing to undo, and the arrow keys still step", async ({ page }) => {
  const view = await open(page, "example=tour");
  const [hand, from] = [await mouse(page), await centre(edge(view, "A"))];
  await hand.down(from);
  await hand.move({ ...from, y: from.y - 40 });
  expect((await sizes(view))[0]).toBeGreaterThan(7);
  await hand.move(from);
  await hand.up();
  await expect(view.getByRole("button", { name: "Undo" })).toHaveAttribute("aria-disabled", "true");
  await page.keyboard.press("ArrowRight");
  expect([await stepId(view), (await sizes(view))[0]]).toEqual(["problem-schedule", 7]);
});

test("with sizes by machine, an edge changes the size on its own machine", async ({ page }) => {
  const view = await open(page, "example=opening");
  await setDocument(view, {
    machines: 2,
    jobs: [
      { name: "A", size: { M1: 9, M2: 4 } },
      { name: "B", size: { M1: 4, M2: 9 } },
    ],
  });
  await goTo(view, "lp-machines");
  await edge(view, "A").focus();
  await page.keyboard.press("ArrowDown");
  expect((await sizes(view))[0]).toEqual({ M1: 9, M2: 3 });
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a tap on an edge only tells of the job, a cancelled drag is taken back, and a swipe elsewhere scrolls", async ({
    page,
  }) => {
    const view = await open(page, "example=tour");
    const [hand, before, from] = [await touch(page), await sizes(view), await centre(edge(view, "G"))];
    await page.touchscreen.tap(from.x, from.y);
    await expect(view.locator(".tip")).toContainText("Size 23");
    await hand.down(from);
    await hand.move({ ...from, y: from.y + 40 });
    await expect.poll(() => sizes(view)).not.toEqual(before);
    await hand.cancel();
    await expect.poll(() => sizes(view)).toEqual(before);
    // From the middle of the same job.
    await hand.down({ ...from, y: from.y + 60 });
    for (let part = 1; part <= 6; part++) await hand.move({ ...from, y: from.y + 60 - 25 * part });
    await hand.up();
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
    expect(await sizes(view)).toEqual(before);
  });
});

test("the hint shows on the first step, and after a drag never again", async ({ page, site }) => {
  await page.goto(site.url("roundsmith.html"));
  const view = await settled(page);
  const hint = view.getByText("Drag an edge");
  await expect(hint).toBeVisible();
  await goTo(view, "lp-machines");
  await expect(hint).toBeHidden();
  await goTo(view, 0);
  const [hand, from] = [await mouse(page), await centre(edge(view, "A"))];
  await hand.down(from);
  await hand.move({ ...from, y: from.y - 30 });
  await hand.up();
  await page.reload();
  await expect(edge(await settled(page), "A")).toBeVisible();
  await expect(hint).toBeHidden();
});

test("on a scaled slide each of 24 jobs has a handle, which stays under the pointer", async ({
  page,
  site,
}) => {
  const [view] = await embed(
    page,
    site,
    '<roundsmith-view embed style="width:900px;scale:1.4;transform-origin:0 0"></roundsmith-view>',
  );
  await setDocument(view, caseDocument("large-6x24"));
  for (const step of ["problem-jobs", "problem-schedule", "lp-machines", "buckets-all", "matchings-graph"]) {
    await goTo(view, step);
    await expect(view.getByRole("slider", { name: /^Edge of job/ })).toHaveCount(24);
  }
  await goTo(view, 0);
  const [hand, from] = [await mouse(page), await centre(edge(view, "J20"))];
  await hand.down(from);
  await hand.move({ ...from, y: from.y + 70 });
  await expectUnder(edge(view, "J20"), { ...from, y: from.y + 70 });
  await settled(page);
  expect(await colourAt(view, { ...from, y: from.y + 74 })).toBe(await colourOf(view, "J20"));
  await hand.up();
});

test("there are no handles without the editor, on a question, or on a stand-in", async ({ page }) => {
  for (const state of [
    "embed=1&editor=0",
    "example=tour&quiz=1&step=quiz-cut",
    "example=gap&step=why-configurations",
  ]) {
    await page.goto("about:blank");
    await expect((await open(page, state)).locator(".edge"), state).toHaveCount(0);
  }
});
