import { colours, expect, goTo, lpValue, picture, settled, stepId, test } from "./fixtures.js";

const SCRIPT = '<script src="roundsmith-view.js"></script>';

async function host(page, site, body) {
  await page.goto(site.page(`<!doctype html><meta charset="utf-8">${body}${SCRIPT}`));
  return settled(page);
}

test("several share a page, each with its own state, under hostile styles", async ({ page, site }) => {
  const style =
    "<style>* { font: italic 40px serif !important; color: red !important; letter-spacing: 9px } canvas, button { display: none !important }</style>";
  const views =
    '<roundsmith-view embed example="gap" step="lp"></roundsmith-view><roundsmith-view theme="dark"></roundsmith-view>';
  const first = await host(page, site, style + views);
  const second = page.locator("roundsmith-view").nth(1);
  await second.getByRole("button", { name: "Next step" }).click();
  await page.keyboard.press("PageDown");
  expect([await lpValue(first), await stepId(first)]).toEqual(["24", "lp-machines"]);
  expect([await lpValue(second), await stepId(second)]).toEqual(["1315", "problem-cost"]);
  await expect(second.getByRole("heading", { name: "Jobs" })).toHaveCSS("font-size", "14px");
  await expect(second.getByRole("heading", { name: "Jobs" })).toHaveCSS("letter-spacing", "normal");
});

test("attributes, properties and messages drive it, and events follow", async ({ page, site }) => {
  const view = await host(page, site, "<roundsmith-view embed></roundsmith-view>");
  const events = await view.evaluate(async (element) => {
    const heard = [];
    for (const type of ["step", "report", "error"]) element.addEventListener(type, () => heard.push(type));
    element.setAttribute("example", "gap");
    await element.settled();
    element.document = { machines: 2, jobs: [-1] };
    element.goTo("no-such-step");
    await element.settled();
    return heard;
  });
  expect(events).toEqual(["report", "step", "error", "error"]);
  expect(await lpValue(view)).toBe("24");
  await page.evaluate(() => {
    for (const message of [
      { roundsmith: "goTo", step: "lp" },
      { roundsmith: "next" },
      { roundsmith: "next" },
      { roundsmith: "previous" },
    ])
      postMessage(message, "*");
  });
  await expect.poll(() => stepId(view)).toBe("lp-cover");
});

test("a range bounds the steps, and autoplay loops through it", async ({ page, site }) => {
  const view = await host(
    page,
    site,
    '<roundsmith-view embed from="lp" to="lp" speed="10"></roundsmith-view>',
  );
  await goTo(view, "proof");
  expect(await stepId(view)).toBe("lp-focus");
  const played = await view.evaluate((element) => {
    const ids = [];
    element.toggleAttribute("loop");
    element.toggleAttribute("autoplay");
    return new Promise((resolve) =>
      element.addEventListener("step", ({ detail }) => ids.push(detail.id) === 4 && resolve(ids)),
    );
  });
  expect(played).toEqual(["lp-machines", "lp-cover", "lp-focus", "lp-machines"]);
});

test("off screen it asks for no frames, even when playing", async ({ page, site }) => {
  const body =
    '<div style="height: 4000px"></div><roundsmith-view embed autoplay loop speed="10"></roundsmith-view>';
  const view = await host(page, site, body);
  const frames = () =>
    page.evaluate(async () => {
      const request = window.requestAnimationFrame;
      let count = 0;
      window.requestAnimationFrame = (callback) => ++count && request(callback);
      await new Promise((resolve) => setTimeout(resolve, 800));
      window.requestAnimationFrame = request;
      return count;
    });
  await expect.poll(frames).toBe(0);
  await view.scrollIntoViewIfNeeded();
  await expect.poll(frames).toBeGreaterThan(0);
});

test("removed, it ends its workers and can be collected", async ({ page, site }) => {
  await page.goto(site.page(SCRIPT));
  await page.evaluate(async () => {
    const element = document.body.appendChild(document.createElement("roundsmith-view"));
    await element.settled();
    window.weak = new WeakRef(element);
  });
  expect(page.workers().length).toBeGreaterThan(0);
  await page.evaluate(() => window.weak.deref().remove());
  await expect.poll(() => page.workers().length).toBe(0);
  await expect
    .poll(async () => {
      await page.requestGC();
      return page.evaluate(() => window.weak.deref() === undefined);
    })
    .toBe(true);
});

for (const hiding of ["display: none", "width: 0; height: 0"]) {
  test(`it draws at the right size after starting with ${hiding}`, async ({ page, site }) => {
    const view = await host(
      page,
      site,
      `<div style="${hiding}"><roundsmith-view embed></roundsmith-view></div><div style="width: 960px"><roundsmith-view embed></roundsmith-view></div>`,
    );
    await page.evaluate(() => document.querySelector("div").setAttribute("style", "width: 960px"));
    const shown = page.locator("roundsmith-view").nth(1);
    await expect.poll(async () => (await picture(view)) === (await picture(shown))).toBe(true);
    expect(await colours(view)).toBeGreaterThan(50);
  });
}

test("Present fills the window, and Escape returns", async ({ page, site }) => {
  await page.goto(site.url());
  const view = await settled(page);
  await view.getByRole("button", { name: "Present" }).click();
  await expect(view.getByRole("button", { name: "Share" })).toBeHidden();
  await expect
    .poll(() => view.locator("canvas[part=stage]").evaluate((canvas) => canvas.offsetWidth - innerWidth))
    .toBe(0);
  await page.keyboard.press(" ");
  await page.keyboard.press(" ");
  expect(await stepId(view)).toBe("problem-schedule");
  await page.keyboard.press("0");
  await expect(view.getByRole("button", { name: "Overview", pressed: true })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(view.getByRole("button", { name: "Share" })).toBeVisible();
});
