// The element and the page inside somebody else's site.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import {
  centre,
  dist,
  embed,
  expect,
  handle,
  open,
  root,
  settled,
  sizes,
  stepId,
  test,
  touch,
} from "./fixtures.js";

const LISTENER = `<script>keys = [];
  for (const type of ["keydown", "keyup"]) document.addEventListener(type, ({ key }) => keys.push(key))</script>`;
const LONG = '<div style="height: 3000px"></div>';
const SIZE = 'style="width: 900px; height: 600px"';

for (const [name, markup] of Object.entries({
  element: (params) => `<roundsmith-view embed ${params.replace("&", " ")} ${SIZE}></roundsmith-view>`,
  frame: (params) => `<iframe src="roundsmith.html#embed=1&${params}" ${SIZE}></iframe>`,
})) {
  const pressIn = async (page, site, body, keys) => {
    await embed(page, site, LISTENER + body);
    const view = await settled(name === "frame" ? page.frameLocator("iframe") : page);
    await view.click({ position: { x: 400, y: 3 } });
    for (const key of keys) await page.keyboard.press(key);
    return [...new Set(await page.evaluate(() => window.keys))];
  };
  const [story, exercise] = [markup("from=lp-cover&to=lp-cover"), markup("practice=buckets")];

  test(`a site hears no key from the ${name}, and a deck hears those that are left`, async ({
    page,
    site,
  }) => {
    const keys = ["ArrowLeft", "ArrowLeft", "ArrowRight", "ArrowRight", "s", "PageUp"];
    expect(await pressIn(page, site, story + LONG, keys)).toEqual([]);
    expect(await pressIn(page, site, exercise + LONG, ["n", "p", ...keys])).toEqual([]);
    expect(await pressIn(page, site, story, keys)).toEqual(["PageUp"]);
    expect(
      await pressIn(page, site, `<div data-roundsmith-deck>${story}</div>`, ["s", "ArrowRight"]),
    ).toEqual(["s", "ArrowRight"]);
  });
}

const isDark = (view) => () => view.locator(".app").evaluate((app) => app.matches(".dark"));

test("the automatic theme follows the host’s color-scheme as it changes, and else the system’s", async ({
  page,
  site,
}) => {
  const [view, pinned] = await embed(
    page,
    site,
    '<roundsmith-view embed></roundsmith-view><roundsmith-view embed theme="light"></roundsmith-view><iframe src="roundsmith.html"></iframe>',
  );
  const framed = await settled(page.frameLocator("iframe"));
  await settled(page);
  for (const [system, scheme, dark] of [
    ["light", "dark", true],
    ["light", "light dark", false],
    ["dark", "light dark", true],
    ["dark", "only light", false],
    ["dark", "normal", true],
  ]) {
    await page.emulateMedia({ colorScheme: system });
    await page.evaluate((scheme) => (document.body.style.colorScheme = scheme), scheme);
    for (const it of [view, framed])
      await expect.poll(isDark(it), `${scheme} on a ${system} system`).toBe(dark);
  }
  expect(await isDark(pinned)()).toBe(false);
});

test("under Dark Reader the page takes its own dark theme, and every bar keeps its colour", async ({
  page,
}) => {
  const colours = (view) =>
    view.locator(".bar, .side").evaluateAll((all) => all.map((it) => getComputedStyle(it).backgroundColor));
  const own = await colours(await open(page, "example=tour&theme=dark"));
  const view = await open(page, "example=tour");
  await page.addScriptTag({ path: join(root, "node_modules/darkreader/darkreader.js") });
  await page.evaluate(() => DarkReader.enable({}));
  await expect.poll(isDark(view)).toBe(true);
  await expect(view.locator(".well").first()).toBeVisible();
  expect(await colours(view)).toEqual(own);
});

test("every attribute has a property that reflects it", async ({ page, site }) => {
  const early =
    '<script>Object.assign(document.querySelector("roundsmith-view"), { example: "gap", embed: true, step: undefined })</script>';
  const [view] = await embed(page, site, `<roundsmith-view></roundsmith-view>${early}`);
  await settled(page);
  expect(await stepId(view)).toBe("gap-graph");
  const { missing, pairs } = await view.evaluate(({ constructor: View }) => {
    const element = new View();
    const reflect = ([name, value]) => [
      Object.assign(element, { [name]: value }).getAttribute(name),
      element[name],
    ];
    const values = [
      ["why", true],
      ["why", false],
      ["why", ""],
      ["why", "0"],
      ["editor", false],
      ["editor", undefined],
      ["embed", "present"],
      ["embed", null],
      ["seed", 7],
      ["speed", undefined],
      ["from", "lp"],
      ["from", ""],
    ];
    return {
      missing: [...View.observedAttributes, "page"].filter((name) => !(name in element)),
      pairs: values.map(reflect),
    };
  });
  expect(missing).toEqual([]);
  expect(pairs).toEqual([
    ["", true],
    [null, false],
    ["", true],
    ["0", false],
    ["0", false],
    [null, true],
    ["present", "present"],
    [null, false],
    ["7", 7],
    [null, 1],
    ["lp", "lp"],
    [null, ""],
  ]);
});

test("a script that sets the same document object again goes back to it", async ({ page, site }) => {
  const [view] = await embed(
    page,
    site,
    "<roundsmith-view></roundsmith-view><script>original = { machines: 2, jobs: [5, 4] }</script>",
  );
  const reset = () => view.evaluate((element) => Object.assign(element, { document: original }).settled());
  await reset();
  await handle(view, "J1").press("ArrowUp");
  expect(await sizes(view)).not.toEqual([5, 4]);
  await reset();
  expect(await sizes(view)).toEqual([5, 4]);
});

test("in React 19 an inline document keeps its edits, and undefined and false mean what they should", async ({
  page,
  site,
}) => {
  const contents = `import { useState } from "react";
    import { createRoot } from "react-dom/client";
    window.errors = [];
    function App() {
      const [{ first = 5, ...props }, setProps] = useState({});
      const [reports, setReports] = useState(0);
      window.setProps = setProps;
      return <div><output>{reports}</output><roundsmith-view embed step={undefined} why={false}
        document={{ machines: 2, jobs: [first, 4, 3] }} {...props}
        onreport={() => setReports((count) => count + 1)} onerror={({ detail }) => errors.push(detail.message)} /></div>;
    }
    createRoot(document.querySelector("main")).render(<App />);`;
  const options = {
    stdin: { contents, loader: "jsx", resolveDir: root },
    jsx: "automatic",
    bundle: true,
    minify: true,
    write: false,
  };
  const app = site.page(buildSync(options).outputFiles[0].text);
  await page.goto(
    site.page(
      `<!doctype html><main></main><script src="roundsmith-view.js"></script><script src="${app}"></script>`,
    ),
  );
  const view = await settled(page);
  const render = (props) => page.evaluate((props) => setProps(props), props);
  await expect(page.locator("output")).toHaveText("1");
  await handle(view, "J1").press("ArrowUp");
  await expect(page.locator("output")).toHaveText("2");
  const edited = await sizes(await settled(page));
  expect(edited[0]).toBeGreaterThan(5);

  await render({ editor: false, step: "lp-focus" });
  await expect(handle(view, "J1")).toBeHidden();
  await render({});
  await expect(handle(view, "J1")).toBeVisible();
  expect([await sizes(view), await stepId(view)]).toEqual([edited, "lp-focus"]);
  await render({ first: 9 });
  await expect.poll(() => sizes(view)).toEqual([9, 4, 3]);
  await render({ document: undefined });
  await expect.poll(() => sizes(view)).toHaveLength(8);
  expect(await page.evaluate(() => errors)).toEqual([]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });
  for (const markup of [
    "<roundsmith-view embed SIZE></roundsmith-view>",
    '<iframe src="roundsmith.html#embed=1" sandbox="allow-scripts" SIZE></iframe>',
  ]) {
    test(`a swipe from an edge of ${markup.includes("iframe") ? "a frame" : "an element"} scrolls, and a finger that rests first drags`, async ({
      page,
      site,
    }) => {
      const head = '<meta name="viewport" content="width=device-width"><div style="height: 120px"></div>';
      await embed(page, site, head + markup.replace("SIZE", 'style="width: 100%; height: 440px"') + LONG);
      const view = await settled(markup.includes("iframe") ? page.frameLocator("iframe") : page);
      const [finger, before] = [await touch(page), await sizes(view)];
      const swipe = async (rest) => {
        const { x, y } = await centre(view.locator(".edge").first());
        await finger.down({ x, y });
        await rest();
        for (const by of [20, 40, 60]) await finger.move({ x: x + 2, y: y - by });
        await finger.up();
      };
      await swipe(() => expect(view.locator(".edges")).toHaveClass(/held/));
      const dragged = await sizes(
        await settled(markup.includes("iframe") ? page.frameLocator("iframe") : page),
      );
      expect(dragged).not.toEqual(before);
      expect(await page.evaluate(() => scrollY)).toBe(0);

      // On a busy machine the first move could come after the time of a hold.
      await view.evaluate(() => (window.setTimeout = () => 0));
      await swipe(() => {});
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(20);
      expect(await sizes(view)).toEqual(dragged);
    });
  }
});

test("the course site’s snippet keeps a height without aspect-ratio, and Slidev’s loop names no absolute path", async ({
  page,
}) => {
  const view = await open(page, "example=tour&theme=dark");
  const snippet = async (name) => {
    await view.getByRole("button", { name, exact: true }).click();
    return view.getByRole("textbox", { name: "Snippet" }).inputValue();
  };
  await view.getByRole("button", { name: "Share" }).click();
  const frames = [await snippet("iframe"), await snippet("Course site")];
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    view.getByRole("button", { name: /^Save/ }).click(),
  ]);
  expect(readFileSync(await download.path(), "utf8").match(/<roundsmith-view [^>]*>/)[0]).not.toContain(
    "theme",
  );
  await view.getByRole("checkbox", { name: "Play in a loop" }).check();
  expect(await snippet("Slidev")).toMatch(/<Roundsmith src="roundsmith-[\w-]+\.html" loop \/>$/);

  await page.setContent(frames.join("").replace(/aspect-ratio:.*?;|src=".*?"/g, ""));
  expect(await page.locator("iframe").evaluateAll((all) => all.map((it) => it.offsetHeight))).toEqual([
    480, 480,
  ]);
});

test("the styles have Safari’s prefix wherever they turn selection off", () => {
  const script = readFileSync(dist("roundsmith-view.js"), "utf8");
  const [prefixed, plain] = [/-webkit-user-select: ?none/g, /[^-]user-select: ?none/g].map(
    (it) => script.match(it).length,
  );
  expect([prefixed, prefixed >= 5]).toEqual([plain, true]);
});
