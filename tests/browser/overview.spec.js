// The overview: what a visitor sees first.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import {
  caseDocument,
  centre,
  drag,
  expect,
  exported,
  goTo,
  ids,
  open,
  pageUrl,
  picture,
  setDocument,
  settled,
  sizes,
  stepId,
  test,
  touch,
} from "./fixtures.js";

test.use({ viewport: { width: 1366, height: 650 }, contextOptions: { reducedMotion: "reduce" } });

const spoken = (view) => view.locator(".stage [aria-live]");
const named = (view, name) => view.getByRole("button", { name });
const expectOverview = (view) => expect(spoken(view)).toContainText(/^Overview: /);
const edges = (view, job) => view.locator(`.edge[data-job="${job}"]`);
const G = 6;

test("an empty fragment opens on it with one way on, and moves no step", async ({ page, site }) => {
  const plain = await ids(await open(page, "example=tour"));
  const view = await open(page, "");
  await expectOverview(view);
  await expect(spoken(view)).toContainText("bound: 1186.3; best schedule 1189; rounded, on average 1266.3");
  expect([await ids(view), await stepId(view), page.url()]).toEqual([plain, plain[0], pageUrl()]);
  await expect(view.locator(".primary:visible")).toHaveText(["The gist, in 3 minutes"]);

  await named(view, "Step by step").dblclick();
  await expect(spoken(view)).toContainText("Step 1 of");
  await expect(view.locator(".drawer")).toBeHidden();
  await expect(named(view, "Vertex")).toBeHidden();
  await goTo(view, "lp");
  await expect(named(view, "Vertex")).toBeVisible();

  await page.goto(site.page('<iframe src="roundsmith.html" width="1200" height="600"></iframe>'));
  await expect(spoken(page.frameLocator("iframe"))).toContainText("Step 1 of");
});

test("the jobs flow once, and a drag need not wait for them", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 1000);
  await page.goto(pageUrl());
  const view = page.locator("roundsmith-view");
  await expect(view.locator("canvas[part=stage]")).toHaveAttribute("aria-label", /1\.21/);
  await page.clock.runFor(50);
  const start = await picture(view);
  await page.clock.runFor(1000);
  expect(await picture(view)).not.toBe(start);
  await expect(edges(view, G).first()).toBeVisible();
  await page.clock.runFor(3000);
  expect(await picture(view)).toBe(start);
});

test("a mouse drags a job in each of the three sections, and a reload keeps the result", async ({ page }) => {
  const view = await open(page, "");
  const [before, still] = [await sizes(view), await picture(view)];
  const places = await edges(view, G).evaluateAll((all) => all.map((edge) => edge.offsetLeft));
  const byPlace = [...places.keys()].sort((a, b) => places[a] - places[b]);
  expect(byPlace).toHaveLength(9);
  for (const index of [byPlace[0], byPlace[4], byPlace[8]]) {
    await drag(page, edges(view, G).nth(index), 0, 12);
    await page.mouse.move(0, 0);
    await settled(page);
    expect(await sizes(view)).toEqual(before.with(G, 18));
    expect(await picture(view)).not.toBe(still);
    await page.keyboard.press("Control+z");
    await settled(page);
    expect(await picture(view)).toBe(still);
  }
  await page.keyboard.press("Control+y");
  await settled(page);
  const edited = await picture(view);
  await page.reload();
  expect(await picture(await settled(page))).toBe(edited);
});

test("pointing at a job or a column changes the picture, and no tooltip covers a job", async ({ page }) => {
  const view = await open(page, "");
  const seen = new Set([await picture(view)]);
  const [input, output] = [await centre(edges(view, G).first()), await centre(edges(view, G).last())];
  const top = (await named(view, /^3\. /).boundingBox()).y + 36;
  for (const [x, y, hasTip] of [
    [input.x, input.y + 20, true],
    [output.x, top, false],
    [output.x - 50, top, false],
  ]) {
    await page.mouse.move(x, y);
    await settled(page);
    seen.add(await picture(view));
    await expect(view.locator(".tip")).toBeVisible({ visible: hasTip });
    if (hasTip) await expect.poll(async () => (await centre(view.locator(".tip"))).y).toBeLessThan(top - 40);
  }
  expect(seen.size).toBe(4);
});

test("headings and ratios lead into the story, and one control leads back", async ({ page }) => {
  const view = await open(page, "");
  for (const [name, step] of [
    [/^1\. /, "lp-machines"],
    [/^2\. /, "buckets-marginals"],
    [/^3\. /, "matchings-graph"],
    [/the ratio on M3/, "start"],
  ]) {
    await named(view, name).click();
    await settled(page);
    expect(await stepId(view)).toBe(step);
    await named(view, "Overview").click();
    await expectOverview(view);
  }
  await named(view, "Continue").click();
  await expect(page).toHaveURL(/machine=M3&step=start$/);
  for (const leave of [() => goTo(view, "why-h"), () => named(view, "Practice").click()]) {
    await leave();
    await named(view, "Overview").click();
    await expectOverview(view);
    await expect(named(view, "Continue")).toBeVisible();
  }
  await named(view, /^Example/).click();
  await view.locator(".entry").nth(2).click();
  await settled(page);
  await expectOverview(view);
});

test("an integral solution offers the nearest edit, and a crowd gets its optimum later", async ({ page }) => {
  const view = await open(page, "");
  await setDocument(view, {
    machines: 2,
    jobs: [{ size: 3, machines: ["M1"] }, 2, { size: 7, machines: ["M2"] }],
  });
  expect(String(await exported(view, "svg"))).toContain("Nothing to round");
  await view
    .locator(".integral")
    .getByRole("button", { name: /^Change/ })
    .click();
  await settled(page);
  await expectOverview(view);
  expect(String(await exported(view, "svg"))).toContain("each column is a real schedule");

  await setDocument(view, caseDocument("large-10x50"));
  await expect(spoken(view)).toContainText(/best schedule (found )?39/);
  await expect(named(view, /the ratio on/)).toHaveCount(3);
  await named(view, /^Show M3/).click();
  await expect(named(view, /the ratio on M3/)).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });

  test("it shows one machine, whose jobs a finger drags", async ({ page }) => {
    const view = await open(page, "");
    await expect(named(view, "Step by step")).toBeInViewport({ ratio: 1 });
    await expect(edges(view, G)).toHaveCount(0);
    // The editor slides over the scale, so the costs are listed under it too.
    await expect(view.locator(".cost.optimum")).toContainText("1189");
    await named(view, /^Show M2/).tap();
    await settled(page);
    await expect(named(view, /the ratio on/)).toHaveAttribute("aria-label", /M2/);

    const [finger, from] = [await touch(page), await centre(edges(view, G).first())];
    await finger.down(from);
    for (const down of [16, 20, 24]) await finger.move({ x: from.x, y: from.y + down });
    await finger.up();
    await settled(page);
    expect((await sizes(view))[G]).toBeLessThan(20);
    await expect(named(view, /the ratio on/)).toHaveAttribute("aria-label", /M2/);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
});

test("a range that names it has it as its first step, on a slide and in every export", async ({
  page,
}, info) => {
  const slide = await open(page, "example=tour&from=overview&to=problem&embed=1");
  expect([await stepId(slide), await slide.evaluate(({ range }) => range)]).toEqual([
    "overview",
    { first: 0, last: 4 },
  ]);
  await expect(named(slide, /go to the chapter/)).toHaveCount(0);
  await page.keyboard.press("PageDown");
  expect(await stepId(slide)).toBe("problem-jobs");

  const view = await open(page, "");
  const text = async (format, range) => {
    writeFileSync(info.outputPath("file.pdf"), await exported(view, format, range));
    return String(execFileSync("pdftotext", [info.outputPath("file.pdf"), "-"]));
  };
  expect((await text("pdf", { from: "overview", to: 0 })).split("\f")).toEqual([
    expect.stringContaining("best schedule 1189"),
    expect.stringContaining("8 jobs, 4 machines"),
    "",
  ]);
  const alone = { from: "overview", to: "overview" };
  expect(await text("notes", alone)).toMatch(/318\.3 ÷ 290\.3/);
  expect(
    String(await exported(view, "pptx", alone))
      .match(/ppt\/slides\/slide\d+\.xml/g)
      .at(-1),
  ).toContain("slide1.");

  await named(view, "Share").click();
  const saving = page.waitForEvent("download");
  await named(view, "Save the HTML file").click();
  expect((await saving).suggestedFilename()).toBe("roundsmith-tour-overview.html");
  await (await saving).saveAs(info.outputPath("slide.html"));
  await page.goto(pathToFileURL(info.outputPath("slide.html")).href);
  const saved = await settled(page);
  expect([await stepId(saved), await saved.evaluate(({ range }) => range)]).toEqual([
    "overview",
    { first: 0, last: 0 },
  ]);
});

test("in the story, the costs stay in sight and the chapters' names stay apart", async ({ page }) => {
  for (const fragment of ["example=tour&why=1&step=lp", "example=makespan&why=1", "example=tight&size=10"]) {
    await page.setViewportSize({ width: 1280, height: 650 });
    const view = await open(page, fragment);
    await view.locator(".handle").first().press("ArrowUp");
    await settled(page);
    await expect(view.locator(".cost.guarantee")).toBeInViewport({ ratio: 1 });
    const clipped = (names) => names.filter((name) => name.scrollWidth > name.clientWidth).length;
    expect(await view.locator(".chapters button").evaluateAll(clipped), fragment).toBe(0);
  }
});
