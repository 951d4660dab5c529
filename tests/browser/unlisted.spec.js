// A page that is not among the steps opens by its id, and moves no step.
import { expect, exported, goTo, ids, open, picture, press, settled, stepId, test } from "./fixtures.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const spoken = (view) => view.locator(".stage [aria-live]");

test("a question opens without the quiz, takes a guess, and leads on to its step", async ({ page }) => {
  const plain = await ids(await open(page, "example=tour"));
  await page.goto("about:blank");
  const view = await open(page, "example=tour&step=quiz-cut");
  expect([await ids(view), await stepId(view)]).toEqual([plain, "buckets-open"]);
  await expect(spoken(view)).toContainText(/^Page 1 of 2: Which job is cut first.*The choices: C, E, A/);
  expect(String(await exported(view, "svg"))).toContain("Which job is cut first?");

  await view.getByRole("group", { name: "Your guess" }).getByRole("button", { name: "A" }).click();
  await expect(spoken(view)).toContainText("Page 2 of 2: Correct. A is cut first");
  await expect(page).toHaveURL(/step=quiz-cut-answer$/);
  await page.reload();
  await settled(page);
  await expect(spoken(view)).toContainText("Page 2 of 2: A is cut first");
  await press(page, "PageDown");
  await expect(spoken(view)).toContainText("Open the buckets");
  await expect(page).toHaveURL(/step=buckets-open$/);
});

test("reasons and questions open one after the other, whatever is woven in", async ({ page }) => {
  for (const [woven, unlisted] of [
    ["", ["why-grow-2", "quiz-grow", "why-lp"]],
    ["&why=1", ["quiz-peak"]],
    ["&quiz=1", ["why-peak"]],
  ]) {
    await page.goto("about:blank");
    const view = await open(page, `example=tour${woven}`);
    const [steps, seen] = [await ids(view), new Set([await picture(view)])];
    for (const id of unlisted) {
      await goTo(view, id);
      await expect(page).toHaveURL(new RegExp(`step=${id}$`));
      await expect(view.getByRole("button", { name: /^Back/ })).toBeVisible();
      expect(await ids(view)).toEqual(steps);
      seen.add(await picture(view));
    }
    expect(seen.size).toBe(unlisted.length + 1);
    await press(page, "Escape");
    await expect(view.getByRole("button", { name: /^Back/ })).toBeHidden();
    await expect(page.locator(".toast p")).toHaveCount(0);
  }
});

test("an open question stays open when the reasons are woven in, and becomes a step with the quiz", async ({
  page,
}) => {
  const view = await open(page, "example=tour&step=quiz-flow");
  await press(page, "Shift+W");
  await expect(spoken(view)).toContainText("Page 1 of 2: Which way does the liquid go?");
  await press(page, "q");
  expect(await stepId(view)).toBe("quiz-flow");
  await expect(spoken(view)).toContainText(/^Step \d+ of \d+: Which way/);
});

test("a page that the instance or the range lacks is refused by name", async ({ page }) => {
  for (const [fragment, id] of [
    ["example=gap", "quiz-swap"],
    ["example=tour&from=lp&to=lp", "quiz-grow"],
    ["example=tour", "why-not"],
  ]) {
    await page.goto("about:blank");
    await open(page, `${fragment}&step=${id}`);
    await expect(page.locator(".toast p")).toContainText(`no step or chapter “${id}”`);
  }
});
