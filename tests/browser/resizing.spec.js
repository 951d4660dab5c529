// A resize changes the size that was asked for, and no other.
import { centre, drag, expect, handle, open, setDocument, settled, sizes, stepId, test } from "./fixtures.js";

const largest = (view, job) => view.getByRole("slider", { name: `Largest size of job ${job}` });
const documentOf = (view) => view.evaluate((element) => element.document);

async function press(slider, key, times) {
  for (let done = 0; done < times; done++) await slider.press(key);
}

test("sizes by machine keep their proportions exactly", async ({ page }) => {
  const view = await open(page, "example=unrelated");
  const before = await documentOf(view);
  await press(largest(view, "J1"), "ArrowDown", 6);
  expect((await sizes(view))[0]).toEqual({ M1: 1.6, M3: 4, M4: 2.8 });
  await press(largest(view, "J3"), "ArrowDown", 1);
  expect((await sizes(view))[2]).toEqual({ M1: "55/6", M3: "22/3", M4: 11 });
  await press(largest(view, "J3"), "ArrowUp", 1);
  await press(largest(view, "J1"), "ArrowUp", 6);
  expect(await documentOf(view)).toEqual(before);
});

test("an edge changes its own machine's size, and the chart plots that size", async ({ page }) => {
  const view = await open(page, "example=unrelated");
  // J2 has size 12 on both of its machines.
  await drag(page, view.locator('.edge[data-job="1"]').first(), 0, 20);
  const size = (await sizes(view))[1];
  expect([size.M3 < 12, size.M4]).toEqual([true, 12]);
  await expect(view.locator(".sweep h2")).toHaveText("Cost by J2 on M3");
  const chart = view.locator(".sweep canvas");
  await chart.click({ position: { x: 200, y: 8 } });
  expect((await sizes(view))[1]).toEqual(size);
  await chart.click({ position: { x: 260, y: 70 } });
  const clicked = (await sizes(view))[1];
  expect([clicked.M3 > 14, clicked.M4]).toEqual([true, 12]);
});

test("a small job among large ones goes the way it is moved, and opposite keys lead back", async ({
  page,
}) => {
  const view = await open(page, "example=tour");
  await setDocument(view, { machines: 2, jobs: [3, 997, 1010, "7/3"] });
  await drag(page, handle(view, "J1"), 0, 6);
  expect((await sizes(view))[0]).toBe(1);
  for (const job of ["J1", "J2", "J4"]) await press(handle(view, job), "ArrowUp", 2);
  expect(await sizes(view)).toEqual([3, 1017, 1010, "13/3"]);
  await press(handle(view, "J2"), "ArrowDown", 2);
  expect((await sizes(view))[1]).toBe(997);
});

for (const [name, fragment, selector, dx, dy] of [
  ["a bar, in a reason", "example=tour&step=why-lp", ".handle", 0, -30],
  ["an edge, while presenting", "example=tour&embed=present", ".edge", 0, -60],
  ["the cap's slider", "example=makespan", ".dial input:visible", 80, 0],
  ["a family's slider", "example=tight", ".dial input:visible", 120, 0],
  ["a wall in the lab", "example=figure-1", ".wall", -30, 0],
]) {
  test(`Escape cancels the drag of ${name}, and does nothing else`, async ({ page }) => {
    const view = await open(page, fragment);
    const state = async () => [
      await documentOf(await settled(page)),
      await stepId(view),
      await view.locator("canvas[part=stage]").getAttribute("aria-label"),
      await view.locator(".app.present").count(),
      await view
        .locator(selector)
        .first()
        .evaluate((control) => control.value ?? control.ariaValueNow),
    ];
    const before = await state();
    const { x, y } = await centre(view.locator(selector).first());
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + dx, y + dy, { steps: 3 });
    expect(await documentOf(view)).not.toEqual(before[0]);
    await page.keyboard.press("Escape");
    await page.mouse.move(x + dx / 2, y + dy / 2);
    await page.mouse.up();
    expect(await state()).toEqual(before);
    await expect(view.getByRole("button", { name: "Undo", includeHidden: true })).toBeDisabled();
  });
}
