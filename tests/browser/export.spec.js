import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { difference, run, saved } from "./files.js";
import {
  AWKWARD,
  expect,
  exported,
  goTo,
  open,
  picture,
  setDocument,
  settled,
  stepId,
  test,
} from "./fixtures.js";

test("PNG, SVG, GIF and the PDF as poppler draws it are one picture", async ({ page }) => {
  const view = await open(page, "step=liquify");
  const [png, range] = [["png", await exported(view, "png")], { from: "liquify", to: "liquify" }];
  const pdf = saved(await exported(view, "pdf", range), "step.pdf");
  run("pdftoppm", "-png", "-r", "192", "-singlefile", pdf, pdf);
  expect(await difference(page, png, ["png", readFileSync(`${pdf}.png`)])).toBeLessThan(2.5);
  expect(await difference(page, png, ["svg+xml", await exported(view, "svg")])).toBeLessThan(2.5);
  expect(await difference(page, png, ["gif", await exported(view, "gif", range)])).toBeLessThan(2.5);
  await goTo(view, "grow");
  expect(await difference(page, png, ["png", await exported(view, "png")])).toBeGreaterThan(4);
});

test("the PDF has a page a step, its font, its text and no bitmaps", async ({ page }) => {
  const view = await open(page);
  const titles = await view.evaluate(({ steps }) => steps.map(({ title }) => title));
  const pdf = saved(await exported(view, "pdf"), "all.pdf");
  const pages = run("pdftotext", "-raw", pdf, "-").split("\f").slice(0, -1);
  expect(pages.length).toBe(titles.length);
  for (const [index, text] of pages.entries()) expect(text).toContain(titles[index]);
  expect(pages.join()).not.toMatch(/\b(drag|click)\b/i);
  expect(run("pdffonts", pdf).match(/RoundsmithSans.* yes +no +yes/g)).toHaveLength(2);
  expect(run("pdfimages", "-list", pdf)).not.toContain("image ");
});

test("the GIF of a range moves", async ({ page }) => {
  const view = await open(page);
  const frames = await view.evaluate(async (element) => {
    const blob = await element.export("gif", { from: "buckets-open", to: "buckets-pour-1" });
    const decoder = new ImageDecoder({ data: await blob.arrayBuffer(), type: blob.type });
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    return decoder.tracks.selectedTrack.frameCount;
  });
  expect(frames).toBeGreaterThan(15);
});

test("the HTML file holds the state without a fragment, and names stay text everywhere", async ({
  page,
  context,
}) => {
  const view = await open(page, "theme=dark&machine=<b>%26amp;");
  await setDocument(view, AWKWARD);
  await goTo(view, "problem-schedule");
  const copy = await context.newPage();
  await copy.goto(pathToFileURL(saved(await exported(view, "html"), "page.html")).href);
  expect(await picture(await settled(copy))).toBe(await picture(view));
  expect(await copy.title()).toBe(AWKWARD.title);

  const names = (document) => document.jobs.map(({ name }) => name);
  expect(names(JSON.parse(await exported(view, "json")))).toEqual(names(AWKWARD));
  const text = run("pdftotext", saved(await exported(view, "pdf", { to: "problem" }), "names.pdf"), "-");
  for (const name of [...names(AWKWARD), ...AWKWARD.machines]) expect(text).toContain(name);
  expect(String(await exported(view, "svg"))).toContain("&lt;img src=x");
});

test("a wrong format or range is refused with its cause", async ({ page }) => {
  const view = await open(page);
  await expect(exported(view, "jpeg")).rejects.toThrow(/no export format “jpeg”/);
  await expect(exported(view, "pdf", { from: "proof", to: "lp" })).rejects.toThrow(/ends before it starts/);
  await expect(exported(view, "gif", { from: "nowhere" })).rejects.toThrow(/“nowhere”/);
});

test("the Export dialog shows progress, cancels and downloads", async ({ page }) => {
  const view = await open(page);
  await view.getByRole("button", { name: "Export" }).click();
  await view.getByLabel("To step").selectOption({ index: 40 });
  await view.getByRole("button", { name: /^GIF/ }).click();
  await expect(view.getByRole("progressbar")).toHaveAttribute("value", /0\.\d/);
  await view.getByRole("dialog").getByRole("button", { name: "Cancel" }).click();
  await expect(view.getByRole("dialog")).toContainText("cancelled");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    view.getByRole("button", { name: /^PNG/ }).click(),
  ]);
  expect(readFileSync(await download.path()).toString("latin1", 1, 4)).toBe("PNG");
});

test("Share gives a link, and a file and snippet that make a working slide", async ({ page }) => {
  const view = await open(page, "example=gap&step=buckets-sort");
  await view.getByRole("button", { name: "Share" }).click();
  await expect(view.getByRole("textbox", { name: "Link" })).toHaveValue(
    /#v=1&example=gap&step=buckets-sort$/,
  );
  const snippet = await view.getByRole("textbox", { name: "Snippet" }).inputValue();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    view.getByRole("button", { name: /^Save/ }).click(),
  ]);
  await download.saveAs(test.info().outputPath(download.suggestedFilename()));
  await view.getByRole("button", { name: "Beamer" }).click();
  await expect(view.getByRole("textbox", { name: "Snippet" })).toHaveValue(
    /includegraphics<3>\[page=3,.*\.pdf\}/,
  );

  await page.goto(pathToFileURL(saved(snippet, "slide.html")).href);
  const slide = await settled(page.frameLocator("iframe"));
  expect(await stepId(slide)).toBe("buckets-marginals");
  await goTo(slide, "proof");
  expect(await stepId(slide)).toBe("buckets-all");
});
