// Things that happen while other things are under way.
import { expect, handle, lpValue, open, stepId, test, watchWorkers } from "./fixtures.js";

const rangeIds = (view) => view.evaluate(({ steps, range }) => [steps[range.first].id, steps[range.last].id]);

test("a new fragment brings its range along with its example", async ({ page }) => {
  const view = await open(page);
  await page.evaluate(() => {
    location.hash = "example=gap&from=gap-lp&to=gap-optimum";
  });
  await expect.poll(() => stepId(view)).toBe("gap-lp");
  expect(await rangeIds(view)).toEqual(["gap-lp", "gap-optimum"]);
  await expect(view.locator(".toast p")).toHaveCount(0);
});

test("a range may be set before the example that it is meant for", async ({ page }) => {
  const view = await open(page);
  await view.evaluate((element) => {
    for (const [name, value] of Object.entries({ from: "gap-lp", to: "gap-optimum", example: "gap" }))
      element.setAttribute(name, value);
    return element.settled();
  });
  expect(await rangeIds(view)).toEqual(["gap-lp", "gap-optimum"]);
});

test("an overtaken result leaves the step that was asked of the next story", async ({ page }) => {
  await page.addInitScript(watchWorkers);
  await page.clock.install();
  const view = await open(page);
  await page.clock.pauseAt(Date.now() + 60_000);
  const heard = await view.evaluate(async (element) => {
    const heard = [];
    element.addEventListener("error", ({ detail }) => heard.push(detail.message));
    element.addEventListener("report", ({ detail }) => heard.push(detail.lp.value));
    holding.push("tell");
    element.document = { machines: 3, jobs: [5, 1, 1, 1, 1, 1, 1] };
    while (held.length === 0) await undefined;
    element.setAttribute("example", "gap");
    element.goTo("gap-cases");
    holding.pop();
    held.pop()();
    while (heard.at(-1) !== "24") await new Promise((resolve) => element.addEventListener("report", resolve));
    return heard;
  });
  expect(heard).toEqual(["37", "24"]);
  expect(await stepId(view)).toBe("gap-cases");
});

test("settled() waits for the optimum", async ({ page }) => {
  await page.addInitScript(watchWorkers);
  const view = await open(page);
  const optimum = view.locator(".optimum b");
  await page.evaluate(() => holding.push("costs"));
  await handle(view, "A").press("ArrowDown");
  await view.evaluate((element) => {
    window.shown = element.settled().then(() => element.shadowRoot.querySelector(".optimum b").textContent);
  });
  await page.waitForFunction(() => held.length > 0);
  await expect(optimum).toHaveText("…");
  // An export needs no cost rows. It waits for the motion, and so has outlasted all else.
  await view.evaluate((element) => element.export("svg").then(() => held.pop()()));
  expect(await page.evaluate(() => shown)).toMatch(/^\d/);
});

for (const format of ["pdf", "gif"]) {
  test(`a crash on the stage in the middle of a ${format} export harms neither`, async ({ page }) => {
    const view = await open(page);
    const [whole, interrupted, errors] = await view.evaluate(async (element, format) => {
      const bytes = async (options) =>
        new Uint8Array(await (await element.export(format, { to: 1, ...options })).arrayBuffer()).join();
      const errors = [];
      element.addEventListener("error", ({ detail }) => errors.push(detail.code));
      const context = element.shadowRoot.querySelector("canvas[part=stage]").getContext("2d");
      const onProgress = (fraction) => {
        if (fraction === 0 || errors.length > 0) return;
        context.beginPath = () => {
          throw new WebAssembly.RuntimeError("unreachable");
        };
        // A print paints at once.
        element.goTo(element.step + 1, { animate: false });
        dispatchEvent(new Event("beforeprint"));
        delete context.beginPath;
      };
      return [await bytes(), await bytes({ onProgress }), errors];
    }, format);
    expect(errors).toEqual(["solver"]);
    expect(interrupted === whole).toBe(true);
    await handle(view, "A").press("ArrowDown");
    expect(await lpValue(view)).not.toBe("1315");
    await expect(view.locator(".toast p")).toHaveCount(0);
  });
}
