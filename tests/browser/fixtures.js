// Import `test` and `expect` from here: a test then fails on an uncaught error or a network request.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import { test as base, expect } from "@playwright/test";

export { expect };

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const dist = (name) => join(root, "dist", name);

/** The one-file page on file://, as after a double click. */
export const pageUrl = (fragment = "") =>
  pathToFileURL(dist("roundsmith.html")).href + (fragment && `#${fragment}`);

/** A text as the `doc` of a link. */
export const packed = (text) => `1.${deflateSync(text).toString("base64url")}`;

/** The document of tests/cases/NAME.json. */
export const caseDocument = (name) =>
  JSON.parse(readFileSync(join(root, "tests/cases", `${name}.json`), "utf8")).document;

/** The first element of a page or frame, once it has loaded, solved and stopped moving. */
export async function settled(scope) {
  const view = scope.locator("roundsmith-view").first();
  await view.evaluate(async (element) => {
    await customElements.whenDefined("roundsmith-view");
    await element.settled();
  });
  return view;
}

export async function open(page, fragment = "example=opening") {
  await page.goto(pageUrl(fragment));
  return settled(page);
}

export const ids = (view) => view.evaluate(({ steps }) => steps.map(({ id }) => id));
export const stepId = (view) => view.evaluate((element) => element.steps[element.step]?.id);

/** The stage's pixels, for comparing frames. */
export const picture = (view) => view.locator("canvas[part=stage]").evaluate((canvas) => canvas.toDataURL());

const TYPES = { ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".css": "text/css" };

export const test = base.extend({
  calm: [
    async ({ context }, use) => {
      const faults = [];
      context.on("weberror", (event) => faults.push(event.error().stack ?? String(event.error())));
      context.on("request", (request) => {
        if (!/^(file:|data:|blob:|about:|http:\/\/127\.0\.0\.1:)/.test(request.url()))
          faults.push(request.url());
      });
      await use();
      expect(faults, "uncaught errors and network requests").toEqual([]);
    },
    { auto: true },
  ],

  /**
   * A static host on loopback with dist/ under /a/b/. `site.page(html, headers)` adds a page beside
   * those files and gives its address; `site.requests` lists the paths that were asked for.
   */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  site: async ({}, use) => {
    const pages = new Map();
    const requests = [];
    const server = createServer((request, response) => {
      const { pathname } = new URL(request.url, "http://127.0.0.1");
      requests.push(pathname);
      const name = pathname.replace(/^\/a\/b\//, "").replace(/(^|\/)$/, "$1index.html");
      const added = pages.get(name);
      if (!pathname.startsWith("/a/b/") || !(added || existsSync(dist(name))))
        return response.writeHead(404).end();
      response.writeHead(200, { "content-type": TYPES[extname(name)] ?? "text/plain", ...added?.headers });
      response.end(added?.html ?? readFileSync(dist(name)));
    });
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    const url = (name = "") => `http://127.0.0.1:${server.address().port}/a/b/${name}`;
    const page = (html, headers) => {
      const name = `page-${pages.size}.html`;
      pages.set(name, { html, headers });
      return url(name);
    };
    await use({ url, page, requests });
    server.close();
    server.closeAllConnections();
  },
});

export const goTo = (view, step, options = { animate: false }) =>
  view.evaluate(
    (element, [step, options]) => {
      element.goTo(step, options);
      return element.settled();
    },
    [step, options],
  );

export const setDocument = (view, document) =>
  view.evaluate((element, text) => {
    element.document = JSON.parse(text);
    return element.settled();
  }, JSON.stringify(document));

export const sizes = (view) => view.evaluate((element) => element.document.jobs.map((job) => job.size));
export const lpValue = (view) =>
  view.evaluate((element) => element.settled().then(() => element.report.lp.value));
export const handle = (view, job) => view.getByRole("slider", { name: `Size of job ${job}`, exact: true });

export async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Drags with the real mouse, and gives where it was let go. */
export async function drag(page, locator, dx, dy) {
  const { x, y } = await centre(locator);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 6 });
  await page.mouse.up();
  return { x: x + dx, y: y + dy };
}

/** How many colours the stage has; an empty one has 1. */
export const colours = (view) =>
  view.locator("canvas[part=stage]").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return new Set(new Uint32Array(data.buffer)).size;
  });

export async function exported(view, format, range) {
  const address = await view.evaluate(
    async (element, [format, range]) => {
      const reader = new FileReader();
      reader.readAsDataURL(await element.export(format, range));
      await new Promise((resolve) => reader.addEventListener("load", resolve));
      return reader.result;
    },
    [format, range],
  );
  return Buffer.from(address.split(",")[1], "base64");
}

export const AWKWARD = {
  title: "</title><script>alert(1)</script>",
  machines: ["Größe", "<b>&amp;"],
  jobs: [
    { name: "<img src=x onerror=alert(1)>", size: 5 },
    { name: "__proto__", size: 4 },
    { name: "(a\\b)", size: 3 },
  ],
};

/** Opens a page of this markup, followed by the element's script. Gives its elements, none of them asked. */
export async function embed(page, site, body) {
  await page.goto(
    site.page(`<!doctype html><meta charset="utf-8">${body}<script src="roundsmith-view.js"></script>`),
  );
  return page.locator("roundsmith-view").all();
}

export async function press(page, key) {
  await page.keyboard.press(key);
  await settled(page);
}

/** Posts the calls that `watchWorkers` has held back, and holds no more. */
export function releaseCalls(page) {
  return page.evaluate(() => {
    holding.length = 0;
    for (const post of held.splice(0)) post();
  });
}

/**
 * For `addInitScript`. `window.calls` lists the names of the calls posted to workers, and `window.most` is
 * the most workers that were alive at once. Calls named in `window.holding` wait in `window.held`.
 */
export function watchWorkers() {
  Object.assign(window, { calls: [], most: 0, holding: [], held: [] });
  const alive = new Set();
  window.Worker = class extends Worker {
    constructor(address) {
      super(window.spoil?.() ?? address);
      window.most = Math.max(window.most, alive.add(this).size);
    }
    terminate() {
      alive.delete(this);
      super.terminate();
    }
    postMessage(message) {
      if (message.name) window.calls.push(message.name);
      if (window.holding.includes(message.name)) window.held.push(() => super.postMessage(message));
      else super.postMessage(message);
    }
  };
}

export const callsOf = (page, name) =>
  page.evaluate((name) => calls.filter((call) => call === name).length, name);

/** A finger on the screen, which can stop in the middle of a stroke. */
export async function touch(page) {
  const session = await page.context().newCDPSession(page);
  const send = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  return {
    down: (at) => send("touchStart", at),
    move: (at) => send("touchMove", at),
    up: () => send("touchEnd"),
    cancel: () => send("touchCancel"),
  };
}
