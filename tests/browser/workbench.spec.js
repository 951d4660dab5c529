// The workbench in the page, and what can be taken away from it.
import { readFileSync } from "node:fs";
import axe from "axe-core";
import { compare, experiment, search } from "../../dist/roundsmith.js";
import { checkCertificate, command, difference, jsonLines, run, saved } from "./files.js";
import {
  callsOf,
  caseDocument,
  dist,
  expect,
  exported,
  handle,
  open,
  picture,
  releaseCalls,
  setDocument,
  settled,
  test,
  watchWorkers,
} from "./fixtures.js";

const TOUR = "example=tour&step=overview";
const button = (view, name) => view.getByRole("button", { name, exact: typeof name === "string" });
const field = (view, name) => view.getByRole("textbox", { name, exact: true });
const documentOf = (view) => view.evaluate((element) => element.document);
const ended = (view, how = "Done") => expect(view.getByText(`${how} after`)).toBeVisible({ timeout: 90_000 });

async function openWorkbench(page, tab, fragment = TOUR) {
  const view = await open(page, fragment);
  await button(view, /^Workbench/).click();
  await button(view, tab).click();
  return view;
}

async function solveInstances(view, count) {
  await field(view, "Instances").fill(String(count));
  await button(view, "Solve them").click();
  await expect(view.getByRole("img", { name: new RegExp(`LP\\. ${count} instances`) })).toBeVisible();
}

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await file.path());
}

test("from nothing, the page finds what the library finds, shows it, and one undo takes it all back", async ({
  page,
}) => {
  const view = await openWorkbench(page, "Search", "example=tour&step=lp-machines&solution=vertex");
  const before = await documentOf(view);
  await view.evaluate((element) => {
    window.shown = new Set();
    element.addEventListener("report", ({ detail }) => shown.add(detail.lp.value));
  });
  await button(view, "Nothing").click();
  await field(view, "Seed").fill("5");
  await button(view, "Make it worse").dblclick();
  await ended(view);
  const found = await search({ goal: "gap", machines: 4, jobs: 6, seed: 5 });
  expect([await documentOf(view), found.value]).toEqual([found.document, "13/12"]);
  await expect(view.locator(".workbench .score")).toHaveText("13/12 ≈ 1.0833");
  await settled(page);
  expect(await page.evaluate("shown.size")).toBeGreaterThan(3);
  expect(page.url()).toContain("step=overview");
  expect(page.url()).not.toContain("solution=");

  await button(view, "Undo").click();
  expect(await documentOf(view)).toEqual(before);
  await expect(button(view, "Undo")).toHaveAttribute("aria-disabled", "true");
  await expect(view.getByText("Done after")).toBeHidden();
});

test("a search from an instance that it cannot beat changes nothing, and says so", async ({ page }) => {
  const view = await openWorkbench(page, "Search", "example=gap");
  await button(view, "Make it worse").click();
  await ended(view);
  await expect(view.getByText("None was worse.")).toBeVisible();
  await expect(button(view, "Undo")).toHaveAttribute("aria-disabled", "true");
  await button(view, "Try the next seed").click();
  await expect(field(view, "Seed")).toHaveValue("2");
  await expect(button(view, "Make it worse")).toBeFocused();
});

for (const [what, interrupt, isKept] of [
  ["Stop", (view) => button(view, "Stop").click(), true],
  ["Practice", (view) => button(view, "Practice").click(), true],
  ["a dialog", (view) => button(view, "Share").click(), true],
  ["an edit", (view) => handle(view, "A").press("ArrowUp"), false],
  ["an undo", (view) => button(view, "Undo").click(), false],
]) {
  test(`${what} ends a search, and no late record arrives`, async ({ page }) => {
    await page.addInitScript(watchWorkers);
    const view = await openWorkbench(page, "Search");
    const before = await documentOf(view);
    await button(view, "The rounding’s loss").click();
    await page.evaluate(() => {
      const hold = () => holding.push("searchAttempt");
      document.querySelector("roundsmith-view").addEventListener("report", hold, { once: true });
    });
    await button(view, "Make it worse").click();
    await page.waitForFunction("held.length > 0");
    await interrupt(view);
    const [left, calls] = [await documentOf(view), await callsOf(page, "searchAttempt")];
    await releaseCalls(page);
    await page.waitForTimeout(1500);
    expect([await documentOf(view), await callsOf(page, "searchAttempt")]).toEqual([left, calls]);
    expect(left.title).toBe(what === "an undo" ? before.title : undefined);
    if (!isKept) return;
    const { optimum } = await compare(left);
    const [top, bottom = 1] = (
      await (await settled(page)).evaluate(({ report }) => report.expectedCost)
    ).split("/");
    await expect(view.locator(".workbench .score")).toContainText((top / bottom / optimum.cost).toFixed(4));
  });
}

test("results are the same with no worker, and when pieces end out of order", async ({ page, site }) => {
  const table = command("experiment --machines 4 --jobs 8 --reach 2 --count 130 --csv").stdout;
  const html = readFileSync(dist("roundsmith.html"));
  await page.goto(site.page(html, { "content-security-policy": "worker-src 'none'" }));
  const alone = await settled(page);
  await button(alone, /^Workbench/).click();
  await button(alone, "Nothing").click();
  await button(alone, "Make it worse").click();
  const found = jsonLines(command("search --goal gap --machines 4 --jobs 6").stdout).at(-1);
  await ended(alone);
  expect(await documentOf(alone)).toEqual(found.document);
  await button(alone, "Experiment").click();
  await solveInstances(alone, 130);
  expect([page.workers(), String(await download(page, "Save the table as CSV"))]).toEqual([[], table]);

  await page.addInitScript(watchWorkers);
  const view = await openWorkbench(page, "Experiment");
  await page.evaluate(() => holding.push("trials"));
  const solving = solveInstances(view, 130);
  await page.waitForFunction("held.length === 2");
  await page.evaluate(() => {
    holding.length = 0;
    held.pop()();
  });
  await expect.poll(() => callsOf(page, "trials")).toBe(4);
  await releaseCalls(page);
  await solving;
  expect(String(await download(page, "Save the table as CSV"))).toBe(table);
});

test("a dot opens its instance, by pointer or by keys, and the plot saves", async ({ page }) => {
  const view = await openWorkbench(page, "Experiment");
  await solveInstances(view, 200);
  const trials = await experiment({ machines: 4, jobs: 8, reach: 2, count: 200 });
  const share = Math.round(trials.filter(({ fractional }) => fractional).length / 2);
  const plot = view.getByRole("img", { name: `${share}% with a fractional` });

  const box = await plot.boundingBox();
  await plot.hover({ position: { x: 0.45 * box.width, y: 0.83 * box.height } });
  const [, number] = (await plot.getAttribute("title")).match(/^Instance (\d+)/);
  await page.mouse.down();
  await page.mouse.up();
  expect(await documentOf(view)).toEqual(trials[number - 1].document);
  await expect(view.getByText(`Instance ${number} is on show`)).toBeVisible();

  const ratio = ({ listScheduling, lp }) =>
    listScheduling / lp.split("/").reduce((top, bottom) => top / bottom);
  const worst = trials.reduce((a, b) => (ratio(b) > ratio(a) ? b : a));
  await button(view, "Open the worst").press("Enter");
  await page.keyboard.press("End");
  await page.keyboard.press("Enter");
  expect(await documentOf(view)).toEqual(worst.document);

  const words = `worst ${ratio(worst).toFixed(4)}`;
  expect(String(await download(page, "Save the plot as SVG"))).toContain(words);
  expect(run("pdftotext", saved(await download(page, "Save the plot as PDF"), "plot.pdf"), "-")).toContain(
    words,
  );
  await page.evaluate(axe.source);
  for (const tab of ["Experiment", "Search"]) {
    await button(view, tab).click();
    expect((await page.evaluate(() => axe.run())).violations.map(({ id }) => id)).toEqual([]);
  }
});

test("a refusal names the limit and keeps the results, and Stop keeps those so far", async ({ page }) => {
  const view = await openWorkbench(page, "Experiment");
  await solveInstances(view, 30);
  await field(view, "Instances").fill("1,000,000");
  await page.keyboard.press("Enter");
  await expect(view.getByRole("alert").filter({ hasText: "the limit is 10000" })).toBeVisible();
  await expect(view.getByRole("img", { name: /30 instances/ })).toBeVisible();

  await field(view, "Instances").fill("10000");
  await field(view, "Jobs").fill("20");
  await page.keyboard.press("Enter");
  await expect(view.getByRole("img", { name: /LP\. [1-9].* 4 × 20/ })).toBeVisible();
  await button(view, "Stop").click();
  const [, count] = (await view.locator(".plot").getAttribute("aria-label")).match(/LP\. ([\d,]+)/);
  const rows =
    String(await download(page, "Save the table as CSV"))
      .trim()
      .split("\n").length - 1;
  expect([rows.toLocaleString("en"), rows < 10_000]).toEqual([count, true]);
});

test("on a small phone the workbench fits, and leads back to the picture", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 568 });
  const view = await openWorkbench(page, "Experiment");
  await solveInstances(view, 30);
  expect(await view.locator(".side").evaluate((side) => side.scrollWidth)).toBeLessThanOrEqual(320);
  await button(view, "Go up to the picture").click();
  expect(await page.evaluate("scrollY")).toBe(0);
});

test("the cost panel has the cheapest matching, marks it if it is not proved, and leads to its schedule", async ({
  page,
}) => {
  const view = await open(page, "talk=seminar&step=lp-machines");
  const row = view.locator(".cost.cheapest");
  await expect(row).toContainText(/Cheapest matching1191/);
  const before = await picture(view);
  await row.getByRole("button").click();
  await settled(page);
  expect(String(await exported(view, "svg"))).toMatch(
    />The cheapest matching, as a schedule<.*>cost 1191<|>cost 1191<.*>The cheapest matching, as a schedule</s,
  );
  await page.keyboard.press("Escape");
  expect(await picture(await settled(page))).toBe(before);

  const large = caseDocument("large-10x50");
  const { cheapestMatching } = await compare(large);
  expect(cheapestMatching.proved).toBe(false);
  await setDocument(view, large);
  await expect(row).toContainText(`Best matching found${cheapestMatching.cost}`);
});

test("a figure is the picture alone, the same in each format and from the command", async ({ page }) => {
  const view = await open(page, "example=tour&step=liquify&theme=light");
  const { title } = await view.evaluate(({ steps, step }) => steps[step]);
  const [svg, png, pdf] = await Promise.all(
    ["svg", "png", "pdf"].map((format) => exported(view, format, { figure: true })),
  );
  const file = saved(pdf, "figure.pdf");
  expect(String(await exported(view, "svg"))).toContain(title);
  expect(`${svg}${run("pdftotext", file, "-")}`).not.toContain(title);
  const [width, height] = String(svg)
    .match(/width="(\d+)" height="(\d+)"/)
    .slice(1)
    .map(Number);
  expect([png.readUInt32BE(16), png.readUInt32BE(20), height < 600]).toEqual([2 * width, 2 * height, true]);
  expect(run("pdfinfo", file)).toMatch(new RegExp(`Pages: +1\\n.*Page size: +${0.75 * width} x`, "s"));
  expect(await difference(page, ["png", png], ["svg+xml", svg])).toBeLessThan(3);
  expect(command("export --example tour --step liquify --figure --format svg --out -").stdout).toBe(
    String(svg),
  );

  const range = saved(await exported(view, "pdf", { figure: true, from: "lp", to: "lp" }), "range.pdf");
  expect(run("pdfinfo", range)).toMatch(/Pages: +3\n/);
  await expect(exported(view, "pptx", { figure: true })).rejects.toThrow("svg, png or pdf");
});

test("Export saves a figure that is light in any theme, and a certificate of the instance on show", async ({
  page,
}) => {
  const view = await open(page, "talk=seminar&step=gap-optimum&theme=dark");
  await button(view, "Export").click();
  expect(String(await download(page, "Figure as SVG"))).toMatch(/^<svg.*\n<rect [^>]*fill="#ffffff"/);
  const certificate = JSON.parse(await download(page, /^Certificate/));
  expect(certificate.document).toEqual(await documentOf(view));
  expect(checkCertificate(certificate)).toBe("0 Valid: the LP's optimum is 24");
});
