import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import {
  centre,
  drag,
  expect,
  exported,
  goTo,
  handle,
  ids,
  lpValue,
  open,
  picture,
  press,
  settled,
  stepId,
  test,
} from "./fixtures.js";

const stage = (view) => view.locator("canvas[part=stage]");
const spoken = (view) => view.locator(".stage [aria-live]");

async function pdfText(view, format, range) {
  const path = test.info().outputPath(`${format}.pdf`);
  writeFileSync(path, await exported(view, format, range));
  const run = (tool, ...rest) => execFileSync(tool, [path, ...rest], { encoding: "utf8" });
  return { info: run("pdfinfo"), text: run("pdftotext", "-").replace(/\s+/g, " ") };
}

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: "reduce" }));

test("an empty address opens the tour on M1, and any other the opening instance", async ({ page }) => {
  const view = await open(page, "");
  expect(await lpValue(view)).toBe("3559/3");
  await expect(view.getByRole("button", { name: "Why?" })).toBeHidden();
  await goTo(view, "lp-focus");
  await expect(stage(view)).toHaveAttribute("aria-label", "The input of M1");
  await expect.poll(() => page.url()).toContain("example=tour");
  await page.goto("about:blank");
  expect(await lpValue(await open(page, "step=lp"))).toBe("1315");
});

test("Why? plays a step's reasons and comes back, and the story stays where it was", async ({ page }) => {
  const view = await open(page, "example=tour&step=grow");
  const [before, steps] = [await picture(view), await ids(view)];
  await view.evaluate((element) =>
    element.addEventListener("step", () => element.setAttribute("data-moved", "")),
  );
  await view.getByRole("button", { name: "Why?" }).click();
  await settled(page);
  await expect(spoken(view)).toContainText("Reason 1 of 3: Growing lifts");
  await press(page, "ArrowRight");
  await press(page, "ArrowRight");
  await expect(spoken(view)).toContainText("the fraction cost of f plus 2 beta, over cost of g plus beta");
  expect((await exported(view, "svg")).toString()).toContain("Growing pulls the ratio toward 2");
  await press(page, "ArrowRight");
  expect([await picture(view), await ids(view), await stepId(view)]).toEqual([before, steps, "grow"]);
  await expect(view).not.toHaveAttribute("data-moved");

  await press(page, "w");
  expect(await picture(view)).not.toBe(before);
  await press(page, "Escape");
  expect(await picture(view)).toBe(before);
});

test("a reason has a link, and follows a drag", async ({ page }) => {
  const view = await open(page, "example=tour&step=why-prices-2");
  expect(await stepId(view)).toBe("lp-machines");
  await expect(spoken(view)).toContainText("Here: 1186.3 ");
  await drag(page, handle(view, "G"), 0, 30);
  const [top, bottom = 1] = (await lpValue(view)).split("/");
  expect(top / bottom).toBeLessThan(1100);
  await expect(spoken(view)).toContainText(`Here: ${Math.floor(top / bottom)}`);
  await expect.poll(() => page.url()).toContain("step=why-prices-2");

  await goTo(view, "why-not");
  await expect(view.locator(".toast:visible")).toContainText("no step or chapter “why-not”");
});

test("the switch and why=1 weave the reasons in, for slides and exports too", async ({ page }) => {
  const view = await open(page, "example=tour&step=why-swap");
  const plain = await ids(view);
  await view.getByRole("switch", { name: "Reasons" }).click();
  await settled(page);
  const woven = await ids(view);
  expect(woven.filter((id) => !id.startsWith("why-"))).toEqual(plain);
  expect(await stepId(view)).toBe("why-swap");
  await expect.poll(() => page.url()).toContain("why=1");
  await press(page, "Shift+W");
  expect([await ids(view), await stepId(view)]).toEqual([plain, "worst-swap-1"]);

  await page.goto("about:blank");
  const slide = await open(page, "example=tour&why=1&embed=1&from=why-h&to=why-h-2");
  expect([await ids(slide), await stepId(slide)]).toEqual([woven, "why-h"]);
  const { text, info } = await pdfText(slide, "pdf");
  expect(info).toMatch(/Pages: +2\n/);
  expect(text).toContain("The cost of g, and the ratio h");
});

test("every woven step paints a picture of its own", async ({ page }) => {
  const view = await open(page, "example=tour&why=1");
  const pictures = await view.evaluate(async (element) => {
    const all = new Set();
    for (const { id } of element.steps.filter(({ id }) => id.startsWith("why-"))) {
      element.goTo(id);
      await element.settled();
      all.add(element.shadowRoot.querySelector("canvas[part=stage]").toDataURL());
    }
    return all.size;
  });
  expect(pictures).toBe((await ids(view)).filter((id) => id.startsWith("why-")).length);
  expect(pictures).toBeGreaterThan(30);
});

test("a term and its area light each other, and a word gives its meaning", async ({ page }) => {
  const view = await open(page, "example=tour&step=why-h");
  const [tip, calm] = [view.locator(".tip"), await picture(view)];
  const pointAt = async ({ x, y }) => {
    await page.mouse.move(x, y);
    await settled(page);
  };
  const term = view.getByRole("note", { name: /^t gamma squared/ });
  await pointAt(await centre(term));
  await expect(tip).toContainText("the solid’s own square, with the chance t. Here 272/3.");
  const lit = await picture(view);
  expect(lit).not.toBe(calm);

  const box = await stage(view).boundingBox();
  await pointAt({ x: box.x + 0.42 * box.width, y: box.y + 0.52 * box.height });
  await expect(tip).toContainText("the solid’s own square");
  expect(await picture(view)).toBe(lit);
  await pointAt({ x: 5, y: 5 });
  expect(await picture(view)).toBe(calm);

  await term.focus();
  await settled(page);
  expect(await picture(view)).toBe(lit);
  const word = view.getByRole("note", { name: /^Liquid/ });
  await word.focus();
  await expect(tip).toContainText("Liquid: Jobs split into pieces");
  await press(page, "ArrowRight");
  await expect(tip).toBeHidden();
  await pointAt(await centre(view.getByRole("note", { name: /^Solid/ })));
  await expect(tip).toContainText("Solid: A job that stays whole");
});

test("the two squares follow the ring", async ({ page }) => {
  const view = await open(page, "example=tour&step=why-peak");
  const square = view.getByRole("note", { name: /a square that is 0 where t = t\*/ });
  const before = await square.getAttribute("aria-label");
  await drag(page, view.locator(".point"), 120, 0);
  await settled(page);
  await expect(square).not.toHaveAttribute("aria-label", before);
});

test("the notes are an A4 handout of the range, with its reasons and a glossary", async ({ page }) => {
  const view = await open(page, "example=tour");
  const { text, info } = await pdfText(view, "notes", { from: "buckets", to: "buckets" });
  expect(info).toContain("(A4)");
  for (const words of ["Kalaitzis", "arXiv:1607.07631", "Sorting keeps large jobs apart", "Glossary"])
    expect(text).toContain(words);
  expect(text).toContain(
    await view.evaluate(({ steps }) => steps.find(({ id }) => id === "buckets-open").caption),
  );
  expect(text).not.toMatch(/drag|The plan of the proof/i);

  await view.getByRole("button", { name: "Export" }).click();
  const download = page.waitForEvent("download");
  await view.getByRole("button", { name: /^Lecture notes/ }).click();
  expect((await download).suggestedFilename()).toMatch(/^roundsmith-tour-.*notes\.pdf$/);
});

test("the timeline has room for its chapters' names with the reasons woven in", async ({ page }) => {
  const view = await open(page, "example=tour&why=1");
  const names = view.locator(".chapters button");
  await expect(names).toHaveCount(6);
  const clipped = await names.evaluateAll((all) =>
    all.filter((name) => name.scrollWidth > name.clientWidth).map((name) => name.textContent),
  );
  expect(clipped).toEqual([]);
});
