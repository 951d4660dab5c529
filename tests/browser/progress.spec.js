// A student's work on the exercises is never lost.
import { pathToFileURL } from "node:url";
import { dist, embed, expect, open, picture, settled, stepId, test } from "./fixtures.js";
import { mouse, PLANS } from "./hands.js";

const { exercise } = await import(pathToFileURL(dist("roundsmith.js")));

test.use({ contextOptions: { reducedMotion: "reduce" } });

const named = (view, name) => view.getByRole("button", { name, exact: true });
const press = (view, name) => named(view, name).click();
const pickA = (view) => view.getByRole("button", { name: /^Job A/ }).click();
const inSet = (view) => view.getByRole("button", { name: /in the set$/ });
const listed = (view) =>
  view
    .locator(".problems > *")
    .allInnerTexts()
    .then((all) => all.join(" ").replace(/\s+/g, " "));

async function visit(page, site, fragment) {
  await page.goto(site.url(`roundsmith.html#${fragment}`));
  return settled(page);
}

async function solve(page, view, seed) {
  await PLANS.column(mouse(page), await exercise("column", seed));
  await press(view, "Check");
}

test("work outlives a reload, Another one and Back, and Back returns to the story", async ({
  page,
  site,
}) => {
  const view = await visit(page, site, "example=gap&step=buckets-open");
  await press(view, "Practice");
  await view.getByRole("button", { name: /^Find a set/ }).click();
  await pickA(view);
  await page.mouse.move(0, 0);
  const work = await picture(await settled(page));
  await page.reload();
  expect(await picture(await settled(page))).toBe(work);

  await press(view, "Another one");
  await expect(inSet(view)).toHaveCount(0);
  await press(view, "Model answer");
  await page.goBack();
  await expect(view.locator(".desk")).toBeHidden();
  await expect(view.getByRole("dialog")).toHaveCount(0);
  expect(await stepId(await settled(page))).toBe("buckets-open");

  await page.reload();
  await press(view, "Practice");
  await expect(named(view, "no. 1")).toBeVisible();
  await expect(inSet(view)).toHaveAccessibleName(/^Job A/);
  await press(view, "Undo");
  await expect(inSet(view)).toHaveCount(0);
});

test("a reload in the model answer brings the student’s work back, and the problem still does not count", async ({
  page,
  site,
}) => {
  const view = await visit(page, site, "practice=column&seed=2");
  await pickA(view);
  await press(view, "Model answer");
  await press(view, "Play it");
  await press(view, "Next move");
  await page.reload();
  await expect(inSet(view)).toHaveAccessibleName(/^Job A/);
  await press(view, "Start again");
  await solve(page, view, 2);
  await expect(view.locator(".message")).toContainText("Right.");
  expect(await listed(view)).toBe("Answer seen 2");
});

test("progress of a03e328 is listed, Forget asks first, and no second tab writes it back", async ({
  page,
  context,
  site,
}) => {
  const view = await visit(page, site, "example=gap");
  await page.evaluate(() =>
    localStorage.setItem("roundsmith-practice", '{"schedule":[1],"column":[4,2],"worst":[]}'),
  );
  await visit(page, site, "practice=column&seed=1");
  await pickA(view);
  expect(await listed(view)).toBe("Solved 2 4 Started 1");
  const second = await context.newPage();
  const other = await visit(second, site, "practice=column&seed=1");
  await expect(inSet(other)).toHaveCount(1);

  await press(view, "Problem 4");
  await expect(named(view, "no. 4 ✓")).toBeVisible();
  await press(view, "Forget my progress");
  await press(view, "Keep it");
  expect(await listed(view)).toBe("Solved 2 4 Started 1");
  await press(view, "Forget my progress");
  await press(view, "Forget it");
  expect(await page.evaluate(() => localStorage.length)).toBe(0);

  await expect(inSet(other)).toHaveCount(0);
  await solve(second, other, 1);
  await expect.poll(() => listed(view)).toBe("Solved 1");
  expect(await page.evaluate(() => localStorage.getItem("roundsmith-practice"))).toBe('{"column":[1]}');
});

test("work that cannot be read is left in place, and without storage work lasts for the visit", async ({
  page,
  site,
}) => {
  await visit(page, site, "example=gap");
  await page.evaluate(() => localStorage.setItem("roundsmith-practice-column-1", '{"version":2}'));
  const view = await visit(page, site, "practice=column&seed=1");
  await expect(view.locator(".message")).toContainText("cannot be read here");
  await press(view, "Another one");
  expect(await page.evaluate(() => localStorage.getItem("roundsmith-practice-column-1"))).toBe(
    '{"version":2}',
  );

  await embed(
    page,
    site,
    '<iframe sandbox="allow-scripts" width="1200" height="700" src="roundsmith.html#practice=column"></iframe>',
  );
  const framed = await settled(page.frameLocator("iframe"));
  await pickA(framed);
  await press(framed, "Another one");
  await expect(framed.getByText("lasts until you leave")).toBeVisible();
  await press(framed, "Problem 1");
  await expect(inSet(framed)).toHaveCount(1);
});

test("a talk does not open its exercise on the answer from a rehearsal", async ({ page, site }) => {
  await solve(page, await visit(page, site, "practice=column&seed=3"), 3);
  const [view] = await embed(page, site, "<roundsmith-view></roundsmith-view>");
  await view.evaluate((element) => {
    element.talk = { talk: 1, scenes: [{ practice: "column", seed: 3 }] };
  });
  await expect(named(view, "no. 3 ✓")).toBeVisible();
  await expect(inSet(view)).toHaveCount(0);
  await press(view, "Undo");
  await expect(inSet(view)).not.toHaveCount(0);
});

test("a double click presses once, and no button changes its place or its meaning", async ({ page }) => {
  const view = await open(page, "practice=column&seed=1");
  await view.evaluate((element) =>
    element.addEventListener("result", ({ detail }) => (window.checks = detail.checks)),
  );
  const buttons = () =>
    view
      .locator(".moves button")
      .evaluateAll((all) => all.map((it) => [it.textContent, it.offsetLeft, it.offsetTop]));
  const before = await buttons();
  await PLANS.column(mouse(page), await exercise("column", 1));
  await named(view, "Check").dblclick();
  await expect(view.locator(".message")).toContainText("Right.");
  expect([await page.evaluate(() => checks), await buttons()]).toEqual([1, before]);
  await named(view, "Another one").dblclick();
  await expect(named(view, "no. 2")).toBeVisible();
  await named(view, "Model answer").dblclick();
  await named(view, "Play it").dblclick();
  await expect(view.locator(".message")).toContainText("Model answer.");
  expect(await buttons()).toEqual(before);
  await named(view, "Story").dblclick();
  await named(view, "Export").dblclick();
  await expect(view.getByRole("dialog", { name: "Export" })).toBeVisible();
});

test("Another one skips the seeds that repeat a problem, which still open by their numbers", async ({
  page,
}) => {
  const view = await open(page, "practice=thresholds&seed=6");
  for (const next of [8, 10]) {
    await press(view, "Another one");
    await expect(named(view, `no. ${next}`)).toBeVisible();
  }
  await open(page, "practice=thresholds&seed=7");
  await expect(view.locator(".easel canvas")).toHaveAccessibleName(
    new RegExp((await exercise("thresholds", 1)).prompt.slice(0, 90).replace(/\W/g, ".")),
  );
  await expect(named(view, "no. 7")).toBeVisible();
});

test.describe("at 320 × 568", () => {
  test.use({ viewport: { width: 320, height: 568 }, hasTouch: true, isMobile: true });
  test("Check and the message are on the screen, and a hint moves nothing", async ({ page }) => {
    for (const kind of Object.keys(PLANS)) {
      const view = await open(page, `practice=${kind}`);
      const before = await view.locator(".easel").boundingBox();
      await named(view, "Hint").tap();
      for (const part of [named(view, "Check"), view.locator(".message")])
        await expect(part).toBeInViewport({ ratio: 1 });
      expect(await view.locator(".easel").boundingBox()).toEqual(before);
    }
  });
});
