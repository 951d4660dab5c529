// Opening a file by saying what its cells are.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { centre, expect, open, root, sizes, test } from "./fixtures.js";

const sample = (name) => readFileSync(join(root, "tests/inputs/doubtful", name), "utf8");
const EXPECTED = JSON.parse(sample("expected.json"));

async function importing(page, text) {
  const view = await open(page);
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  }, text);
  const grid = view.getByRole("grid", { name: "Cells" });
  await expect(grid).toBeVisible();
  return {
    view,
    grid,
    cell: (text) => grid.getByRole("gridcell", { name: text, exact: true }),
    line: (number) => grid.getByRole("rowheader", { name: new RegExp(`^${number}`) }),
    column: (letter) => grid.getByRole("columnheader", { name: new RegExp(`^${letter}`) }),
    button: (name) => view.getByRole("dialog").getByRole("button", { name, exact: true }),
  };
}

async function expectOpened(view, name) {
  await expect(view.getByRole("dialog")).toHaveCount(0);
  const machines = await view.evaluate((element) => element.document.machines.length);
  expect({ sizes: await sizes(view), machines, mark: true }).toEqual(EXPECTED[name]);
}

test("numbers between colons are marked by keys alone", async ({ page }) => {
  const { view, grid } = await importing(page, sample("colon-counts.txt"));
  await expect(grid).toBeFocused();
  for (const key of [
    "8",
    "ArrowRight",
    "9",
    "ArrowRight",
    "1",
    "Control+z",
    "Shift+End",
    "1",
    "Control+Enter",
  ])
    await page.keyboard.press(key);
  await expectOpened(view, "colon-counts.txt");
});

test("a list in a program is marked by a drag", async ({ page }) => {
  const { view, grid, cell, button } = await importing(page, sample("list-then-loads.py"));
  await view.getByLabel("Split").selectOption("words");
  await expect(button("Open")).toBeDisabled();
  const [from, to] = [await centre(cell("9")), await centre(cell("2").last())];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
  await expect(grid.locator("td[aria-selected]")).toHaveText(["9", "4", "4", "7", "2"]);
  await button("Sizes").dblclick();
  await button("Open").click();
  await expectOpened(view, "list-then-loads.py");
});

test("a labelled row is cleared, and marked with Shift", async ({ page }) => {
  const { view, cell, column, button } = await importing(page, sample("range-label.txt"));
  await column("Line").click();
  await button("Ignored").click();
  await expect(view.getByRole("dialog")).toContainText("No cell is marked as a size");
  await cell("14").click();
  await cell("6").click({ modifiers: ["Shift"] });
  await button("Sizes").click();
  await cell("2").click();
  await button("Machine count").click();
  await button("Open").click();
  await expectOpened(view, "range-label.txt");
});

test("marks outlast the mending of a typing error, and 0 can mean that a job cannot run", async ({
  page,
}) => {
  const text = "job,saw,mill,rank\nA,5,0,2\nB,O,7,1";
  const { view, column, button } = await importing(page, text);
  await column("D").click();
  await button("Ignored").click();
  await button("0 means “cannot run”").click();
  await expect(view.getByRole("dialog")).toContainText('"O", is not a number');
  await view.getByLabel("Instance as text").fill(text.replace("O", "0"));
  await button("Open").click();
  expect(await view.evaluate((element) => element.document.jobs)).toEqual([
    { name: "A", size: 5, machines: ["saw"] },
    { name: "B", size: 7, machines: ["mill"] },
  ]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true });

  test("a list inside a call is marked by two taps, or by its line", async ({ page }) => {
    const { view, cell, line, button } = await importing(page, sample("wrapped-call.py"));
    await cell("9").tap();
    await cell("7").tap();
    await button("Sizes").tap();
    await expect(view.locator(".import-outcome")).toHaveText("4 jobs on 2 machines");
    await expect(view.locator(".import-outcome")).toBeInViewport();
    await line(2).tap();
    await button("Sizes").tap();
    await button("Open").tap();
    await expectOpened(view, "wrapped-call.py");
  });
});
