// The still picture that a file shows before any script has run.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { AWKWARD, expect, exported, open, pageUrl, setDocument, settled, test } from "./fixtures.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const still = (page) => page.locator("#roundsmith-first-picture");

/** The share of the stage's pixels that differ clearly between the file without scripts and the running one. */
async function change(browser, address, options, shift = 0) {
  const [without, running] = [
    await browser.newPage({ ...options, javaScriptEnabled: false }),
    await browser.newPage({ ...options, reducedMotion: "reduce" }),
  ];
  for (const page of [without, running]) await page.goto(address);
  await settled(running);
  await expect(still(running)).toHaveCount(0);
  await expect(without.getByText("download this file and open it in a browser")).toBeVisible();
  await running.locator(".hint").evaluate((hint) => hint.remove());
  const clip = await running.locator("canvas[part=stage]").boundingBox();
  const shots = [
    await without.screenshot({ clip: { ...clip, y: clip.y + shift } }),
    await running.screenshot({ clip }),
  ];
  const share = await running.evaluate(
    async (shots) => {
      const pixels = async (bytes) => {
        const image = await createImageBitmap(new Blob([Uint8Array.fromBase64(bytes)]));
        const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
        context.drawImage(image, 0, 0);
        return context.getImageData(0, 0, image.width, image.height).data;
      };
      const [a, b] = await Promise.all(shots.map(pixels));
      return (4 * a.filter((red, at) => at % 4 === 0 && Math.abs(red - b[at]) > 100).length) / a.length;
    },
    shots.map((shot) => shot.toString("base64")),
  );
  await Promise.all([without.close(), running.close()]);
  return share;
}

/** The controls over the stage differ by less than this, and a picture that is two pixels off by more. */
const UNNOTICED = 0.012;

test("the page's overview is replaced without a jump, in any window and either theme", async ({
  browser,
}) => {
  for (const [width, height, colorScheme] of [
    [1366, 650, "light"],
    [1440, 900, "dark"],
    [1024, 768, "light"],
    [390, 664, "dark"],
  ])
    expect(
      await change(browser, pageUrl(), { viewport: { width, height }, colorScheme }),
      `${width}`,
    ).toBeLessThan(UNNOTICED);
  const viewport = { width: 1366, height: 650 };
  expect(await change(browser, pageUrl(), { viewport }, 2)).toBeGreaterThan(UNNOTICED);
});

test("a saved slide carries its own first step, with users' text as text", async ({
  page,
  browser,
}, info) => {
  const save = async (view, options) => {
    writeFileSync(info.outputPath("slide.html"), await exported(view, "html", options));
    return pathToFileURL(info.outputPath("slide.html")).href;
  };
  const view = await open(page, "example=tour&embed=1&theme=dark");
  for (const [from, params, width, height] of [
    ["overview", {}, 1280, 720],
    ["liquify", {}, 1024, 768],
    ["buckets", { editor: "0" }, 960, 540],
  ]) {
    const address = await save(view, { from, to: "proof", params });
    expect(await change(browser, address, { viewport: { width, height } }), from).toBeLessThan(UNNOTICED);
  }

  await setDocument(view, AWKWARD);
  const without = await browser.newPage({ javaScriptEnabled: false });
  await without.goto(await save(view, { from: "overview" }));
  await expect(still(without).locator("svg:visible").getByText("<b>&amp;")).toBeVisible();
  await expect(without.locator("img, b")).toHaveCount(0);
  await without.close();
});

test("it never shows for a link to another picture", async ({ page }) => {
  await page.addInitScript(() => {
    window.shown = false;
    const look = () => {
      window.shown ||= [...document.querySelectorAll("svg")].some((svg) => svg.checkVisibility());
    };
    new MutationObserver(look).observe(document, { childList: true, subtree: true });
  });
  for (const [fragment, shown] of [
    ["", true],
    ["example=gap", false],
  ]) {
    await page.goto("about:blank");
    await open(page, fragment);
    expect(await page.evaluate("shown")).toBe(shown);
  }
});
