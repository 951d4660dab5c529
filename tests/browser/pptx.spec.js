// The PPTX, as python-pptx reads it and LibreOffice Impress draws it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { difference, readPptx, run, saved } from "./files.js";
import { AWKWARD, dist, expect, exported, goTo, open, setDocument, test } from "./fixtures.js";

const slidesOf = async (view, range) =>
  readPptx(saved(await exported(view, "pptx", range), "slides.pptx")).slides;
const stepsOf = (view) => view.evaluate(({ steps }) => steps);
const words = (steps) => steps.map(({ title, caption }) => [title, caption]);
const written = (slides) => slides.map(({ title, text }) => [title, text]);

test("three presses give a slide a step, with a title, a caption, a picture and notes", async ({ page }) => {
  const view = await open(page, "example=tour");
  await view.getByRole("button", { name: "Export" }).click();
  await view.getByRole("button", { name: "Whole story" }).click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    view.getByRole("button", { name: /^PowerPoint/ }).click(),
  ]);
  expect(download.suggestedFilename()).toMatch(/\.pptx$/);
  const [{ title, shape, slides }, steps] = [readPptx(await download.path()), await stepsOf(view)];
  expect([title, shape]).toEqual(["A guided tour", 16 / 9]);
  expect(written(slides)).toEqual(words(steps));
  for (const { title, pictures } of slides) {
    expect(pictures.map(({ fallback }) => fallback)).toEqual([["image/png", 1920, 750]]);
    expect(pictures[0].alt).toContain(title);
    expect(pictures[0].svg).not.toMatch(/<text|<image|font-face/);
  }
  const { notes } = slides[steps.findIndex(({ id }) => id === "buckets-sort")];
  expect(notes).toMatch(/^Algorithm 1.*\nWhy largest first\?\nSorting keeps large jobs apart\. /);
});

test("it heeds the range and why, and names stay text", async ({ page }) => {
  const view = await open(page, "why=1");
  await setDocument(view, { ...AWKWARD, title: `${AWKWARD.title} & "more"` });
  const steps = (await stepsOf(view)).filter(({ chapter }) => chapter === "lp");
  expect(steps.map(({ id }) => id)).toContain("why-lp");
  const slides = await slidesOf(view, { from: "lp", to: "lp" });
  expect(written(slides)).toEqual(words(steps));
  const [{ pictures }] = await slidesOf(view, { to: 0 });
  for (const { name } of AWKWARD.jobs) expect(pictures[0].alt).toContain(name);
});

for (const theme of ["light", "dark"]) {
  test(`Impress draws a slide like the stage, and the vector picture is its fallback's: ${theme}`, async ({
    page,
  }) => {
    const view = await open(page, `example=tour&step=grow&theme=${theme}`);
    const path = saved(await exported(view, "pptx", { from: "grow", to: "grow" }), "step.pptx");
    const folder = test.info().outputPath();
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    run("soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", folder, path);
    const [slide] = readPptx(path).slides;
    expect(run("pdftotext", join(folder, "step.pdf"), "-")).toContain(slide.title);
    run("pdftoppm", "-png", "-singlefile", join(folder, "step.pdf"), join(folder, "drawn"));
    const drawn = ["png", readFileSync(join(folder, "drawn.png"))];
    // The words are set in another font, and the note is missing.
    expect(await difference(page, drawn, ["png", await exported(view, "png")])).toBeLessThan(8);
    await goTo(view, "lp");
    expect(await difference(page, drawn, ["png", await exported(view, "png")])).toBeGreaterThan(16);

    run("python3", "-m", "zipfile", "--extract", path, folder);
    const fallback = ["png", readFileSync(join(folder, "ppt/media/image1.png"))];
    expect(await difference(page, fallback, ["svg+xml", Buffer.from(slide.pictures[0].svg)])).toBeLessThan(2);
  });
}

test("the example deck's PPTX and notes are the lecture that it shows", async ({ page, site }) => {
  await page.goto(site.url("deck/"));
  await page.waitForFunction(() => Reveal.isReady());
  const { steps, talk } = await page
    .locator("roundsmith-view")
    .evaluate(({ steps, talk }) => ({ steps, talk }));
  const { slides } = readPptx(dist("deck/lecture.pptx"));
  expect(slides.map(({ title }) => title)).toEqual(
    steps.map(({ id, title }) => (id === "ask" ? "A question for you" : title)),
  );
  for (const [index, { notes }] of talk.scenes.entries())
    expect(slides[steps.findIndex(({ scene }) => scene === index)].notes).toContain(notes);
  expect(steps.filter(({ id }) => /^ask$|^quiz-.*-answer$/.test(id))).toHaveLength(7);

  const notes = run("pdftotext", "-raw", dist("deck/notes.pdf"), "-");
  for (const { title } of steps.filter(({ id }) => !/^ask$|-\d$/.test(id))) expect(notes).toContain(title);
  expect(notes).not.toContain("Put a price on each job");
});
