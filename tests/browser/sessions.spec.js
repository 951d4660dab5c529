// Elements that share a session.
import {
  callsOf,
  drag,
  embed,
  expect,
  goTo,
  handle,
  lpValue,
  picture,
  setDocument,
  sizes,
  stepId,
  test,
  watchWorkers,
} from "./fixtures.js";

const slide = (attributes) =>
  `<roundsmith-view embed style="width: 640px; float: left" ${attributes}></roundsmith-view>`;
const allSettled = (page) =>
  page.evaluate(() =>
    Promise.all([...document.querySelectorAll("roundsmith-view")].map((view) => view.settled())),
  );

test("one name shares the instance, undo and one solve, and each keeps its step", async ({ page, site }) => {
  await page.addInitScript(watchWorkers);
  const markup = ['session="a" step="problem-cost"', 'session="a" step="buckets-all"', 'session="b"', ""];
  const [first, second, named, alone] = await embed(page, site, markup.map(slide).join(""));
  await allSettled(page);
  const [before, solves] = [await picture(second), await callsOf(page, "tell")];

  await handle(first, "A").press("ArrowDown");
  await allSettled(page);
  expect((await callsOf(page, "tell")) - solves).toBe(1);
  expect(await sizes(second)).toEqual(await sizes(first));
  expect(await lpValue(second)).not.toBe("1315");
  expect(await picture(second)).not.toBe(before);
  expect([await lpValue(named), await lpValue(alone)]).toEqual(["1315", "1315"]);
  expect([await stepId(first), await stepId(second)]).toEqual(["problem-cost", "buckets-all"]);

  await second.getByRole("button", { name: "Undo" }).click();
  expect(await lpValue(first)).toBe("1315");
});

test("the options and the draw are shared; the reasons and the machine are not", async ({ page, site }) => {
  const markup = [
    'session="a" step="schedule-draw"',
    'session="a" why machine="M2"',
    'session="a" step="schedule-draw" solution="spread"',
  ];
  const [first, second, third] = await embed(page, site, markup.map(slide).join(""));
  await allSettled(page);
  await first.getByRole("button", { name: "Draw again" }).click();
  const attributesOf = async (view) => {
    const tag = await view.evaluate(
      async (element) =>
        (await (await element.export("html")).text()).match(/<roundsmith-view page[^>]*>/)[0],
    );
    return tag.match(/(solution|machine|seed|why)="\w+"/g).join(" ");
  };
  expect(await attributesOf(second)).toBe('solution="spread" machine="M2" seed="2" why="1"');
  expect(await attributesOf(third)).toBe('solution="spread" seed="2"');
  const reasons = (view) => view.evaluate(({ steps }) => steps.some(({ id }) => id.startsWith("why-")));
  expect([await reasons(first), await reasons(second)]).toEqual([false, true]);
});

test("the first to name an instance gives it, and one that comes late undoes no edit", async ({
  page,
  site,
}) => {
  const [first, second] = await embed(page, site, slide('session="a"') + slide('session="a" example="gap"'));
  expect(await lpValue(first)).toBe("24");
  await second.getByRole("slider").first().press("ArrowUp");
  const edited = await lpValue(second);
  expect(edited).not.toBe("24");

  // As in a deck that keeps one slide in the page at a time.
  await page.evaluate(() => document.body.replaceChildren());
  await page.evaluate(
    (html) => document.body.insertAdjacentHTML("beforeend", html),
    slide('session="a" example="gap"'),
  );
  expect(await lpValue(first)).toBe(edited);
  await first.getByRole("button", { name: "Undo" }).click();
  expect(await lpValue(first)).toBe("24");
});

test("an element can join a session and leave it, on its own step", async ({ page, site }) => {
  const [first, second] = await embed(page, site, slide('session="a" example="gap"') + slide(""));
  await goTo(second, "lp-focus");
  await second.evaluate((element) => element.setAttribute("session", "a"));
  expect([await lpValue(second), await stepId(second)]).toEqual(["24", "lp-focus"]);
  await second.evaluate((element) => element.removeAttribute("session"));
  await first.evaluate((element) => element.setAttribute("example", "opening"));
  expect([await lpValue(first), await lpValue(second)]).toEqual(["1315", "24"]);
});

test("a view that is removed in the middle of a drag lets go", async ({ page, site }) => {
  const [first] = await embed(page, site, slide('session="a"') + slide('session="a"'));
  await allSettled(page);
  await handle(first, "A").hover();
  await page.mouse.down();
  await expect(page.locator(".bars.held")).toHaveCount(2);
  await first.evaluate((element) => element.remove());
  await expect(page.locator(".bars.held")).toHaveCount(0);
});

test("in the example deck a dragged size carries through the lecture, and back", async ({ page, site }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(site.url("deck/"));
  await page.waitForFunction(() => Reveal.isReady());
  const view = page.locator("roundsmith-view");
  const fragments = page.locator(".fragment");
  await goTo(view, "schedule-output");
  const before = await fragments.count();
  await drag(page, handle(view, "A"), 0, 150);
  const value = await lpValue(view);
  expect(value).not.toBe("3559/3");
  for (const step of ["lp-machines", "why-chain", "schedule-output"]) {
    await goTo(view, step);
    expect(await lpValue(view)).toBe(value);
  }

  // An instance with nothing to round lacks steps that the scenes name, and no scene may open up for that.
  await setDocument(view, { machines: 1, jobs: [3, 1] });
  await expect.poll(() => fragments.count()).toBeLessThan(before);
  await page.keyboard.press("PageUp");
  await expect.poll(() => stepId(view)).toBe("matchings-peel-1");
  await expect(page.locator(".toast p")).toHaveCount(0);
});
