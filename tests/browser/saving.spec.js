// A file that is being saved is not dropped, and what is said about it is true.
import { embed, expect, exported, open, settled, test } from "./fixtures.js";

const press = (view, name) => view.getByRole("button", { name, exact: true }).click();
const card = (view, name) => view.getByRole("button", { name: new RegExp(`^${name}`) });

/** Makes the encoder hold its frames until `resume()` is called. */
function stallEncoder() {
  const { encode } = VideoEncoder.prototype;
  const held = [];
  const size = Object.getOwnPropertyDescriptor(VideoEncoder.prototype, "encodeQueueSize");
  Object.defineProperty(VideoEncoder.prototype, "encodeQueueSize", { get: () => held.length });
  VideoEncoder.prototype.encode = function (frame, options) {
    window.encoder = this;
    window.isStalled = held.push([frame.clone(), options]) === 3;
  };
  window.resume = () => {
    Object.defineProperties(VideoEncoder.prototype, { encodeQueueSize: size, encode: { value: encode } });
    for (const [frame, options] of held) encoder.encode(frame, options);
  };
}

async function startStalledVideo(page) {
  const view = await open(page, "example=gap&step=lp");
  await page.evaluate(stallEncoder);
  await press(view, "Export");
  await view.getByRole("combobox", { name: "To step" }).selectOption({ index: 1 });
  await card(view, "Video").click();
  await page.waitForFunction(() => window.isStalled);
  return view;
}

test("an export goes on beside another, and after a click beside its dialog", async ({ page }) => {
  const saved = [];
  page.on("download", (download) => saved.push(download.suggestedFilename().split(".")[1]));
  const view = await startStalledVideo(page);
  await card(view, "SVG").dblclick();
  await expect(view.getByRole("dialog")).toContainText("has gone to your downloads");
  await page.mouse.click(5, 5);
  await expect(view.getByRole("dialog")).toHaveCount(0);
  await expect(view.getByRole("progressbar", { name: /mp4$/ })).toBeVisible();
  expect(await page.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true })))).toBe(
    false,
  );
  await page.evaluate(() => resume());
  await expect(view.getByText(/mp4 .* has gone to your downloads/)).toBeVisible();
  await expect.poll(() => saved).toEqual(["svg", "mp4"]);
  expect(await page.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true })))).toBe(
    true,
  );
});

test("a stalled encoder can be cancelled, and left alone it ends in an error", async ({ page }) => {
  await page.clock.install();
  const view = await startStalledVideo(page);
  await press(view, "Cancel");
  await expect(view.getByRole("dialog")).toContainText("The export was cancelled.");
  expect(await page.evaluate(() => encoder.state)).toBe("closed");

  await page.evaluate(stallEncoder);
  await page.evaluate(() => (window.isStalled = false));
  await card(view, "Video").click();
  await page.waitForFunction(() => window.isStalled);
  await page.clock.fastForward(21_000);
  await expect(view.getByRole("dialog")).toContainText("it did nothing for 20 seconds");
});

test("different slides get different names, and the snippet names the file that is saved", async ({
  page,
}) => {
  const view = await open(page, "example=tour&step=lp");
  const names = [];
  const record = async () =>
    names.push((await view.getByRole("textbox", { name: "Snippet" }).inputValue()).match(/src="(.*?)"/)[1]);
  await press(view, "Share");
  await record();
  const to = view.getByRole("combobox", { name: "To step" });
  const last = await to.evaluate((select) => select.selectedIndex);
  for (const index of [last - 1, last - 2]) {
    await to.selectOption({ index });
    await record();
  }
  for (const name of ["Dark", "Play in a loop"]) {
    await view.getByRole("checkbox", { name }).check();
    await record();
  }
  await open(page, "example=tour&step=lp&machine=M2");
  await page.keyboard.press("Escape");
  await press(view, "Share");
  await record();
  expect([names[0], new Set(names).size]).toEqual(["roundsmith-tour-lp.html", names.length]);
  const [download] = await Promise.all([page.waitForEvent("download"), press(view, "Save the HTML file")]);
  expect(download.suggestedFilename()).toBe(names.at(-1));
});

test("a message shows in the open dialog, and an older one waits for it to close", async ({ page }) => {
  const view = await open(page, "example=gap&nonsense=1");
  await press(view, "Share");
  await expect(view.getByText("This link is damaged")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(view.getByText("This link is damaged")).toBeVisible();
  await press(view, "Export");
  await view.evaluate((element) => {
    element.document = { machines: ["機械"], jobs: [1, 2] };
  });
  await exported(view, "pdf", { to: "problem-jobs" });
  await expect(view.getByRole("dialog").getByText("The PDF’s font lacks")).toBeInViewport();
});

for (const [sandbox, said, count] of [
  ["allow-same-origin", /was not saved.*forbids downloads/, 0],
  ["", /is ready.*If no download has started/, 0],
  ["allow-same-origin allow-downloads", /has gone to your downloads/, 1],
]) {
  test(`in a sandbox with “${sandbox}” the outcome is told truly`, async ({ page, site }) => {
    const downloads = [];
    page.on("download", (download) => downloads.push(download));
    await embed(
      page,
      site,
      `<iframe sandbox="allow-scripts ${sandbox}" width="1200" height="700" src="roundsmith.html"></iframe>`,
    );
    const view = await settled(page.frameLocator("iframe"));
    await press(view, "Export");
    await card(view, "JSON").click();
    await expect(view.locator(".saving")).toHaveText(said);
    await expect.poll(() => downloads.length).toBe(count);
  });
}

test("a frame is blamed for the lack of full screen only if it is the cause", async ({ page, site }) => {
  await embed(
    page,
    site,
    '<iframe allow="fullscreen \'none\'" width="960" height="540" src="roundsmith.html#embed=1"></iframe>',
  );
  const view = await settled(page.frameLocator("iframe"));
  await view.locator(".stage").press("f");
  await expect(view.locator(".toasts")).toContainText("The page around this frame");
  await view.evaluate(() => {
    delete Element.prototype.requestFullscreen;
    delete Document.prototype.fullscreenEnabled;
  });
  await view.locator(".stage").press("f");
  await expect(view.locator(".toasts")).toContainText("This browser has no full screen");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 664 } });
  test("the outcome is not hidden by the panel that saved the file", async ({ page }) => {
    const view = await open(page, "example=tour");
    for (const name of ["Contents", "My talk", "Add this page", "Save as JSON"])
      await card(view, name).first().click();
    await view.locator(".saving").getByRole("button", { name: "Dismiss" }).click({ timeout: 5000 });
    await expect(view.locator(".saving")).toBeEmpty();
  });
});
