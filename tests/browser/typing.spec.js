// Typing an instance into the editor.
import { expect, handle, open, setDocument, sizes, test } from "./fixtures.js";

const button = (view, name) => view.getByRole("button", { name, exact: true });

/** Types text in which a space stands for Tab. */
async function type(page, text) {
  for (const key of text) await page.keyboard.press({ " ": "Tab", "\n": "Enter", "⌫": "Delete" }[key] ?? key);
}

async function newInstance(page, view, counts) {
  await view.locator(".additions .icon").click();
  await view.getByRole("menuitem", { name: "New instance" }).click();
  await type(page, counts);
}

test("a blank instance is filled in from the keyboard", async ({ page }) => {
  const view = await open(page, "example=tour");
  await newInstance(page, view, "2 0\n");
  await expect(view.getByRole("dialog")).toContainText("from 1 to 256");
  await view.getByLabel("Jobs", { exact: true }).fill("3");
  await type(page, "\n15 7\n2.5 ⌫   4 ⌫");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowUp");
  await type(page, "Wash Dry\n");
  expect(await view.evaluate(({ document }) => document.jobs)).toEqual([
    { name: "A", size: 4, machines: ["M2"] },
    { name: "Wash", size: 7, machines: ["M1"] },
    { name: "Dry", size: 2.5 },
  ]);
});

test("Enter goes down a column, and after Tabs to the start of the next row", async ({ page }) => {
  const view = await open(page, "example=tour");
  await newInstance(page, view, "3 2\n");
  await type(page, "  1 2\n3 -\n5\n6\n");
  expect(await sizes(view)).toEqual([
    { M1: 1, M2: 3, M3: 5 },
    { M1: 6, M3: 1 },
  ]);
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(button(view, "+ Job")).toBeFocused();
});

test("number fields take decimal commas and full-width digits, and ask about 1,250", async ({ page }) => {
  const view = await open(page, "example=figure-1");
  const { jobs } = await view.evaluate((element) => element.document);
  const enter = async (text) => {
    await page.keyboard.insertText(text);
    await page.keyboard.press("Enter");
  };
  for (const [text, size] of [
    ["0,125", 0.125],
    [",5", 0.5],
    ["１２．５", 12.5],
    ["７／３", "7/3"],
    ["1,250", "7/3"],
  ]) {
    await handle(view, jobs[0].name).press("Enter");
    await enter(text);
    expect((await sizes(view))[0], text).toBe(size);
  }
  await expect(view.locator(".toast:visible")).toContainText("could mean 1250 or 1.250");
  await page.keyboard.press("Escape");

  await view.getByRole("button", { name: /^Edit pattern 1/ }).click();
  await enter("0,9");
  await expect(view.getByRole("dialog")).toContainText("The widths of the patterns add up to");
  await view.getByRole("textbox").selectText();
  await enter("０,125");
  expect(await view.evaluate(({ document }) => document.distribution[0].weight)).toBe(0.125);

  await button(view, "Import").click();
  await view.getByRole("button", { name: "Try a sample list" }).click();
  await view.getByLabel("Number of machines").selectText();
  await page.keyboard.insertText("４");
  await button(view, "Open").click();
  expect(await view.evaluate(({ document }) => document.machines.length)).toBe(4);
});

test("one long name leaves the columns as wide as they were", async ({ page }) => {
  const view = await open(page, "example=tour");
  const jobs = [..."ABCDEFGHIJKL"].map((name) => ({ name, size: 3 }));
  const width = () => view.locator(".columns").evaluate((columns) => columns.offsetWidth);
  await setDocument(view, { machines: 3, jobs });
  const before = await width();
  await setDocument(view, { machines: 3, jobs: jobs.with(0, { name: "Assemble the gearbox", size: 3 }) });
  expect(await width()).toBe(before);
});

test("the lab's menu evens the widths, and leads back", async ({ page }) => {
  const view = await open(page, "example=tour");
  const choose = async (name) => {
    await view.locator(".additions .icon").click();
    await view.getByRole("menuitem", { name }).click();
  };
  await choose(/in the lab/);
  await view.locator(".wall").first().press("ArrowLeft");
  await choose("equal widths");
  const { distribution } = await view.evaluate((element) => element.document);
  expect(new Set(distribution.map(({ weight }) => weight))).toEqual(new Set([`1/${distribution.length}`]));
  await choose("Leave the lab");
  await expect(button(view, "Example: A guided tour")).toBeVisible();
});
