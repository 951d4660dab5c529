// What record.mjs saw the released commit do must still hold.
import { readFileSync } from "node:fs";
import * as library from "../../dist/roundsmith.js";
import { expect, pageUrl, test } from "../browser/fixtures.js";
import { ofCase, ofInput, ofView } from "./digests.mjs";

const { cases, inputs, links } = JSON.parse(readFileSync(new URL("recorded.json", import.meta.url), "utf8"));

test("the library gives the released answers", async () => {
  expect(Object.keys(cases).length).toBeGreaterThan(30);
  for (const [name, answers] of Object.entries(cases))
    expect(await ofCase(library, name), name).toEqual(answers);
  for (const [name, read] of Object.entries(inputs)) expect(await ofInput(library, name), name).toBe(read);
});

test("released links open on the same document, solution, steps and range", async ({ page }) => {
  expect(Object.keys(links).length).toBeGreaterThan(15);
  for (const [fragment, shown] of Object.entries(links)) {
    await page.goto("about:blank");
    await page.goto(pageUrl(fragment));
    expect(await ofView(page.locator("roundsmith-view")), fragment).toEqual(shown);
    await expect(page.locator(".toast p")).toHaveCount(0);
  }
});
