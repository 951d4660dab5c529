// The PPTX, as python-pptx reads it and LibreOffice Impress draws it.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { difference, run, saved } from "./files.js";
import { AWKWARD, dist, expect, exported, goTo, open, root, setDocument, test } from "./fixtures.js";

function read(path) {
  const env = { ...process.env, PYTHONPATH: join(root, "target/python") };
  const script = join(root, "tests/browser/read-pptx.py");
  return JSON.parse(execFileSync("python3", [script, path], { env, maxBuffer: 2 ** 28 }));
}

const slidesOf = async (view, range) =>
  read(saved(await exported(view, "pptx", range), "slides.pptx")).slides;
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
  const [{ title, shape, slides }, steps] = [read(await download.path()), await stepsOf(view)];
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
    const [slide] = read(path).slides;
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
  const sections = await page.locator(".slides > section").evaluateAll((all) =>
    all.map((section) => {
      const view = section.querySelector("roundsmith-view");
      const title = section.querySelector("h1, h2")?.textContent;
      const steps = view?.steps.slice(view.range.first, view.range.last + 1) ?? [{ id: "", title }];
      return { steps, note: section.querySelector("aside.notes p").textContent };
    }),
  );
  const [{ slides }, steps] = [read(dist("deck/lecture.pptx")), sections.flatMap(({ steps }) => steps)];
  expect(slides.map(({ title }) => title)).toEqual(steps.map(({ title }) => title));
  for (const { steps: own, note } of sections) expect(slides[steps.indexOf(own[0])].notes).toContain(note);
  expect(steps.filter(({ id }) => /^quiz-.*-answer$/.test(id))).toHaveLength(2);

  const notes = run("pdftotext", "-raw", dist("deck/notes.pdf"), "-");
  for (const { title } of steps.filter(({ id }) => id && !/^quiz-|-\d$/.test(id)))
    expect(notes).toContain(title);
  expect(notes).not.toContain("Put a price on each job");
});
