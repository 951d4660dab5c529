import { centre, expect, goTo, handle, ids, open, picture, settled, stepId, test } from "./fixtures.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const spoken = (view) => view.locator("[aria-live=polite]");

test("the switch adds questions and moves no one from their step", async ({ page }) => {
  const view = await open(page, "example=tour&step=worst");
  const plain = await ids(view);
  await view.getByRole("switch", { name: "Quiz" }).click();
  await settled(page);
  const asked = await ids(view);
  expect([await stepId(view), asked.length - plain.length]).toEqual(["worst", 18]);
  expect(asked.filter((id) => !id.startsWith("quiz-"))).toEqual(plain);
  await expect(page).toHaveURL(/quiz=1/);
  await goTo(view, "quiz-cut-answer");
  await page.keyboard.press("q");
  await settled(page);
  expect([await stepId(view), await ids(view)]).toEqual(["buckets-sort", plain]);
});

test("a guess is made in the picture, on a button or with a digit, and gets its own verdict", async ({
  page,
}) => {
  const view = await open(page, "example=tour&quiz=1&step=quiz-cut");
  await expect(spoken(view)).toContainText("The choices: C, E, A, B, H, None.");
  const block = await centre(view.locator("div.target").nth(3));
  await page.mouse.click(block.x, block.y);
  await expect(spoken(view)).toContainText(
    /Not quite. A is cut first.* B reaches from 4\/3 to 2, with no wall inside/,
  );
  await settled(page);
  const wrong = await picture(view);

  await goTo(view, "quiz-cut");
  await view.getByRole("group", { name: "Your guess" }).getByRole("button", { name: "A" }).press("Enter");
  await expect(spoken(view)).toContainText("Correct. A is cut first");
  await settled(page);
  expect(await picture(view)).not.toBe(wrong);

  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("6");
  await expect(spoken(view)).toContainText("That needs a job to end exactly at every wall");
});

test("a question follows the instance, and an edit forgets a guess at another one", async ({ page }) => {
  const view = await open(page, "example=figure-1&quiz=1&step=quiz-order");
  await page.keyboard.press("1");
  await expect(spoken(view)).toContainText("Not quite.");
  const before = await spoken(view).textContent();
  await handle(view, before.match(/waiting for (\w+)/)[1]).press("ArrowUp");
  await settled(page);
  expect(await stepId(view)).toBe("quiz-order-answer");
  await expect(spoken(view)).toContainText(/: The area stays the same/);
});

test("in Present mode the clicker reveals, and a range that ends on a question has its answer", async ({
  page,
}) => {
  const view = await open(page, "example=tour&quiz=1&embed=present&from=quiz-flow&to=quiz-flow");
  await expect(spoken(view)).not.toContainText("uphill");
  await page.keyboard.press("PageDown");
  await expect(spoken(view)).toContainText(": It goes left, uphill");
  await page.keyboard.press("PageDown");
  expect(await stepId(view)).toBe("quiz-flow-answer");
  await expect(view.getByRole("group", { name: "Your guess" })).toBeHidden();
});

test("a playing story waits at a question, and goes on after a guess", async ({ page }) => {
  await page.clock.install();
  const view = await open(page, "example=tour&quiz=1&autoplay=1&step=problem-cost");
  await page.clock.runFor(20_000);
  expect(await stepId(view)).toBe("quiz-order");
  await page.keyboard.press("2");
  await page.clock.runFor(8000);
  expect(await stepId(view)).not.toMatch(/^quiz-order/);
});
