// A saved slide in the data: URL that Quarto makes of it. tests/hosts/ checks that length against Quarto itself.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { checkSizes } from "../../scripts/size.mjs";
import { dataUrlLength, spareRoom } from "../../www/export/data-url.ts";
import { saved } from "./files.js";
import { expect, exported, open, setDocument, settled, stepId, test } from "./fixtures.js";

/** A file, and the URL that Quarto 1.9.38 made of it. */
const RECORDED = {
  html: '<!doctype html>\r\n<title>é😀 a-b_c.d~e</title>\t<p class="x">1+2/3=%\n',
  url: "data:text/html,%3C%21doctype%20html%3E%0A%3Ctitle%3E%C3%A9%F0%9F%98%80%20a%2Db%5Fc%2Ed%7Ee%3C%2Ftitle%3E%09%3Cp%20class%3D%22x%22%3E1%2B2%2F3%3D%25%0A",
};

const asPandoc = (html) =>
  `data:text/html,${encodeURIComponent(html.replaceAll("\r", "")).replace(/[-_.!~*'()]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`)}`;

const SLIDE = { from: "lp", to: "lp", params: { embed: "1" } };

/** The slide of `SLIDE`, made longer by so many letters of an attribute. */
const padded = async (view, letters) =>
  String(await exported(view, "html", { ...SLIDE, params: { embed: "1", machine: "x".repeat(letters) } }));

async function inDataUrl(page, site, html) {
  await page.goto(site.page(`<iframe width="1280" height="720" src="${asPandoc(html)}"></iframe>`));
  return page.frameLocator("iframe");
}

/** Names that no compression shortens, repeated in so many sets that the document nears its limit of 1 MB. */
function hugeDocument() {
  const noise = (seed) => createHash("shake256", { outputLength: 147 }).update(String(seed)).digest("base64");
  const names = Array.from({ length: 250 }, (_, index) => noise(index));
  return {
    jobs: names.map((name) => ({ name, size: 1 })),
    distribution: Array.from({ length: 16 }, (_, skipped) => ({
      jobs: names.toSpliced(skipped, 1),
      weight: "1/16",
    })),
  };
}

test("the length of the URL is that of Quarto's", () => {
  expect(asPandoc(RECORDED.html)).toBe(RECORDED.url);
  expect(dataUrlLength(RECORDED.html)).toBe(RECORDED.url.length);
});

test("the limit is Chromium's, to the character", async ({ page, site }) => {
  const start = "<p>Here</p><p hidden>";
  const longest = start + "x".repeat(spareRoom(start));
  await expect((await inDataUrl(page, site, longest)).getByText("Here")).toBeVisible();
  await inDataUrl(page, site, `${longest}x`);
  expect(page.frames().map((frame) => frame.url().slice(0, 5))).not.toContain("data:");
});

test("a release fails for a slide that does not fit, and only warns of a large page", () => {
  expect(() => checkSizes("", { whole: -70_000, trimmed: -2000 })).toThrow(/2 kB too long/);
  const warnings = (...given) => checkSizes(...given).filter((line) => line.startsWith("warning"));
  expect(warnings("", { whole: 0, trimmed: 68_000 })).toEqual([]);
  expect(warnings("", { whole: -1, trimmed: 68_000 })).toEqual([
    expect.stringContaining("optional resources"),
  ]);
  const large = createHash("shake256", { outputLength: 1_600_000 }).digest("base64");
  expect(warnings(large, { whole: 0, trimmed: 68_000 })).toEqual([
    expect.stringContaining("over its budget"),
  ]);
});

test("a saved slide is complete, steps in that URL, and saves the same slide again", async ({
  page,
  site,
}) => {
  const html = String(await exported(await open(page, "example=tour"), "html", SLIDE));
  expect(html).toContain('data-packed="muxer"');
  const slide = await settled(await inDataUrl(page, site, html));
  expect(String(await exported(slide, "html")) === html).toBe(true);
  await slide.evaluate((element) => element.next());
  expect(await stepId(slide)).toBe("lp-cover");
});

test("a slide that is short of room leaves out what it does not need, and says so when asked for that", async ({
  page,
  site,
}) => {
  const view = await open(page, "example=tour");
  const room = spareRoom(await padded(view, 0));
  expect(await padded(view, room)).toContain('data-packed="muxer"');
  await expect(view.locator(".toast:visible")).toHaveCount(0);
  const html = await padded(view, room + 1);
  await expect(view.locator(".toast:visible")).toContainText("leaves out the video export");
  expect(await stepId(await settled(await inDataUrl(page, site, html)))).toBe("lp-machines");

  await page.goto(`${pathToFileURL(saved(html, "slide.html"))}#embed=0`);
  const slide = await settled(page);
  await expect(exported(slide, "mp4")).rejects.toThrow(/saved without the video export/);
  expect((await exported(slide, "pptx")).toString("latin1", 0, 2)).toBe("PK");
  await slide.getByRole("button", { name: "Export" }).click();
  await expect(slide.getByRole("button", { name: /^Video This slide was saved without/ })).toBeDisabled();
  await page.keyboard.press("Escape");
  await slide.getByRole("button", { name: "Share" }).click();
  await slide.getByRole("button", { name: "Marp" }).click();
  await slide.getByRole("button", { name: "Save roundsmith-marp.js" }).click();
  await expect(slide.getByRole("dialog")).toContainText("saved without the scripts for decks");
});

test("a slide that is too large is saved whole, with a warning beside the button", async ({ page }) => {
  const view = await open(page);
  await setDocument(view, hugeDocument());
  const document = await view.evaluate((element) => JSON.stringify(element.document));
  await view.getByRole("button", { name: "Share" }).click();
  await page.setViewportSize({ width: 390, height: 700 });
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    view.getByRole("button", { name: "Save the HTML file" }).click(),
  ]);
  await expect(view.getByRole("dialog").getByText(/is \d+ kB too large/)).toBeInViewport({ ratio: 1 });

  const html = readFileSync(await download.path(), "utf8");
  expect([spareRoom(html) < 0, html.includes('data-packed="muxer"')]).toEqual([true, true]);
  await page.goto(pathToFileURL(saved(html, "slide.html")).href);
  expect(
    (await (await settled(page)).evaluate((element) => JSON.stringify(element.document))) === document,
  ).toBe(true);
});
