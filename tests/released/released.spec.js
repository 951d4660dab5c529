// What record.mjs saw each release do must still hold.
import { readFileSync } from "node:fs";
import * as library from "../../dist/roundsmith.js";
import { expect, pageUrl, test } from "../browser/fixtures.js";
import { ofCase, ofDocument, ofInput, ofPage, ofProgress } from "./digests.mjs";
import { RELEASES } from "./releases.mjs";

for (const [commit, release] of Object.entries(RELEASES)) {
  const recorded = JSON.parse(readFileSync(new URL(`${commit}/recorded.json`, import.meta.url), "utf8"));
  const { cases = {}, inputs = {}, documents = {}, links, progress } = recorded;

  test(`the library gives the answers of ${commit}`, async () => {
    expect(Object.keys({ ...cases, ...documents }).length).toBeGreaterThan(10);
    for (const [name, answers] of Object.entries(cases))
      expect(await ofCase(library, name), name).toEqual(answers);
    for (const [name, read] of Object.entries(inputs)) expect(await ofInput(library, name), name).toBe(read);
    for (const [name, answers] of Object.entries(documents))
      expect(await ofDocument(library, ...release.documents[name]), name).toEqual(answers);
  });

  test(`links of ${commit} open on the same document, solution, steps and range`, async ({ page }) => {
    expect(Object.keys(links)).toHaveLength(release.typed.length + release.written.length);
    for (const [fragment, shown] of Object.entries(links)) {
      await page.goto("about:blank");
      await page.goto(pageUrl(fragment));
      expect(await ofPage(page), fragment).toEqual(shown);
      await expect(page.locator(".toast p")).toHaveCount(0);
    }
  });

  if (progress) {
    test(`progress that ${commit} stored is kept`, async ({ page, site }) => {
      await page.goto(site.page("<!doctype html>"));
      await page.evaluate((stored) => Object.assign(localStorage, stored), progress.stored);
      expect(await ofProgress(page, site.url("roundsmith.html"))).toEqual(progress.shown);
    });
  }
}
