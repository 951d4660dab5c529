// The clicker in reveal.js, by the routes that Share hands out. tests/hosts/ runs the other slide programs.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { dist, drag, expect, handle, packed, settled, sizes, stepId, test } from "./fixtures.js";
import { revealDeck, scriptLine, share } from "./sharing.js";

const SIZE = 'width="940" height="528" allowfullscreen';
const frame = (fragment, attributes = "data-roundsmith") =>
  `<section><iframe ${attributes} src="../roundsmith.html#embed=1&${fragment}" ${SIZE}></iframe></section>`;
const element = (attributes) => `<section><roundsmith-view embed ${attributes}></roundsmith-view></section>`;
const ELEMENTS = '<script src="../roundsmith-view.js"></script>';
const PLUGIN = '<script src="../roundsmith-reveal.js" data-install></script>';
const LP = "example=tour&from=lp&to=lp";

const KINDS = {
  "a plain frame": [frame(LP, "")],
  "a frame under the plugin": [frame(LP), PLUGIN],
  "a plain element": [element('example="tour" from="lp" to="lp"'), ELEMENTS],
  "an element under the plugin": [element('example="tour" from="lp" to="lp"'), ELEMENTS, PLUGIN],
};

const addDeck = (site, sections) => site.page(`<base href="deck/">${revealDeck(sections)}`);
const ready = (scope) => scope.waitForFunction(() => window.Reveal?.isReady());
const slide = (scope) => scope.evaluate(() => Reveal.getIndices().h);

async function viewOn(scope, index) {
  const section = scope.locator(".slides > section").nth(index);
  await section.waitFor({ state: "attached" });
  return settled((await section.locator("iframe").count()) ? section.frameLocator("iframe") : section);
}

async function press(page, key, read, wanted) {
  await page.keyboard.press(key);
  await expect.poll(read).toEqual(wanted);
}

/** Opens the deck on its second slide, and clicks the view there. */
async function openClicked(page, site, sections) {
  await page.goto(addDeck(site, sections));
  await ready(page);
  const view = await viewOn(page, 1);
  await press(page, "PageDown", () => slide(page), 1);
  await view.locator("canvas[part=stage]").click({ position: { x: 400, y: 5 } });
  return view;
}

test("Share's files and snippets make a deck that needs no click, from file://", async ({ page }) => {
  const folder = test.info().outputPath("deck");
  const snippets = [];
  for (const step of ["lp", "matchings"])
    snippets.push(await share(page, `example=tour&step=${step}`, "reveal.js", folder));
  for (const name of ["reveal.js", "reveal.css", "notes.js"])
    cpSync(dist(`deck/${name}`), join(folder, name));
  writeFileSync(join(folder, "index.html"), revealDeck(snippets));
  await page.goto(pathToFileURL(join(folder, "index.html")).href);
  await ready(page);
  let view = await viewOn(page, 1);
  await press(page, "PageDown", () => slide(page), 1);
  await press(page, "PageDown", () => stepId(view), "lp-cover");
  // WebKit gives a frame no focus, so the route must work without.
  expect(await page.evaluate(() => document.activeElement.tagName)).toBe("BODY");

  await expect(page).toHaveURL(/#\/1\/0\/0$/);
  await page.reload();
  await ready(page);
  view = await viewOn(page, 1);
  await expect.poll(() => stepId(view)).toBe("lp-cover");
  expect(await view.evaluate(() => document.fullscreenEnabled)).toBe(true);
  await press(page, "PageDown", () => stepId(view), "lp-focus");
  await press(page, "PageDown", () => slide(page), 2);
  await press(page, "PageDown", async () => stepId(await viewOn(page, 2)), "matchings-peel-1");

  await page.goto(`${pathToFileURL(join(folder, "index.html"))}?print-pdf`);
  await expect(page.locator(".pdf-page")).toHaveCount(1 + 3 + 4 + 1);
});

test("Share's Quarto recipe needs one script, and slides of one instance share their edits", async ({
  page,
}) => {
  const folder = test.info().outputPath("deck");
  const name = '"><b>{{< x >}}```';
  const own = packed(JSON.stringify({ machines: ["M1", name], jobs: [3, 4, 5] }));
  const blocks = [];
  for (const fragment of [
    "example=tour&step=lp",
    "example=tour&step=matchings",
    "example=tour&step=lp&solution=spread",
    `v=1&step=lp&machine=${encodeURIComponent(name)}&doc=${own}`,
  ])
    blocks.push(
      (await share(page, fragment, "Quarto", folder)).match(/^##\n\n```\{=html\}\n([^`{}]*)\n```$/)[1],
    );
  const script = await scriptLine(page);
  expect(readdirSync(folder)).toEqual(["roundsmith-quarto.js"]);
  expect(
    readFileSync(join(folder, "roundsmith-quarto.js")).equals(readFileSync(dist("roundsmith-quarto.js"))),
  ).toBe(true);

  for (const name of ["reveal.js", "reveal.css", "notes.js"])
    cpSync(dist(`deck/${name}`), join(folder, name));
  const deck = revealDeck(blocks.map((block) => `<section>${block}</section>`));
  const show = async (html) => {
    writeFileSync(join(folder, "index.html"), html);
    await page.goto(pathToFileURL(join(folder, "index.html")).href);
    await ready(page);
  };
  await show(deck);
  await expect(page.locator("roundsmith-view").first()).toContainText("needs roundsmith-quarto.js");
  await show(deck.replace(">Last<", `>Last${script}<`));
  const [view, twin, spread, other] = await Promise.all([1, 2, 3, 4].map((index) => viewOn(page, index)));
  await press(page, "PageDown", () => slide(page), 1);
  await press(page, "PageDown", () => stepId(view), "lp-cover");
  const original = await sizes(view);
  await handle(view, "B").press("ArrowUp");
  await expect.poll(() => sizes(twin)).toEqual(original.with(1, original[1] + 1));
  expect([await sizes(spread), await sizes(other)]).toEqual([original, [3, 4, 5]]);
  expect(await other.getAttribute("machine")).toBe(name);
});

for (const [kind, sections] of Object.entries(KINDS)) {
  test(`full screen ends when the deck goes on: ${kind}`, async ({ page, site }) => {
    const view = await openClicked(page, site, sections);
    const full = () => page.evaluate(() => document.fullscreenElement !== null);
    await press(page, "f", full, true);
    for (const id of ["lp-cover", "lp-focus"]) await press(page, "PageDown", () => stepId(view), id);
    expect(await full()).toBe(true);
    await press(page, "PageDown", async () => [await slide(page), await full()], [2, false]);
    await press(page, "PageUp", () => slide(page), 1);

    await view.locator("canvas[part=stage]").click({ position: { x: 400, y: 5 } });
    await press(page, "f", full, true);
    // As from the speaker view.
    await page.evaluate(() => Reveal.slide(0));
    await expect.poll(full).toBe(false);
  });

  test(`after a drag the arrows step, and by keyboard they resize: ${kind}`, async ({ page, site }) => {
    const view = await openClicked(page, site, sections);
    await page.setViewportSize({ width: 960, height: 548 });
    await expect.poll(() => page.evaluate(() => Reveal.getScale())).toBe(1);
    await drag(page, handle(view, "B"), 0, -15);
    const dragged = await sizes(view);
    expect(dragged[1]).toBeGreaterThan(6);
    await view.evaluate((element) => element.settled());
    await press(page, "ArrowRight", () => stepId(view), "lp-cover");
    expect(await sizes(view)).toEqual(dragged);

    await handle(view, "A").focus();
    await page.keyboard.press("Tab");
    await press(page, "ArrowRight", async () => (await sizes(view))[1] > dragged[1], true);
    expect(await stepId(view)).toBe("lp-cover");
  });

  test(`blackout, overview and notes reach the deck: ${kind}`, async ({ page, site }) => {
    const view = await openClicked(page, site, sections);
    const click = () => view.locator("canvas[part=stage]").click({ position: { x: 400, y: 5 } });
    for (const key of ["b", "."]) {
      await press(page, key, () => page.evaluate(() => Reveal.isPaused()), true);
      await page.keyboard.press("PageDown");
      await press(page, key, () => page.evaluate(() => Reveal.isPaused()), false);
      expect([await slide(page), await stepId(view)]).toEqual([1, "lp-machines"]);
      await click();
    }
    const overview = () => page.evaluate(() => Reveal.isOverview());
    await press(page, "Escape", overview, true);
    await press(page, "Escape", overview, false);
    await click();
    await press(page, "o", overview, true);
    await press(page, "ArrowRight", () => slide(page), 2);
    await press(page, "ArrowLeft", () => slide(page), 1);
    await press(page, "Enter", overview, false);
    await click();
    const [speaker] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("s")]);
    await expect(speaker).toHaveTitle(/Speaker View/);
  });
}

for (const sandbox of ["", 'sandbox="allow-scripts"']) {
  test(`a plain frame takes the clicker in a deck that a course page frames ${sandbox}`, async ({
    page,
    site,
  }) => {
    const deck = addDeck(site, [frame(LP, sandbox)]);
    await page.goto(site.page(`<iframe src="${deck}" width="960" height="548"></iframe>`));
    const inner = page.mainFrame().childFrames()[0];
    await ready(inner);
    const view = await viewOn(inner, 1);
    await inner.getByText("First", { exact: true }).first().click();
    await press(page, "PageDown", () => slide(inner), 1);
    await expect.poll(() => inner.evaluate(() => document.activeElement.tagName)).toBe("IFRAME");
    await press(page, "PageDown", () => stepId(view), "lp-cover");
  });

  test(`a plain frame leaves the speaker view its keys ${sandbox}`, async ({ page, site }) => {
    await page.goto(addDeck(site, [frame(LP, sandbox)]));
    await ready(page);
    const [speaker] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("s")]);
    const view = await viewOn(speaker.frameLocator("#current-slide iframe"), 1);
    await view.evaluate(() => {
      addEventListener("message", ({ data }) => Object.assign(window, { [data]: true }));
    });
    await expect(async () => {
      await page.evaluate(() => [0, 1].forEach((index) => void Reveal.slide(index)));
      await expect.poll(() => view.evaluate(() => window["slide:start"]), { timeout: 3000 }).toBe(true);
    }).toPass();
    expect(await speaker.evaluate(() => document.activeElement.tagName)).toBe("BODY");
  });
}

test("an edit carries to the frames of the same instance, and to no others", async ({ page, site }) => {
  const others = [frame("example=gap&from=lp&to=lp"), frame(LP, 'data-roundsmith data-session="apart"')];
  const view = await openClicked(page, site, [
    frame(LP),
    frame("example=tour&from=buckets&to=buckets"),
    ...others,
    PLUGIN,
  ]);
  const [twin, ...rest] = await Promise.all([2, 3, 4].map((index) => viewOn(page, index)));
  const [original, before] = [await sizes(view), await Promise.all(rest.map(sizes))];
  for (const _ of [1, 2, 3]) await handle(view, "G").press("Shift+ArrowDown");
  const edited = await sizes(view);
  expect(edited).not.toEqual(original);
  await expect.poll(() => sizes(twin)).toEqual(edited);
  expect(await Promise.all(rest.map(sizes))).toEqual(before);

  const report = (one) => one.evaluate((element) => element.settled().then(() => element.report));
  expect(await report(twin)).toEqual(await report(view));
  const presses = await twin.evaluate(({ range }) => range.last - range.first);
  await expect(page.locator(".slides > section").nth(2).locator(".fragment")).toHaveCount(presses);
  expect(await stepId(twin)).toBe("buckets-marginals");

  await page.evaluate(() => Reveal.slide(2));
  for (const _ of [1, 2, 3]) await handle(twin, "G").press("Control+z");
  await expect.poll(() => sizes(view)).toEqual(await sizes(twin));
  expect(await sizes(view)).not.toEqual(edited);
});

test("a session's name joins frames and elements, and a frame that loads late catches up", async ({
  page,
  site,
}) => {
  const named = frame(LP, 'data-roundsmith data-session="talk"');
  const own = element('session="talk" example="tour" from="schedule-draw" to="schedule-draw"');
  const view = await openClicked(page, site, [named, own, element('example="tour"'), ELEMENTS, PLUGIN]);
  const [joined, alone] = await Promise.all([2, 3].map((index) => viewOn(page, index)));
  const original = await sizes(view);
  await handle(view, "B").press("ArrowUp");
  await expect.poll(() => sizes(joined)).toEqual(await sizes(view));
  await page.evaluate(() => Reveal.slide(2));
  await handle(joined, "C").press("ArrowUp");
  await joined.getByRole("button", { name: "Draw again" }).click();
  const edited = await sizes(joined);
  await expect.poll(() => sizes(view)).toEqual(edited);
  await expect.poll(() => view.evaluate(() => location.hash)).toContain("seed=2");
  expect(await sizes(alone)).toEqual(original);

  await page.locator("iframe").evaluate((frame) => {
    frame.src = frame.src.replace("#", "?again#");
    return new Promise((resolve) => frame.addEventListener("load", resolve));
  });
  await expect.poll(async () => sizes(await viewOn(page, 1))).toEqual(edited);
});

test("a deck with no script of ours gets the keys that a frame of its origin leaves", async ({
  page,
  site,
}) => {
  const listener = "<script>keys = []; addEventListener('keydown', ({ key }) => keys.push(key))</script>";
  await page.goto(site.page(`<base href="deck/">${listener}<div id="impress">${frame(LP, "")}</div>`));
  const view = await settled(page.frameLocator("iframe"));
  await view.locator("canvas[part=stage]").click({ position: { x: 400, y: 5 } });
  for (const key of ["o", "PageDown", "PageDown", "PageDown"]) await page.keyboard.press(key);
  expect([await page.evaluate(() => keys), await stepId(view)]).toEqual([["o", "PageDown"], "lp-focus"]);
});
