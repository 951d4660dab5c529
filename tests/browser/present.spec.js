// Giving a talk: the hall's window, the speaker's, and one embed in reveal.js.
import {
  centre,
  colours,
  drag,
  embed,
  expect,
  goTo,
  handle,
  open,
  packed,
  picture,
  press,
  settled,
  sizes,
  test,
} from "./fixtures.js";
import { revealDeck } from "./sharing.js";
import { OWN, placeOf, resize, STEPS, sizeOf, TALK } from "./talking.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const PACKED = packed(JSON.stringify(TALK));
const PRESENTING = `v=1&embed=present&talk=${PACKED}`;

async function openSpeaker(page) {
  const [speaker] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("s")]);
  const view = await settled(speaker);
  await expect(view.locator(".speaker-panel [role=status]")).toBeEmpty();
  return [speaker, view];
}

test("the hall sees no editor, hint or tip, and a mouse alone gets to the end", async ({ page }) => {
  const view = await open(page, `${PRESENTING}&step=scene-2`);
  await view.locator(".edge").first().hover();
  for (const part of [".side", ".hint", ".screen .tip"]) await expect(view.locator(part)).toBeHidden();
  for (const step of STEPS.slice(2)) {
    await view.getByRole("button", { name: "Next step" }).click();
    expect(await placeOf(view)).toBe(step);
  }
  await view.getByRole("button", { name: "Editor" }).click();
  await expect(view.locator(".side")).toBeVisible();
});

test("the pen draws until the next step, a pressed job stays lit, and a blank screen costs no step", async ({
  page,
}) => {
  const view = await open(page, "example=tour&step=lp-machines&embed=present");
  const { x, y } = await centre(view.locator(".edge").first());
  await press(page, "PageDown");
  const plain = await picture(view);
  await press(page, "PageUp");
  await page.mouse.click(x, y + 25);
  await page.mouse.move(5, 5);
  await press(page, "PageDown");
  expect(await picture(view)).not.toBe(plain);
  await press(page, "Escape");
  expect(await picture(view)).toBe(plain);

  const before = await sizes(view);
  await press(page, "i");
  await page.mouse.move(x, y);
  await drag(page, view.locator(".pen"), 80, -60);
  await expect(view.locator(".pen path")).toHaveCount(1);
  await press(page, "b");
  await expect(view.locator(".blank")).toBeVisible();
  await press(page, "PageDown");
  await expect(view.locator(".blank")).toBeHidden();
  expect([await placeOf(view), await sizes(view)]).toEqual(["0 lp-cover", before]);
  await press(page, "PageDown");
  await expect(view.locator(".pen path")).toHaveCount(0);
});

test("the speaker's window has notes, the next step and a clock, and follows both ways from file://", async ({
  page,
}) => {
  const hall = await open(page, PRESENTING);
  const [speaker, view] = await openSpeaker(page);
  await expect(view.getByRole("region", { name: "Notes" })).toHaveText(`Say hello. ${OWN}`);
  await expect(view.locator(".speaker-panel h2")).toContainText("Next: A random schedule");
  await expect(view.getByRole("timer")).toHaveText(/^0:0[1-9]/);

  for (let presses = 0; presses < 4; presses++) await speaker.keyboard.press("PageDown");
  await expect.poll(() => placeOf(hall)).toBe(STEPS[4]);
  await page.keyboard.press("PageUp");
  await expect.poll(() => placeOf(view)).toBe(STEPS[3]);
  await drag(speaker, handle(view, "A"), 0, -30);
  await expect.poll(() => sizes(hall)).toEqual(await sizes(view));
  await resize(hall, "G", 9);
  await expect.poll(() => sizeOf(view, "G")).toBe(9);
  await speaker.keyboard.press("b");
  await expect(hall.locator(".blank")).toBeVisible();
  await speaker.keyboard.press("b");

  for (const [reloaded, other, step] of [
    [page, view, "gap-optimum"],
    [speaker, hall, "lp-machines"],
  ]) {
    await reloaded.reload();
    await settled(reloaded);
    await expect(async () => {
      await goTo(other, step);
      for (const each of [hall, view]) expect(await placeOf(each)).toContain(step);
    }).toPass();
  }
  await goTo(view, "why-sorted");
  await expect.poll(() => sizeOf(hall, "G")).toBe(9);
});

test("an element's story has a speaker's window too, with its reasons, guesses and examples", async ({
  page,
  site,
}) => {
  const [, hall] = await embed(
    page,
    site,
    '<roundsmith-view embed></roundsmith-view><roundsmith-view embed="present" example="tour" quiz step="quiz-cut"></roundsmith-view>',
  );
  await hall.evaluate((element) => element.settled());
  await hall.locator(".app").focus();
  const [speaker, view] = await openSpeaker(page);
  const spoken = hall.locator(".stage [aria-live]");
  await expect(view.getByRole("region", { name: "Notes" })).toContainText("The answer: A is cut first");
  await speaker.keyboard.press("1");
  await expect(spoken).toContainText("Not quite. A is cut first");
  await goTo(view, "buckets-pour-2");
  await speaker.keyboard.press("w");
  await expect(spoken).toContainText("Reason 1 of 2");
  await speaker.keyboard.press("m");
  await speaker.keyboard.press("w");
  await expect
    .poll(() => hall.getByRole("button", { name: "M2", exact: true }).getAttribute("aria-pressed"))
    .toBe("true");
  await hall.evaluate((element) => element.setAttribute("example", "gap"));
  await expect.poll(() => placeOf(view)).toBe("0 gap-graph");
});

for (const [kind, markup] of Object.entries({
  element: `<roundsmith-view embed talk="${PACKED}"></roundsmith-view><script src="../roundsmith-view.js"></script>`,
  frame: `<iframe data-roundsmith src="../roundsmith.html#embed=1&talk=${PACKED}" width="940" height="528"></iframe>`,
})) {
  test(`a talk is one embed in reveal.js, whose speaker view has its notes and its edits: ${kind}`, async ({
    page,
    site,
  }) => {
    const section = `<section>${markup}<script src="../roundsmith-reveal.js" data-install></script></section>`;
    await page.goto(`${site.page(`<base href="deck/">${revealDeck([section], "hash: false")}`)}#/1`);
    await page.waitForFunction(() => window.Reveal?.isReady());
    const viewIn = (deck) => settled(kind === "frame" ? deck.frameLocator(".slides iframe") : deck);
    const hall = await viewIn(page);
    const [speaker] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("s")]);
    const copy = await viewIn(speaker.frameLocator("#current-slide iframe"));
    await expect(speaker.locator(".speaker-controls-notes .value")).toHaveText(`Say hello. ${OWN}`);
    // Half a second after it starts, the speaker view sends its own first state back to the deck.
    await page.waitForTimeout(1500);

    await page.keyboard.press("PageDown");
    await expect.poll(() => placeOf(copy)).toBe(STEPS[1]);
    await resize(hall, "G", 9);
    await expect.poll(() => sizeOf(copy, "G")).toBe(9);
    await viewIn(speaker.frameLocator("#current-slide iframe"));
    for (const step of [
      ...STEPS.slice(2, 6),
      "2 matchings-peel-4",
      "2 matchings-peel-5",
      ...STEPS.slice(6),
    ]) {
      await speaker.keyboard.press("PageDown");
      for (const view of [hall, copy]) await expect.poll(() => placeOf(view)).toBe(step);
    }
    expect(await colours(hall)).toBeGreaterThan(50);
    await page.keyboard.press("PageDown");
    await expect.poll(() => page.evaluate(() => Reveal.getIndices().h)).toBe(2);
  });
}
