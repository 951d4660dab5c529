// Against the real reveal.js, which the build copies into dist/deck/.
import { centre, colours, drag, expect, handle, settled, sizes, stepId, test, touch } from "./fixtures.js";

const RANGE = "embed=1&from=lp&to=lp";
const EMBEDS = {
  frame: `<iframe data-roundsmith src="roundsmith.html#${RANGE}" width="960" height="540"></iframe>`,
  "lazy frame": `<iframe data-roundsmith data-src="roundsmith.html#${RANGE}" width="960" height="540"></iframe>`,
  element: '<roundsmith-view embed from="lp" to="lp" style="height: 540px"></roundsmith-view>',
};

async function openDeck(page, site, kind, { plugin = true, suffix = "" } = {}) {
  const scripts = ["roundsmith-view.js", "roundsmith-reveal.js", "deck/reveal.js", "deck/notes.js"];
  const html = `<!doctype html><link rel="stylesheet" href="deck/reveal.css">
    <div class="reveal"><div class="slides">
    <section>One</section><section>${EMBEDS[kind]}</section><section>Three</section><section>Four</section>
    </div></div>${scripts.map((name) => `<script src="${name}"></script>`).join("")}
    <script>Reveal.initialize({ width: 960, height: 548, margin: 0, transition: "none", scrollActivationWidth: null,
      plugins: [RevealNotes, ${plugin ? "RevealRoundsmith" : ""}] })</script>`;
  await page.goto(site.page(html) + suffix);
  await page.waitForFunction(() => Reveal.isReady());
}

const viewIn = (scope, kind) => settled(kind === "element" ? scope : scope.frameLocator(".slides iframe"));
const slide = (page) => page.evaluate(() => Reveal.getIndices().h);

for (const kind of Object.keys(EMBEDS)) {
  for (const plugin of [false, true]) {
    test(`the clicker never goes dead: ${kind}, ${plugin ? "with" : "no"} plugin`, async ({ page, site }) => {
      await openDeck(page, site, kind, { plugin });
      const click = async (key, read, wanted) => {
        await page.keyboard.press(key);
        await expect.poll(read).toBe(wanted);
      };
      await click("PageDown", () => slide(page), 1);
      const view = await viewIn(page, kind);
      await drag(page, handle(view, "B"), 0, -20);
      await click("PageDown", () => stepId(view), "lp-cover");
      await click("PageDown", () => stepId(view), "lp-focus");
      for (const index of [2, 3]) await click("PageDown", () => slide(page), index);
      for (const index of [2, 1]) await click("PageUp", () => slide(page), index);
      if (plugin) await click("PageUp", () => stepId(view), "lp-cover");
      await expect(async () => {
        await page.keyboard.press("PageUp");
        expect(await slide(page)).toBe(0);
      }).toPass();
    });
  }

  test(`the view's own buttons move the deck's fragments: ${kind}`, async ({ page, site }) => {
    await openDeck(page, site, kind, { suffix: "#/1" });
    const view = await viewIn(page, kind);
    await view.getByRole("button", { name: "Next step" }).click();
    await expect.poll(() => page.evaluate(() => Reveal.getIndices().f)).toBe(0);
    await page.keyboard.press("PageDown");
    await expect.poll(() => stepId(view)).toBe("lp-focus");
  });

  test(`the speaker view shows the same step: ${kind}`, async ({ page, site }) => {
    await openDeck(page, site, kind, { suffix: "#/1" });
    const [speaker] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("s")]);
    const view = await viewIn(speaker.frameLocator("#current-slide iframe"), kind);
    // Half a second after it starts, the speaker view sends its own first state back to the deck.
    await expect(async () => {
      await page.evaluate(() => Reveal.navigateFragment(0));
      await expect.poll(() => stepId(view), { timeout: 3000 }).toBe("lp-cover");
    }).toPass();
    await expect.poll(() => colours(view)).toBeGreaterThan(50);
  });

  test(`print has a page for each step: ${kind}`, async ({ page, site }) => {
    await openDeck(page, site, kind, { suffix: "?print-pdf" });
    await expect(page.locator(".pdf-page")).toHaveCount(6);
    for (const [index, id] of ["lp-machines", "lp-cover", "lp-focus"].entries()) {
      const sheet = page.locator(".pdf-page").nth(index + 1);
      await sheet.scrollIntoViewIfNeeded();
      const view = await settled(kind === "element" ? sheet : sheet.frameLocator("iframe"));
      await expect.poll(() => stepId(view)).toBe(id);
      await expect.poll(() => colours(view)).toBeGreaterThan(50);
    }
  });
}

for (const [kind, plugin] of [
  ["frame", false],
  ["frame", true],
  ["element", false],
]) {
  for (const scale of [0.5, 1.5]) {
    test(`scaled by ${scale}, a handle stays under the pointer and text is sharp: ${kind}, ${plugin ? "with" : "no"} plugin`, async ({
      page,
      site,
    }) => {
      await page.setViewportSize({ width: 960 * scale, height: 900 });
      await openDeck(page, site, kind, { plugin, suffix: "#/1" });
      expect(await page.evaluate(() => Reveal.getScale())).toBe(scale);
      const view = await viewIn(page, kind);
      // Playwright's own boxes ignore a frame's scale.
      const onScreen = async () => {
        if (kind === "element") return centre(handle(view, "B"));
        const outer = await page
          .locator("iframe")
          .evaluate((frame) => frame.getBoundingClientRect().toJSON());
        const inner = await handle(view, "B").evaluate((element) => element.getBoundingClientRect().toJSON());
        return {
          x: outer.x + scale * (inner.x + inner.width / 2 + 2),
          y: outer.y + scale * (inner.y + inner.height / 2 + 2),
        };
      };
      const { x, y } = await onScreen();
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x, y + 50 * scale, { steps: 5 });
      await expect.poll(async () => Math.abs((await onScreen()).y - y - 50 * scale)).toBeLessThan(4 * scale);
      const density = await view
        .locator("canvas[part=stage]")
        .evaluate((canvas) => canvas.width / canvas.offsetWidth);
      expect(density).toBeGreaterThan(scale - 0.01);
    });
  }
}

test("the example deck can be clicked through to its end", async ({ page, site }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(site.url("deck/"));
  await page.waitForFunction(() => Reveal.isReady());
  const view = await settled(page);
  const count = await view.evaluate(({ steps }) => steps.length);
  expect(count).toBeGreaterThan(70);
  for (let step = 1; step < count; step++) {
    await page.keyboard.press("PageDown");
    expect(await view.evaluate((element) => element.step)).toBe(step);
  }
  await expect(page.locator(".toast p")).toHaveCount(0);
});

test.describe("by touch", () => {
  test.use({ hasTouch: true });

  test("a sideways drag in the picture is not the deck's swipe", async ({ page, site }) => {
    await openDeck(page, site, "element", { plugin: false, suffix: "#/1" });
    const view = await viewIn(page, "element");
    await view.evaluate((element) => {
      element.setAttribute("from", "problem-schedule");
      element.step = "problem-schedule";
      return element.settled();
    });
    const [before, { x, y }] = [await sizes(view), await centre(view.locator(".edge").first())];
    const finger = await touch(page);
    await finger.down({ x, y });
    for (const by of [30, 60, 90]) await finger.move({ x: x + by, y });
    await finger.up();
    await expect.poll(() => sizes(view)).not.toEqual(before);
    expect(await slide(page)).toBe(1);
  });
});
