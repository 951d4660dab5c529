// An edit loses nothing without saying so, and a failed one shows where it was made.
import {
  expect,
  exported,
  handle,
  open,
  setDocument,
  settled,
  sizes,
  test,
  watchWorkers,
} from "./fixtures.js";

const button = (view, name) => view.getByRole("button", { name, exact: true });
const documentOf = (view) => view.evaluate((element) => element.document);

test("on a phone a failure is in front of the editor, and the old costs are marked", async ({ browser }) => {
  const page = await browser.newPage({
    viewport: { width: 390, height: 664 },
    hasTouch: true,
    isMobile: true,
  });
  const view = await open(page, "example=makespan");
  await page.evaluate(() => scrollTo(0, 10_000));
  await view.locator(".typed").tap();
  await page.keyboard.type("20\n");
  const failure = view.locator(".failure");
  await expect(failure).toBeInViewport({ ratio: 1 });
  await expect(failure).not.toContainText("makespanCap");
  await expect(view.locator(".proved")).toBeHidden();
  await expect(view.locator(".costs dl")).not.toHaveCSS("opacity", "1");
  const scrolled = await page.evaluate(() => scrollY);
  await button(view, "Raise the cap to 30").tap();
  expect(await page.evaluate(() => scrollY)).toBe(scrolled);
  await expect(view.locator(".proved")).toBeVisible();
  await page.close();
});

for (const [field, given] of Object.entries({
  marginals: { J1: { M1: 0.5, M2: 0.5 }, J2: { M1: 1 } },
  solution: [
    { machine: "M1", jobs: ["J1", "J2"], weight: 0.5 },
    { machine: "M1", jobs: ["J2"], weight: 0.5 },
    { machine: "M2", jobs: ["J1"], weight: 0.5 },
  ],
})) {
  test(`a document keeps its ${field} while that holds, and else offers to undo`, async ({ page }) => {
    const view = await open(page, "example=tour");
    await setDocument(view, { machines: 2, jobs: [3, 2], [field]: given });
    await button(view, "J2 may run on M2").click();
    await button(view, "+ Machine").click();
    expect((await documentOf(view))[field]).toEqual(given);
    for (const name of ["J1 may run on M2", "+ Job"]) {
      await button(view, name).click();
      expect(await documentOf(view)).not.toHaveProperty(field);
      await view.locator(".toast", { hasText: "the LP is solved instead" }).getByText("Undo").click();
      expect((await documentOf(view))[field]).toEqual(given);
    }
  });
}

test("the machine in focus stays so through a rename, its undo and its redo", async ({ page }) => {
  const view = await open(page, "example=tour&step=buckets&machine=M3");
  const focus = view.locator(".tools [aria-pressed=true]");
  await button(view, "Edit machine M3").click();
  await page.keyboard.type("Big\n");
  await expect(focus).toHaveText("Big");
  await button(view, "Undo").click();
  await expect(focus).toHaveText("M3");
  await button(view, "Redo").click();
  await expect(focus).toHaveText("Big");
});

test("a reload during a solve keeps the edit", async ({ page }) => {
  await page.addInitScript(watchWorkers);
  const view = await open(page, "example=tour&step=buckets-all");
  await page.evaluate(() => holding.push("tell"));
  await handle(view, "A").press("ArrowUp");
  await expect(view.locator(".proved")).toBeHidden();
  await page.reload();
  expect((await sizes(await settled(page)))[0]).toBe(8);
  expect(page.url()).toContain("step=buckets-all");
});

test("an example has its title only while it is unchanged", async ({ page }) => {
  const view = await open(page, "example=gap");
  const [menu, { title, jobs }] = [view.locator(".examples"), await documentOf(view)];
  await handle(view, jobs[0].name).press("ArrowUp");
  await expect(menu).toHaveText("Example: edited");
  expect(JSON.parse(await exported(view, "json"))).not.toHaveProperty("title");
  await page.reload();
  await settled(page);
  expect(page.url()).toContain("example=gap");
  await handle(view, jobs[0].name).press("ArrowDown");
  await expect(menu).toHaveText(`Example: ${title}`);
});
