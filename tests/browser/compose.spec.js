// Contents, its search, and composing a talk.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { centre, drag, expect, open, packed, press, settled, stepId, test } from "./fixtures.js";
import { download, OWN, placeOf, resize, sizeOf, stepsOf, TALK } from "./talking.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const button = (view, name) => view.getByRole("button", { name, exact: typeof name === "string" });
const titles = (view) => view.locator(".scene .line > :first-child");
const spoken = (view) => view.locator(".stage [aria-live]");

async function openComposer(view) {
  await button(view, "Contents").click();
  await view
    .getByRole("group", { name: "Panel" })
    .getByRole("button", { name: /^My talk/ })
    .click();
}

async function editCopy(page) {
  const view = await open(page, `talk=${packed(JSON.stringify(TALK))}`);
  await openComposer(view);
  await button(view, /^Edit a copy/).click();
  await expect(titles(view).last()).toHaveText("Sorting keeps large jobs apart");
  return view;
}

test("Contents lists the steps by chapter and lemma, marks the place, and leads to a step", async ({
  page,
}) => {
  const view = await open(page, "example=tour&step=grow");
  await press(page, "c");
  const panel = view.getByRole("dialog");
  await expect(panel.getByRole("heading")).toHaveText([
    "Problem",
    "LP",
    "Buckets",
    "Matchings",
    "Schedule",
    "Proof",
  ]);
  await expect(panel.locator(".lemma")).toContainText([
    "Fact 4.4",
    "4.5",
    "4.7",
    "4.8",
    "4.9",
    "Theorem 4.1",
  ]);
  await expect(panel.locator("[aria-current=step]")).toBeInViewport();
  await press(page, "PageDown");
  await expect(panel.locator("[aria-current=step]")).toContainText("Level the liquid of g");
  await button(panel, "Sort the jobs by size").click();
  expect(await stepId(view)).toBe("buckets-sort");
  await expect(view.locator(".counter")).toHaveText("9 of 43");
  await view.locator(".track").hover({ position: { x: 1, y: 12 } });
  await expect(view.locator(".step-tip")).toHaveText("1 of 43: 8 jobs, 4 machines");
  await press(page, "Escape");
  await expect(panel).toBeHidden();
});

test("the search finds a page of any example by title, caption, glossary word or lemma", async ({ page }) => {
  const view = await open(page, "talk=gist");
  await press(page, "/");
  const [field, found] = [view.getByRole("searchbox"), view.locator(".found")];
  for (const [query, shown] of [
    ["second 3/2 barrier", /The second 3\/2 barrier/],
    ["each of the four cases", /A real schedule has to choose/],
    ["hall's theorem", /Any k jobs touch/],
    ["np-hard partition", /solves Partition/],
    ["Lemma 4.8", /solids grow/],
    ["whose cost rises", /Whose cost rises more/],
  ]) {
    await field.fill(query);
    await expect(view.getByRole("dialog").getByRole("status")).toHaveText(/page/);
    await expect(found.first()).toHaveText(shown);
    await field.press("Enter");
    await expect(spoken(view)).toHaveText(shown);
  }
  await field.fill("Lemma 4.1");
  await expect(found).toHaveCount(0);
  await field.fill("CFP");
  await expect(view.locator(".definition")).toContainText("Compatible:");
  await expect(view.locator(".toast p")).toHaveCount(0);
});

test("twenty steps from eight instances take under 60 actions, and the saved file is given offline", async ({
  page,
  context,
}) => {
  const view = await open(page, "example=tour");
  await page.evaluate(() => {
    window.actions = 0;
    for (const type of ["click", "keydown"])
      addEventListener(type, ({ isTrusted }) => (actions += isTrusted), true);
  });
  await button(view, "Contents").click();
  const examples = [
    /Eight jobs/,
    /Figure 1/,
    /integrality gap/,
    /is tight/,
    /independently/,
    /makespan/,
    /Unrelated/,
  ];
  const chosen = [];
  for (const [index, example] of [undefined, ...examples].entries()) {
    if (example) {
      await button(view, /^Example:/).click();
      await view.getByRole("menuitem", { name: example }).first().click();
      await settled(page);
    }
    for (const step of [0, 9, 20].slice(0, index < 4 ? 3 : 2)) {
      await view.locator(`li:has([data-step="${step}"]) .add`).click();
      chosen.push(await view.evaluate(({ steps }, step) => steps[step].title, step));
    }
  }
  await button(view, "My talk (20)").click();
  const path = test.info().outputPath("talk.html");
  await (await download(page, button(view, "Save as HTML"))).saveAs(path);
  expect(await page.evaluate(() => actions)).toBeLessThan(40);

  await context.setOffline(true);
  await page.evaluate(() => localStorage.clear());
  await page.goto(pathToFileURL(path).href);
  await settled(page);
  await press(page, "f");
  for (const title of chosen) {
    await expect(view.locator("canvas[part=stage]")).toHaveAttribute("aria-label", title);
    await press(page, "PageDown");
  }
  await press(page, "Escape");
  await openComposer(view);
  await button(view, /^Edit a copy/).click();
  await expect(titles(view)).toHaveText(chosen);
});

test("a page, a reason and a chapter are added with their instance, and a double click adds once", async ({
  page,
}) => {
  const view = await open(page, "example=tour&step=buckets-sort&machine=M3");
  await resize(view, "G", 9);
  await button(view, "Add to my talk").dblclick();
  await press(page, "w");
  await press(page, "t");
  await button(view, "Open my talk").click();
  await view.locator(".chapters").getByRole("button", { name: "Matchings" }).click();
  await button(view, "Add this chapter to my talk").click();
  const { scenes } = JSON.parse(
    readFileSync(await (await download(page, button(view, "Save as JSON"))).path()),
  );
  expect(scenes).toMatchObject([
    { step: "buckets-sort", machine: "M3" },
    { step: "why-sorted" },
    { from: "matchings", to: "matchings" },
  ]);
  await button(view, "Play").first().click();
  await settled(page);
  expect([(await stepsOf(view)).length, await sizeOf(view, "G")]).toEqual([8, 9]);
});

test("scenes are reordered, reworded, split and removed, the stage follows, and undo takes all back", async ({
  page,
}) => {
  const view = await editCopy(page);
  // A scene has no title until its lesson is solved.
  await expect(titles(view).filter({ hasText: /^…$/ })).toHaveCount(0);
  const before = await titles(view).allTextContents();
  await button(view, "Move scene 1").focus();
  for (const key of ["ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  await expect(titles(view)).toHaveText([before[1], before[2], before[0], ...before.slice(3)]);
  const [from, to] = [await centre(button(view, "Move scene 3")), await centre(button(view, "Move scene 1"))];
  await drag(page, button(view, "Move scene 3"), 0, to.y - from.y);
  await expect(titles(view)).toHaveText(before);

  await titles(view).nth(2).click();
  await view.getByRole("textbox", { name: "Caption" }).pressSequentially("Few words");
  await expect(spoken(view)).toContainText("Jobs and buckets form a graph. Few words");
  await button(view, "Split into 4 scenes").click();
  await button(view, "Add a question for the hall").click();
  await page.keyboard.type("Why?");
  await expect(spoken(view)).toContainText("A question for you. Why?");
  await button(view, "Add a page of words").dblclick();
  await page.keyboard.type("Break");
  await page.keyboard.press("Tab");
  await page.keyboard.type("One\nTwo");
  await expect(spoken(view)).toContainText("Break. One. Two");
  await button(view, "Remove scene 1").dblclick();
  await expect(titles(view)).toHaveCount(11);
  expect(await placeOf(view)).toBe("3 words");

  for (let steps = 0; steps < 8; steps++) await page.keyboard.press("Control+z");
  await expect(titles(view)).toHaveText(before);
});

test("a size that is dragged while my talk plays is saved with it", async ({ page }) => {
  const view = await editCopy(page);
  await titles(view).nth(2).click();
  await resize(view, "G", 9);
  await expect(button(view, /^Keep the changes/)).toBeVisible();
  const { scenes } = JSON.parse(
    readFileSync(await (await download(page, button(view, "Save as JSON"))).path()),
  );
  expect([1, 2, 6].map((at) => scenes[at].document.jobs[6].size)).toEqual([9, 9, 9]);
  expect(scenes[3]).toEqual(TALK.scenes[3]);
  await expect(button(view, /^Keep the changes/)).toBeHidden();
  expect([await placeOf(view), await sizeOf(view, "G")]).toEqual(["2 matchings-graph", 9]);
});

test("the draft outlives a reload, reaches another tab, and comes back from under a copy", async ({
  page,
  context,
}) => {
  const view = await editCopy(page);
  const other = await open(await context.newPage(), "example=gap");
  await button(other, "Add to my talk").click();
  await expect(titles(view)).toHaveCount(8);
  await button(view, "Start from").click();
  await view.getByRole("menuitem", { name: /gist/ }).click();
  await page.reload();
  await openComposer(await settled(page));
  await expect(titles(view)).toHaveCount(10);
  await button(view, "Undo in my talk").click();
  await expect(titles(view)).toHaveCount(8);
});

test("a talk opens again from its link, its JSON and its HTML, and a damaged file loses nothing", async ({
  page,
}) => {
  const view = await editCopy(page);
  const files = [];
  for (const name of ["Save as JSON", "Save as HTML"])
    files.push(readFileSync(await (await download(page, button(view, name))).path()));
  await button(view, "Save as a link").click();
  const link = await view.getByRole("textbox", { name: "Link" }).inputValue();
  const choose = (buffer) =>
    view
      .locator(".composer input[type=file]")
      .setInputFiles({ name: "talk", mimeType: "text/plain", buffer: Buffer.from(buffer) });
  for (const contents of [...files, link]) {
    await button(view, "Remove scene 1").click();
    await choose(contents);
    await expect(titles(view)).toHaveCount(7);
  }
  for (const [contents, message] of [
    [files[0].subarray(0, 200), /line \d/],
    ['{ "talk": 3, "acts": [] }', /newer Roundsmith/],
    ["5 1 1 1", /holds no talk/],
  ]) {
    await choose(contents);
    await expect(view.locator(".composer [role=alert]")).toHaveText(message);
    await expect(titles(view)).toHaveCount(7);
  }
  await page.goto("about:blank");
  await page.goto(link);
  await settled(page);
  expect(await view.evaluate(({ talk }) => talk.scenes[5].title)).toBe(OWN);
});

test("a stored draft that cannot be read is kept, and blocked storage is said to be", async ({ page }) => {
  const newer = '{"talk":2,"scenes":[]}';
  await open(page, "example=tour");
  await page.evaluate((text) => localStorage.setItem("roundsmith-talk", text), newer);
  const view = await settled(page);
  await openComposer(view);
  await expect(view.locator(".composer .warning")).toContainText("newer Roundsmith");
  await button(view, "Add this page to my talk").click();
  expect(await page.evaluate(() => Object.values(localStorage))).toContain(newer);
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new Error("full");
    };
  });
  await button(view, "Add this chapter to my talk").click();
  await expect(view.locator(".composer .warning")).toContainText("a reload would lose it");
  await expect(titles(view)).toHaveCount(2);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

  test("the panel fills the window, and makes way for what is chosen", async ({ page }) => {
    const view = await open(page, "");
    await button(view, "Contents").tap();
    await button(view, "Add the chapter to my talk: LP").tap();
    await button(view.getByRole("group", { name: "Talks" }), /^My talk/).tap();
    await expect(view.getByRole("dialog")).toBeHidden();
    await settled(page);
    expect(await stepsOf(view)).toEqual(["0 lp-machines", "0 lp-cover", "0 lp-focus"]);
    await expect(button(view, "Next step")).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
