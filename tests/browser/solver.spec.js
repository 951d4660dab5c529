// What the page does when solving is slow or goes wrong.
import { instance } from "../../bench/instances.mjs";
import { expect, handle, lpValue, open, picture, test } from "./fixtures.js";

/** While `window.sabotage` is set, it takes the place of a solve. */
const sabotageable = () => {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message) {
    if (message.name === "tell" && window.sabotage) window.sabotage(this);
    else postMessage.call(this, message);
  };
};

test("a long solve shows progress, leaves the page working, and can be cancelled", async ({ page }) => {
  const view = await open(page);
  // Whether given shares fit under a cap of just the mean load is a subset-sum problem, with nothing to show
  // meanwhile.
  const { jobs } = instance({ machines: 3, jobs: 60, reach: 3, places: 6 }, 0);
  const marginals = Object.fromEntries(
    jobs.map((_, at) => [`J${at + 1}`, { M1: "1/3", M2: "1/3", M3: "1/3" }]),
  );
  const makespanCap = Math.ceil((1e6 * jobs.reduce((sum, { size }) => sum + size, 0)) / 3 + 1) / 1e6;
  await view.evaluate(
    (element, document) => {
      element.document = document;
    },
    { machines: 3, jobs, marginals, makespanCap },
  );
  await expect(view.getByRole("progressbar")).toHaveAttribute("value", /0\.\d/);
  await view.getByRole("button", { name: "Next step" }).click();
  expect(await view.evaluate((element) => element.step)).toBe(1);
  await view.getByRole("button", { name: "Cancel" }).click();
  await view.getByRole("button", { name: "Go back" }).click();
  expect(await lpValue(view)).toBe("1315");
});

test("a drag that outruns the solver starts no solve until it pauses", async ({ page }) => {
  await page.addInitScript(sabotageable);
  await page.clock.install();
  const view = await open(page);
  const box = await handle(view, "A").boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.evaluate(() => {
    window.solves = 0;
    window.sabotage = () => window.solves++;
  });
  for (let move = 1; move <= 12; move++) {
    await page.mouse.move(x, y + (move % 2 ? 20 : 40));
    await page.clock.runFor(100);
  }
  expect(await page.evaluate(() => window.solves)).toBe(1);

  await page.evaluate(() => delete window.sabotage);
  await page.clock.resume();
  await page.mouse.up();
  expect(await lpValue(view)).not.toBe("1315");
});

for (const [fault, message] of [
  ["crash", "crashed"],
  ["hang", "stopped answering"],
]) {
  test(`a ${fault} leaves the last picture, a message and a working page`, async ({ page }) => {
    await page.addInitScript(sabotageable);
    await page.clock.install();
    const view = await open(page);
    const before = await picture(view);
    await page.evaluate((fault) => {
      window.sabotage = (worker) =>
        fault === "crash" && worker.dispatchEvent(new ErrorEvent("error", { message: "trap" }));
    }, fault);
    await handle(view, "A").evaluate((element) =>
      element.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp" })),
    );
    await page.clock.fastForward(60_000);
    await expect(view.locator(".failure")).toContainText(message);
    expect(await picture(view)).toBe(before);

    await page.evaluate(() => delete window.sabotage);
    await view.getByRole("button", { name: "Try again" }).click();
    expect(await lpValue(view)).not.toBe("1315");
    await expect(view.locator(".failure")).toHaveCount(0);
  });
}
