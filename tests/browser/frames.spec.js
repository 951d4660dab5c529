// The places that a page is put in. The fixtures fail any test that reaches for the network.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { dist, expect, exported, handle, lpValue, open, settled, stepId, test } from "./fixtures.js";

// The LP's value where an empty address opens the tour, and where an embed opens the first example.
const TOUR = "3559/3";
const OPENING = "1315";

async function works(scope, value) {
  const view = await settled(scope);
  expect(await lpValue(view)).toBe(value);
  await handle(view, "A").press("ArrowDown");
  expect(await lpValue(view)).not.toBe(value);
  // Outside a frame the tour opens on its overview, which stands before the first step.
  if (value === TOUR && "mainFrame" in scope) await handle(view, "A").press("PageDown");
  await handle(view, "A").press("PageDown");
  expect(await stepId(view)).toBe("problem-schedule");
  expect((await exported(view, "pdf", { to: "problem" })).toString("latin1", 0, 5)).toBe("%PDF-");
  expect((await exported(view, "html")).length).toBeGreaterThan(400_000);
}

const whole = () => readFileSync(dist("roundsmith.html"), "utf8");

test("from a double click, offline", async ({ page, context }) => {
  await context.setOffline(true);
  await open(page, "");
  await works(page, TOUR);
});

test("served from a folder of a static host", async ({ page, site }) => {
  await page.goto(site.url());
  await works(page, TOUR);
  expect(site.requests).toEqual(["/a/b/", "/a/b/roundsmith-view.js"]);
});

const FRAMES = {
  // Only a slide is sure to fit.
  data: async (page) =>
    `src="data:text/html,${encodeURIComponent(await exported(await open(page, "embed=1"), "html"))}"`,
  srcdoc: () => `srcdoc="${whole().replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`,
  sandboxed: () => 'sandbox="allow-scripts" src="roundsmith.html#embed=1"',
};
for (const [kind, source] of Object.entries(FRAMES)) {
  test(`in a ${kind} frame`, async ({ page, site }) => {
    await page.goto(site.page(`<iframe width="1280" height="720" ${await source(page)}></iframe>`));
    await works(page.frameLocator("iframe"), kind === "srcdoc" ? TOUR : OPENING);
  });
}

test("under a content security policy that forbids workers", async ({ page, site }) => {
  const policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'none'";
  const html = '<roundsmith-view></roundsmith-view><script src="roundsmith-view.js"></script>';
  await page.goto(site.page(html, { "content-security-policy": policy }));
  await works(page, OPENING);
  expect(page.workers()).toEqual([]);
});

for (const allowed of ["'unsafe-inline'", "'nonce-abc'"]) {
  test(`the one-file page under a policy that allows ${allowed} and no eval`, async ({ page, site }) => {
    const policy = `default-src 'none'; script-src ${allowed} 'wasm-unsafe-eval'; style-src 'unsafe-inline'`;
    const html = whole().replace("<script>", '<script nonce="abc">');
    await page.goto(site.page(html, { "content-security-policy": policy }));
    await works(page, TOUR);
  });
}

test("the one-file page says so if its packed script is refused or damaged", async ({ page, site }) => {
  const hash = createHash("sha256")
    .update(whole().match(/<script>(.*)<\/script>/s)[1])
    .digest("base64");
  await page.goto(
    site.page(whole(), { "content-security-policy": `script-src 'sha256-${hash}' 'wasm-unsafe-eval'` }),
  );
  await expect(page.locator("roundsmith-view")).toContainText(
    "could not start: the browser refused its script",
  );
  await page.goto(site.page(whole().replace(/(data-packed="script">.{400}).{400}/, "$1")));
  await expect(page.locator("roundsmith-view")).toContainText("Roundsmith could not start");
});

test("the one-file page defines the element for a script that follows it", async ({ page, site }) => {
  await page.goto(site.page(`${whole()}<script>defined = !!customElements.get("roundsmith-view")</script>`));
  expect(await page.evaluate(() => defined)).toBe(true);
});

test("a message that arrives while the script is still packed is obeyed", async ({ page, site }) => {
  await page.addInitScript(() => {
    const posted = new Promise((resolve) => addEventListener("message", () => setTimeout(resolve)));
    const { read } = ReadableStreamDefaultReader.prototype;
    ReadableStreamDefaultReader.prototype.read = function () {
      return posted.then(() => read.call(this));
    };
  });
  await page.goto(site.page('<iframe width="960" height="720" src="roundsmith.html#embed=1"></iframe>'));
  expect(await page.evaluate(() => frames[0].customElements.get("roundsmith-view"))).toBeUndefined();
  await page.evaluate(() => frames[0].postMessage({ roundsmith: "goTo", step: "grow" }, "*"));
  expect(await stepId(await settled(page.frameLocator("iframe")))).toBe("grow");
});

test("a framing page steps it by messages", async ({ page, site }) => {
  await page.goto(site.page('<iframe width="960" height="720" src="roundsmith.html#embed=1"></iframe>'));
  await page.evaluate(() => frames[0].postMessage({ roundsmith: "goTo", step: "grow" }, "*"));
  const view = await settled(page.frameLocator("iframe"));
  await expect.poll(() => stepId(view)).toBe("grow");
});
