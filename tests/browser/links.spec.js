import {
  AWKWARD,
  centre,
  expect,
  goTo,
  handle,
  lpValue,
  open,
  packed,
  picture,
  setDocument,
  settled,
  sizes,
  stepId,
  test,
} from "./fixtures.js";

test("a reload gives the same document, options, machine, step and draw", async ({ page }) => {
  const view = await open(page, "solution=spread&machine=M3&seed=7");
  await handle(view, "E").press("ArrowUp");
  await view.locator(".stage").focus();
  await goTo(view, "schedule-draw");
  const before = await picture(view);
  await page.reload();
  await settled(page);
  expect(page.url()).toMatch(
    /#v=1&example=opening&solution=spread&machine=M3&seed=7&step=schedule-draw&doc=1\./,
  );
  expect((await sizes(view))[4]).toBe(10);
  expect(await picture(view)).toBe(before);
});

test("a link of version 1 opens whole", async ({ page }) => {
  const view = await open(
    page,
    `v=1&machine=M2&step=grow&doc=${packed('{"version":1,"machines":2,"jobs":[3,"5/3",0.1]}')}`,
  );
  expect([await sizes(view), await stepId(view)]).toEqual([[3, "5/3", 0.1], "grow"]);
});

test("names survive a link as text", async ({ page }) => {
  const view = await open(page);
  await setDocument(view, AWKWARD);
  await page.reload();
  await settled(page);
  expect(await view.evaluate(({ report }) => Object.keys(report.lp.prices))).toEqual(
    AWKWARD.jobs.map(({ name }) => name),
  );
  await expect(view.locator("img, b:has-text('&amp;')")).toHaveCount(0);
});

for (const [fragment, cause] of [
  [`v=1&doc=${packed('{"machines":2,"jobs":[3,2,1]}').slice(0, -6)}`, "cut short"],
  [`v=1&doc=${packed(" ".repeat(20_000_000))}`, "limit"],
  ["v=2&example=gap", "version"],
  ["example=gapp", "no example"],
]) {
  test(`a damaged link (${cause}) says so and opens the default`, async ({ page }) => {
    const view = await open(page, fragment);
    await expect(view.locator(".toast:visible")).toContainText(cause);
    expect(await lpValue(view)).toBe("1315");
  });
}

test("a new fragment is followed", async ({ page }) => {
  const view = await open(page);
  await page.evaluate(() => {
    location.hash = "example=gap&step=buckets&embed=1";
  });
  await expect.poll(() => stepId(view)).toBe("buckets-marginals");
  expect(await lpValue(view)).toBe("24");
  await expect(view.getByRole("button", { name: "Share" })).toBeHidden();
});

test("a long drag neither floods Back nor minds that replaceState throws", async ({ page }) => {
  const view = await open(page);
  const length = await page.evaluate(() => {
    window.calls = 0;
    history.replaceState = () => {
      window.calls++;
      throw new DOMException("Too many calls", "SecurityError");
    };
    return history.length;
  });
  const { x, y } = await centre(handle(view, "A"));
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let move = 0; move < 120; move++) await page.mouse.move(x, y + 10 + ((move * 7) % 60));
  await page.mouse.up();
  expect(await lpValue(view)).not.toBe("1315");
  expect(await page.evaluate(() => [history.length, window.calls])).toEqual([length, 1]);
});
