// What a host may do to the element: print it, force its colours, send other keys, take its canvas.
import { readFileSync } from "node:fs";
import { run, saved } from "./files.js";
import {
  colours,
  drag,
  embed,
  expect,
  exported,
  goTo,
  handle,
  open,
  picture,
  setDocument,
  settled,
  sizes,
  stepId,
  test,
} from "./fixtures.js";

/** The share of a picture that each of its colours has. */
const palette = (page, png) =>
  page.evaluate(
    async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const counts = {};
      for (let at = 0; at < data.length; at += 4) {
        const colour = data.slice(at, at + 3).join();
        counts[colour] = (counts[colour] ?? 0) + 4 / data.length;
      }
      return counts;
    },
    `data:image/png;base64,${png.toString("base64")}`,
  );

const distortion = (canvas) =>
  canvas.evaluate((it) => Math.abs((it.width * it.offsetHeight) / (it.height * it.offsetWidth) - 1));

test("a print is light, with the picture, the size bars and the costs on one page", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const view = await open(page, "example=tour&step=lp-focus&theme=dark");
  const before = await picture(view);
  const path = saved(await page.pdf({ format: "A4" }), "print.pdf");
  expect(run("pdfinfo", path)).toMatch(/Pages:\s+1\n/);
  // Where the system hints fonts fully, letters move to whole pixels and poppler reads spaces between them.
  const text = run("pdftotext", path, "-").replaceAll(" ", "");
  expect(text).toContain("Guarantee");
  expect(text).not.toMatch(/Why\?|Present|Surprise/);
  run("pdftoppm", "-png", "-singlefile", "-r", "60", path, path);
  const shares = await palette(page, readFileSync(`${path}.png`));
  expect(shares["255,255,255"]).toBeGreaterThan(0.4);
  // G is not on this machine, so its colour is that of its bar and cells alone. C is in the picture.
  expect(shares["102,184,227"]).toBeGreaterThan(0.001);
  expect(shares["26,128,115"]).toBeGreaterThan(0.005);
  await expect.poll(() => picture(view)).toBe(before);
});

for (const fragment of ["step=lp-focus", "step=lp-focus&embed=1", "practice=buckets"]) {
  test(`on paper nothing squeezes or covers the stage: ${fragment}`, async ({ page }) => {
    const view = await open(page, fragment);
    await page.emulateMedia({ media: "print" });
    await page.setViewportSize({ width: 700, height: 1000 });
    await expect.poll(() => distortion(view.locator("canvas[part=stage]"))).toBeLessThan(0.01);
    expect((await view.locator("canvas[part=stage]").boundingBox()).width).toBeGreaterThan(500);
    await expect(view.locator(".tools")).toBeHidden();
  });
}

test("in forced colours the bars, the meters, the track and what is chosen still show", async ({ page }) => {
  await page.emulateMedia({ forcedColors: "active", reducedMotion: "reduce" });
  const view = await open(page, "example=tour&step=lp-focus");
  const ink = async (selector) =>
    1 - ((await palette(page, await view.locator(selector).first().screenshot()))["255,255,255"] ?? 0);
  for (const selector of [
    ".bar",
    ".cell.on",
    ".expected .meter i",
    ".done",
    ".switch i",
    ".tools [aria-pressed=true]:visible",
  ])
    expect(await ink(selector), selector).toBeGreaterThan(0.5);
  expect(await ink(".tools [aria-pressed=false]:visible")).toBeLessThan(0.4);
});

test("shortcuts work on other keyboard layouts", async ({ page }) => {
  const view = await open(page, "example=tour&quiz=1");
  const session = await page.context().newCDPSession(page);
  const [ALT, CONTROL, SHIFT] = [1, 2, 8];
  const press = async (key, code, modifiers = 0) => {
    for (const type of ["rawKeyDown", "keyUp"])
      await session.send("Input.dispatchKeyEvent", { type, key, code, modifiers });
    await settled(page);
  };
  const chapter = () => view.evaluate(({ steps, step }) => steps[step].chapter);

  // Russian.
  await drag(page, handle(view, "A"), 0, -30);
  await press("я", "KeyZ", CONTROL);
  expect((await sizes(view))[0]).toBe(7);
  await press("Я", "KeyZ", CONTROL | SHIFT);
  expect((await sizes(view))[0]).toBeGreaterThan(7);
  await press("я", "KeyZ", CONTROL);
  await press("т", "KeyN");
  await expect(view.locator(".drawer")).toBeVisible();
  await press("ъ", "BracketRight");
  expect(await chapter()).toBe("lp");
  // German with AltGr, and on a Mac with Option. Its Y lies where Z would, and ü where [ would.
  await press("]", "Digit9", CONTROL | ALT);
  expect(await chapter()).toBe("buckets");
  await press("]", "Digit6", ALT);
  expect(await chapter()).toBe("matchings");
  await press("ü", "BracketLeft");
  await press("n", "KeyN", ALT);
  expect(await chapter()).toBe("matchings");
  await expect(view.locator(".drawer")).toBeVisible();
  await press("y", "KeyZ", CONTROL);
  expect((await sizes(view))[0]).toBeGreaterThan(7);
  await press("z", "KeyY", CONTROL);
  // French, whose digits need Shift.
  await goTo(view, "quiz-cut");
  await press("é", "Digit2");
  expect(await stepId(view)).not.toBe("quiz-cut");
  // Hebrew.
  await press("/", "KeyQ");
  await expect(view.getByRole("switch", { name: "Quiz" })).not.toBeChecked();
});

test("every canvas is painted again when the browser gives it back", async ({ page }) => {
  const wipe = (canvas) =>
    canvas.evaluate((it) => {
      const before = it.toDataURL();
      it.dispatchEvent(new Event("contextlost"));
      it.getContext("2d").reset();
      const blank = it.toDataURL();
      it.dispatchEvent(new Event("contextrestored"));
      return { before, blank };
    });
  const expectBack = async (canvas) => {
    const { before, blank } = await wipe(canvas);
    expect(blank).not.toBe(before);
    await expect.poll(() => canvas.evaluate((it) => it.toDataURL())).toBe(before);
  };
  const view = await open(page, "example=tour");
  await drag(page, handle(view, "A"), 0, -30);
  await page.mouse.move(0, 0);
  await expect(view.locator(".sweep canvas")).toHaveAttribute("aria-label", /fractional/);
  await settled(page);
  for (const canvas of ["canvas[part=stage]", ".sweep canvas"]) await expectBack(view.locator(canvas));
  await view.getByRole("button", { name: "Practice" }).click();
  await settled(page);
  await expectBack(view.locator("canvas[part=stage]"));
});

test("properties that are set before the script loads take effect, and go on working", async ({
  page,
  site,
}) => {
  const early = `Object.assign(document.querySelector("roundsmith-view"), { step: "lp-focus", document: { machines: 2, jobs: [3, 4, 5] } })`;
  const [view] = await embed(page, site, `<roundsmith-view></roundsmith-view><script>${early}</script>`);
  await settled(page);
  expect([await stepId(view), await sizes(view)]).toEqual(["lp-focus", [3, 4, 5]]);
  await view.evaluate((element) => element.next());
  expect(await stepId(view)).toBe("buckets-marginals");
});

test("the element has a size wherever its width comes from what it holds", async ({ page, site }) => {
  const boxes = [
    "display:flex",
    "display:flex;flex-direction:column;align-items:center",
    "display:grid;place-items:center",
    "float:left",
    "display:inline-block",
    "position:absolute",
  ];
  for (const width of [1360, 390]) {
    await page.setViewportSize({ width, height: 800 });
    for (const [box, attribute] of boxes.flatMap((box) => [
      [box, ""],
      [box, "embed"],
    ])) {
      const [view] = await embed(
        page,
        site,
        `<div style="max-width:100%;${box}"><roundsmith-view ${attribute}></roundsmith-view></div>`,
      );
      await settled(page);
      const own = await view.boundingBox();
      const what = `${attribute} in ${box} at ${width}`;
      expect([own.width > 350, own.width <= width, own.height > 190], what).toEqual([true, true, true]);
      expect(await colours(view), what).toBeGreaterThan(50);
    }
  }
});

test("Hebrew and Arabic names stand in the middle of their blocks, on the stage and in an SVG", async ({
  page,
  context,
}) => {
  const view = await open(page, "step=problem-schedule");
  const sheet = await context.newPage();
  for (const name of ["עבודה ראשונה", "المهمة الأولى"]) {
    await setDocument(view, { machines: 1, jobs: [{ name, size: 5 }] });
    // The block is the one stretch of its blue, and the name is the white within it.
    const offset = await view.locator("canvas[part=stage]").evaluate((canvas) => {
      const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const where = (colour) =>
        [...new Uint32Array(data.buffer).entries()]
          .filter(([, it]) => it === colour)
          .map(([at]) => [at % width, Math.floor(at / width)]);
      const span = (points, axis) =>
        points.reduce(([low, high], it) => [Math.min(low, it[axis]), Math.max(high, it[axis])], [1e9, 0]);
      const block = where(0xffb66f3b);
      const [[left, right], [top, bottom]] = [span(block, 0), span(block, 1)];
      const [from, to] = span(
        where(0xffffffff).filter(([x, y]) => x > left + 4 && x < right - 4 && y > top + 4 && y < bottom - 4),
        0,
      );
      return (from + to - left - right) / 2;
    });
    expect(Math.abs(offset), name).toBeLessThan(3);

    await sheet.setContent((await exported(view, "svg")).toString());
    const middle = async (locator) => locator.boundingBox().then(({ x, width }) => x + width / 2);
    const [text, block] = [
      sheet.locator("text", { hasText: name }).first(),
      sheet.locator('rect[fill="#3b6fb6"]'),
    ];
    expect(Math.abs((await middle(text)) - (await middle(block))), name).toBeLessThan(2);
  }
});

test("long names that start alike stay apart in the editor and among the guesses", async ({ page }) => {
  const view = await open(page, "example=tour&quiz=1");
  const { jobs, machines } = await view.evaluate(({ document }) => document);
  const long = (name) => `Quarterly report of region ${name}`;
  await setDocument(view, {
    machines: machines.map(({ name }) => long(name)),
    jobs: jobs.map((job) => ({ ...job, name: long(job.name), machines: job.machines?.map(long) })),
  });
  const seen = await view
    .locator(".grid :is(.name, .head span)")
    .evaluateAll((all) => all.map((it) => it.scrollWidth <= it.clientWidth && it.textContent));
  expect(seen.map((label) => label.at?.(-1)).join("")).toBe("1234ABCDEFGH");
  await goTo(view, "quiz-cut");
  const guesses = await view.locator(".guess").evaluateAll((all) => all.map((it) => it.ariaLabel));
  expect(guesses.length).toBeGreaterThan(2);
  expect(new Set(guesses).size).toBe(guesses.length);
});
