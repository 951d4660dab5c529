// From the ring on the map of h to a real instance, and back.
import { drag, expect, open, settled, sizes, test } from "./fixtures.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const opener = (view) => view.getByRole("button", { name: "Open this instance" });
const realRatio = (view) => view.getByRole("note", { name: /the mean cost of the real matchings/ });

test("one press opens the instance nearest to the ring, which stays where it is", async ({ page }) => {
  const view = await open(page, "example=tour&step=why-tight&solution=vertex");
  const [own, ring] = [await sizes(view), view.locator(".point")];
  await drag(page, ring, 40, 10);
  await settled(page);
  const place = await ring.getAttribute("aria-valuetext");
  await expect(realRatio(view)).toHaveCount(0);

  await opener(view).dblclick();
  await settled(page);
  await expect(realRatio(view)).toHaveCount(1);
  await expect(opener(view)).toBeHidden();
  await expect(ring).toHaveAttribute("aria-valuetext", place);
  await expect(page).toHaveURL(/step=why-tight/);
  const opened = await sizes(view);
  expect(new Set(opened).size).toBe(2);

  await view.getByRole("button", { name: /^Undo/ }).click();
  await settled(page);
  expect(await sizes(view)).toEqual(own);
  await expect(opener(view)).toBeVisible();
});

test("the opened instance survives a reload, from an example's own step too", async ({ page }) => {
  const view = await open(page, "example=tight&step=why-tight");
  await view.locator(".point").focus();
  await page.keyboard.press("Shift+ArrowRight");
  await opener(view).press("Enter");
  await settled(page);
  const opened = await sizes(view);
  await expect(page).toHaveURL(/doc=/);
  await page.reload();
  await settled(page);
  expect(await sizes(view)).toEqual(opened);
  await expect(realRatio(view)).toHaveCount(1);
});

test("a slide without an editor keeps its instance", async ({ page }) => {
  const view = await open(page, "example=tour&step=why-tight&embed=1&editor=0");
  await expect(view.locator(".point")).toBeVisible();
  await expect(opener(view)).toBeHidden();
});
