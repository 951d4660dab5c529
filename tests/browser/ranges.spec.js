// A range means what was chosen, whichever steps an edit or a better solution gives it.
import { readFileSync } from "node:fs";
import { instance } from "../../bench/instances.mjs";
import { readPptx, run, saved } from "./files.js";
import {
  callsOf,
  expect,
  exported,
  goTo,
  ids,
  open,
  packed,
  pageUrl,
  press,
  releaseCalls,
  settled,
  stepId,
  test,
  watchWorkers,
} from "./fixtures.js";
import { revealDeck } from "./sharing.js";
import { download, resize, sizeOf } from "./talking.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const inRange = (view) =>
  view.evaluate(({ steps, range }) => steps.slice(range.first, range.last + 1).map(({ id }) => id));

test("a saved chapter, or a saved run of steps, grows with its instance", async ({ page, site }) => {
  const view = await open(page, "example=tour&step=matchings");
  await view.getByRole("button", { name: "Share" }).click();
  const save = async () =>
    readFileSync(await (await download(page, view.getByRole("button", { name: /^Save the HTML/ }))).path());
  const chapter = await save();
  await view.getByLabel("From step").selectOption({ label: "10. Open the buckets" });
  await view.getByLabel("To step").selectOption({ label: "15. H opens bucket 3" });
  const pours = await save();

  await page.goto(site.page(chapter));
  await resize(await settled(page), "G", 9);
  expect((await inRange(view)).at(-1)).toBe("matchings-peel-5");
  await page.goto(site.page(pours));
  await settled(page);
  await view.evaluate((element) => {
    element.document = { machines: 2, jobs: [7, 6, 5, 4, 3, 2, 1, 1, 1, 9, 30] };
    element.setAttribute("solution", "spread");
  });
  await settled(page);
  const all = (await ids(view)).filter((id) => /^buckets-(open|pour)/.test(id));
  expect([await inRange(view), all.length === 6]).toEqual([all, false]);
});

test("an Export dialog that was opened on a bound exports what it names, once the optimum is there", async ({
  page,
}) => {
  const uneven = instance({ machines: 5, jobs: 24, reach: 3, places: 6 }, 1);
  await page.addInitScript(`(${watchWorkers})(); holding.push("solve")`);
  await page.goto(pageUrl(`v=1&step=schedule&doc=${packed(JSON.stringify(uneven))}`));
  await expect.poll(() => callsOf(page, "solve")).toBe(1);
  const view = page.locator("roundsmith-view");
  await view.getByRole("button", { name: "Export" }).click();
  const named = () =>
    view.locator("dialog select").evaluateAll((all) => all.map((it) => it.selectedOptions[0].text));
  const before = await named();
  await releaseCalls(page);
  const file = await download(page, view.getByRole("button", { name: /^PowerPoint/ }));
  const [{ slides }, after] = [readPptx(await file.path()), await named()];
  expect(after).not.toEqual(before);
  expect(after.map((text) => text.replace(/^\d+\. /, ""))).toEqual([slides[0].title, slides.at(-1).title]);
  expect([slides[0].title, slides.length]).toEqual([expect.stringMatching(/^The output of/), 6]);
});

test("an exported range that ends on a question has its answer", async ({ page }) => {
  const view = await open(page, "example=tour&quiz=1");
  const range = { from: "buckets-sort", to: "quiz-cut" };
  expect(readPptx(saved(await exported(view, "pptx", range), "range.pptx")).slides.at(-1).title).toBe(
    "A is cut first",
  );
  expect(run("pdftotext", saved(await exported(view, "pdf", range), "range.pdf"), "-")).toContain(
    "A is cut first",
  );
});

test("a looping slide goes on past a question", async ({ page }) => {
  await page.clock.install();
  const view = await open(
    page,
    "example=tour&quiz=1&embed=1&autoplay=1&loop=1&from=buckets-sort&to=quiz-cut",
  );
  await view.evaluate((element) => {
    window.seen = [];
    element.addEventListener("step", ({ detail }) => seen.push(detail.id));
  });
  await page.clock.runFor(30_000);
  expect((await page.evaluate(() => seen)).slice(0, 3)).toEqual([
    "quiz-cut",
    "quiz-cut-answer",
    "buckets-sort",
  ]);
});

test("a reload inside a reason, or on the overview, returns to the step that it left", async ({ page }) => {
  const view = await open(page, "example=tour");
  for (const key of ["w", "0"]) {
    await goTo(view, "buckets-pour-3");
    await press(page, key);
    await page.reload();
    await settled(page);
    await expect(view.locator(".stage [aria-live]")).toHaveText(key === "w" ? /^Reason/ : /^Overview/);
    await press(page, key);
    expect(await stepId(view)).toBe("buckets-pour-3");
  }
});

test("reveal.js's speaker view takes an edit from another slide, and gives it back to a reloaded hall", async ({
  page,
  site,
}) => {
  const slide = (chapter) =>
    `<section><iframe data-roundsmith src="../roundsmith.html#embed=1&example=tour&from=${chapter}&to=${chapter}" width="940" height="528"></iframe></section>`;
  const deck = revealDeck(
    [slide("lp"), slide("matchings"), '<script src="../roundsmith-reveal.js" data-install></script>'],
    "hash: false",
  );
  await page.goto(`${site.page(`<base href="deck/">${deck}`)}#/1`);
  await page.waitForFunction(() => window.Reveal?.isReady());
  const viewIn = (scope, index) => settled(scope.frameLocator(".slides iframe").nth(index));
  await resize(await viewIn(page, 0), "G", 9);
  const [speaker] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("s")]);
  const copy = speaker.frameLocator("#current-slide iframe");
  await expect(copy.locator(".slides > section").nth(2).locator(".fragment")).toHaveCount(5);
  await page.reload();
  await expect.poll(async () => sizeOf(await viewIn(page, 1), "G")).toBe(9);
});
