// Windows of every shape.
import { caseDocument, embed, expect, goTo, open, setDocument, settled, test } from "./fixtures.js";

const WINDOWS = [
  [320, 320],
  [320, 480],
  [320, 568],
  [390, 664],
  [480, 320],
  [568, 320],
  [667, 320],
  [680, 400],
  [844, 390],
  [768, 1024],
  [820, 600],
  [960, 480],
  [1280, 320],
  [1366, 560],
];

/** What is wrong with the picture and the story's buttons: out of `bounds`, covered, or too small. */
const faultsOf = (view) =>
  view.evaluate((element) => {
    const root = element.shadowRoot;
    const own = element.getBoundingClientRect();
    const [right, bottom] = [Math.min(innerWidth, own.right), Math.min(innerHeight, own.bottom)];
    const parts = [...root.querySelectorAll("canvas[part=stage], .steps button, .tools :is(button, select)")];
    const faults = parts.flatMap((part) => {
      const box = part.getBoundingClientRect();
      const name = part.ariaLabel ?? part.textContent;
      if (!part.checkVisibility()) return [];
      if (box.x < 0 || box.y < 0 || box.right > right + 0.5 || box.bottom > bottom + 0.5)
        return `${name} is out of sight`;
      if (part.matches("canvas"))
        return box.height < 0.55 * Math.min(bottom, 800) ? `the stage is ${box.height} px high` : [];
      return part.contains(root.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2))
        ? []
        : `${name} is covered`;
    });
    return document.documentElement.scrollWidth > innerWidth
      ? [...faults, "the page scrolls sideways"]
      : faults;
  });

for (const fragment of ["example=tour", "example=tour&embed=1"]) {
  test(`the picture and Next are on screen together in every window: ${fragment}`, async ({ page }) => {
    const view = await open(page, fragment);
    for (const step of ["buckets-pour-2", "schedule-draw"]) {
      if (step === "schedule-draw") await setDocument(view, caseDocument("large-6x24"));
      await goTo(view, step);
      for (const [width, height] of WINDOWS) {
        await page.setViewportSize({ width, height });
        await expect.poll(() => faultsOf(view), `${step} at ${width} × ${height}`).toEqual([]);
      }
    }
  });
}

test("so they are in an element, whether it is given a height or not", async ({ page, site }) => {
  for (const [style, width, height] of [
    ["", 667, 320],
    ["", 390, 664],
    ["", 1300, 540],
    ["width:360px;height:600px", 1360, 800],
    ["width:700px;height:340px", 1360, 800],
  ]) {
    await page.setViewportSize({ width, height });
    const [view] = await embed(
      page,
      site,
      `<body style="margin:0"><roundsmith-view step="lp-focus" style="${style}"></roundsmith-view>`,
    );
    await settled(page);
    await expect.poll(() => faultsOf(view), `${style} at ${width} × ${height}`).toEqual([]);
  }
});

test("the side panel keeps the costs in sight, and leads to what it hides", async ({ page }) => {
  await page.setViewportSize({ width: 1360, height: 1000 });
  const view = await open(page, "example=tour");
  const sign = view.locator(".below button");
  await expect(sign).toBeHidden();
  await setDocument(view, caseDocument("large-10x50"));
  await page.setViewportSize({ width: 1360, height: 640 });
  await expect(sign).toHaveText("More");
  await expect(view.locator(".cost.guarantee")).toBeInViewport({ ratio: 1 });
  await expect(sign).toBeInViewport({ ratio: 1 });
  await sign.click();
  await expect(sign).toBeHidden();
  await view.getByRole("button", { name: "Surprise me" }).hover({ trial: true });
});

test("in a crowd, the picker chooses the machine that is brought forward", async ({ page }) => {
  const view = await open(page, "embed=1");
  await setDocument(view, caseDocument("large-10x50"));
  const text = () => view.evaluate(async (element) => (await element.export("svg")).text());
  for (const [step, machine] of [
    ["lp-machines", "M7"],
    ["buckets-all", "M3"],
  ]) {
    await goTo(view, step);
    await view.getByRole("combobox", { name: "Machine in focus" }).selectOption(machine);
    await settled(page);
    const names = (await text()).match(/>M\d+</g);
    expect([names.length, names.filter((name) => name === `>${machine}<`).length]).toEqual([11, 2]);
  }
});
