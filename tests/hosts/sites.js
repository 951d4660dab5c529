// Runs the element and Share's snippets in the course-site generators that are installed. See docs/architecture.md.
// Usage: node tests/hosts/sites.js
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium, expect } from "@playwright/test";
import { context } from "esbuild";
import { launchOptions } from "../../scripts/chromium.mjs";
import { dist, settled, stepId } from "../browser/fixtures.js";
import { share } from "../browser/sharing.js";

/** `up` leads from the built page to the folder of its source. `next` is the site's key for its next page. */
const SITES = {
  mdBook: {
    program: "mdbook",
    files: {
      "book.toml": '[book]\ntitle = "Course"\n[build]\nbuild-dir = "site"',
      "src/SUMMARY.md": "- [Start](index.md)\n- [Week](week.md)\n- [Later](zeta.md)",
    },
    sources: "src",
    path: "week.html",
    up: "",
    next: "ArrowRight",
    async turnDark(page) {
      await page.getByRole("button", { name: "Change theme" }).click();
      await page.getByRole("menuitem", { name: "Navy" }).click();
    },
  },
  "MkDocs-Material": {
    program: "mkdocs",
    files: {
      "mkdocs.yml": `site_name: Course
theme:
  name: material
  font: false
  palette:
    - { scheme: default, toggle: { icon: material/brightness-7, name: Dark } }
    - { scheme: slate, toggle: { icon: material/brightness-4, name: Light } }`,
    },
    sources: "docs",
    path: "week/",
    up: "../",
    next: "n",
    turnDark: (page) => page.locator('label[title="Dark"]').click(),
  },
};

async function buildSite(page, { program, files, sources, up }, folder) {
  mkdirSync(join(folder, sources));
  const snippet = await share(page, "example=tour&step=lp", "Course site", join(folder, sources));
  cpSync(dist("roundsmith-view.js"), join(folder, sources, "roundsmith-view.js"));
  const week = [
    "# Week",
    snippet.replace('src="', `src="${up}`),
    '<div><roundsmith-view embed example="tour" from="lp" to="lp"></roundsmith-view></div>',
    '<div><roundsmith-view embed practice="buckets" style="height: 640px"></roundsmith-view></div>',
    `<script src="${up}roundsmith-view.js"></script>`,
  ];
  const pages = { "index.md": "# Start", "week.md": week.join("\n\n"), "zeta.md": "# Later" };
  for (const [name, text] of Object.entries(pages)) writeFileSync(join(folder, sources, name), text);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  execFileSync(program, ["build"], { cwd: folder, stdio: "ignore" });
}

async function useSite(page, site, address) {
  await page.goto(address);
  const views = [
    await settled(page.frameLocator("iframe")),
    ...(await page.locator("roundsmith-view").all()),
  ];
  for (const view of views) {
    await view.evaluate((element) => element.settled());
    await view.click({ position: { x: 300, y: 3 } });
    for (const key of [..."nps/", "ArrowLeft", "ArrowLeft", ...Array(5).fill("ArrowRight")])
      await page.keyboard.press(key);
    await page.waitForTimeout(500);
    expect(page.url()).toBe(address);
    await expect(view.locator(".app")).not.toHaveClass(/dark/);
  }
  expect([await stepId(views[0]), await stepId(views[1])]).toEqual(["lp-focus", "lp-focus"]);
  await site.turnDark(page);
  for (const view of views) {
    await view.scrollIntoViewIfNeeded();
    await expect(view.locator(".app")).toHaveClass(/dark/);
  }
  // Outside our views, the site's own key still works.
  await page
    .getByRole("heading", { name: "Week" })
    .first()
    .click({ position: { x: 300, y: 5 } });
  await page.keyboard.press(site.next);
  await expect(page).toHaveURL(/zeta/);
}

const work = mkdtempSync(join(tmpdir(), "roundsmith-"));
const browser = await chromium.launch(launchOptions);
for (const [name, site] of Object.entries(SITES)) {
  if (spawnSync("which", [site.program]).status !== 0) {
    console.log(`${name}: not run, since ${site.program} is missing`);
    continue;
  }
  const [folder, page, server] = [
    mkdtempSync(join(work, "site-")),
    await browser.newPage(),
    await context({}),
  ];
  await buildSite(page, site, folder);
  const { port } = await server.serve({ servedir: join(folder, "site"), host: "127.0.0.1", port: 0 });
  const fault = await useSite(page, site, `http://127.0.0.1:${port}/${site.path}`).catch(String);
  console.log(`${name}: ${fault ?? "passed"}`);
  if (fault) process.exitCode = 1;
  await server.dispose();
}
await browser.close();
rmSync(work, { recursive: true });
