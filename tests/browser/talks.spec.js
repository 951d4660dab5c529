// Playing talks: the element's interface, links, the built-in talks and the exports.
import { difference, output, readPptx, run, saved } from "./files.js";
import {
  callsOf,
  drag,
  embed,
  expect,
  exported,
  goTo,
  handle,
  open,
  packed,
  pageUrl,
  picture,
  press,
  releaseCalls,
  settled,
  sizes,
  test,
  watchWorkers,
} from "./fixtures.js";
import { OWN, placeOf, resize, STEPS, setTalk, sizeOf, stepsOf, TALK } from "./talking.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const LINK = `v=1&talk=${packed(JSON.stringify(TALK))}`;
const toast = (view) => view.locator(".toast p");

test("a talk's steps are its scenes' pages, each on its own instance and with its own words", async ({
  page,
}) => {
  const view = await open(page, "example=tour");
  await setTalk(view, TALK);
  expect(await stepsOf(view)).toEqual(STEPS);
  expect(await view.evaluate(({ talk }) => talk)).toEqual(TALK);
  expect(JSON.parse(await exported(view, "talk"))).toEqual(TALK);
  expect(await view.evaluate(({ steps }) => [steps[1].caption, steps[9].title])).toEqual([
    "My own words",
    OWN,
  ]);
  for (const [step, value] of [
    ["gap-optimum", "24"],
    ["scene-6", "21"],
    ["matchings", "3559/3"],
  ]) {
    await goTo(view, step);
    expect(await view.evaluate(({ report }) => report.lp.value), step).toBe(value);
  }
  await setTalk(view, undefined);
  expect([await view.evaluate(({ talk }) => talk), (await stepsOf(view)).length]).toEqual([undefined, 43]);
});

test("a question gives nothing away, and is asked over the picture before it", async ({ page }) => {
  const view = await open(page, LINK);
  await goTo(view, "ask");
  const shown = String(await exported(view, "svg"))
    .replace(/<style>.*<\/style>/s, "")
    .replace(/<[^>]*>/g, "");
  expect(shown.trim()).toBe("A question for you\nHow far apart are they?");
  await expect(view.locator(".costs")).toBeHidden();
  await press(page, "PageDown");
  await expect(view.locator(".costs")).toContainText("26");

  await setTalk(view, { talk: 1, scenes: [{ example: "gap", step: "gap-lp" }, TALK.scenes[3]] });
  await press(page, "PageDown");
  expect(String(await exported(view, "svg"))).toMatch(/J12.*How far apart/s);
});

test("scenes on one instance share its edits, which a reload and Back keep", async ({ page }) => {
  const view = await open(page, `${LINK}&step=scene-2`);
  await expect(view.getByRole("button", { name: "Previous step" })).toBeVisible();
  await drag(page, handle(view, "A"), 0, -30);
  await resize(view, "G", 9);
  const edited = await sizes(view);
  expect((await stepsOf(view)).filter((step) => step.includes("peel"))).toHaveLength(
    await view.evaluate(({ report }) => Math.min(report.matchings.length, 6)),
  );
  await goTo(view, "gap-optimum");
  await resize(view, "J12", 4);
  await goTo(view, "why-sorted");
  await page.reload();
  await settled(page);
  expect([await placeOf(view), await sizes(view)]).toEqual(["6 why-sorted", edited]);

  await view.getByRole("button", { name: /^Example:/ }).click();
  await view
    .getByRole("group", { name: "Can 1.21 be improved?" })
    .getByRole("menuitem", { name: /is tight/ })
    .click();
  await expect(page).toHaveURL(/#v=1&example=tight$/);
  await page.goBack();
  await expect.poll(() => placeOf(view)).toBe("6 why-sorted");
  await goTo(view, "gap-optimum");
  expect(await sizeOf(view, "J12")).toBe(4);
});

test("later scenes are solved ahead, once each, and an early press skips none", async ({ page }) => {
  await page.addInitScript(`(${watchWorkers})(); holding.push("tell")`);
  await page.goto(pageUrl(`${LINK}&embed=present`));
  const view = page.locator("roundsmith-view");
  await expect(view.locator(".counter")).toHaveText("1 of …");
  for (let presses = 0; presses < 4; presses++) await page.keyboard.press("PageDown");
  await releaseCalls(page);
  await settled(page);
  expect(await placeOf(view)).toBe(STEPS[4]);
  const solves = await callsOf(page, "tell");
  for (const _ of STEPS) await press(page, "PageDown");
  expect([await placeOf(view), await callsOf(page, "tell"), solves < 6]).toEqual([
    STEPS.at(-1),
    solves,
    true,
  ]);
});

test("what is being typed for one instance never lands on the next", async ({ page }) => {
  const view = await open(page, `${LINK}&step=scene-2`);
  await handle(view, "A").press("5");
  await goTo(view, "scene-6");
  await expect(view.locator(".in-place")).toHaveCount(0);
  await view.getByRole("button", { name: "Edit job J1" }).click();
  await goTo(view, "scene-2");
  await expect(view.getByRole("dialog")).toHaveCount(0);
  expect(page.url()).not.toContain("edits=");
});

test("a damaged or newer talk is refused by name, and what was showing stays", async ({ page }) => {
  const view = await open(page, `${LINK}&step=scene-4.gap-optimum`);
  await resize(view, "J12", 4);
  await view.evaluate((element) =>
    element.addEventListener("error", ({ detail }) => Object.assign(window, { fault: detail.message })),
  );
  const before = await picture(view);
  for (const [spoil, message] of [
    [() => setTalk(view, { ...TALK, talk: 2 }), /version 2.*newer Roundsmith/],
    [() => setTalk(view, { talk: 1, scenes: [{ title: "A" }, { step: "nowhere" }] }), /"step" of scene 2/],
    [() => view.evaluate((element) => element.setAttribute("talk", "keynote")), /no talk “keynote”/],
    [() => page.goto(pageUrl(LINK.slice(0, -9))), /cut short/],
  ]) {
    await spoil();
    await expect(toast(view)).toHaveText(message);
    await settled(page);
    expect(await page.evaluate(() => fault)).toMatch(message);
    expect([await placeOf(view), await sizeOf(view, "J12"), await picture(view)]).toEqual([
      "3 gap-optimum",
      4,
      before,
    ]);
  }
  await page.reload();
  await expect(toast(await settled(page))).toHaveText(/cut short/);
});

test("a scene that cannot be solved says so, and the talk goes on past it", async ({ page, site }) => {
  const [view] = await embed(page, site, "<roundsmith-view embed></roundsmith-view>");
  const document = { machines: 2, jobs: [5, 5, 5], makespanCap: 6 };
  await setTalk(view, {
    talk: 1,
    scenes: [{ step: "lp" }, { document, from: "lp", to: "lp" }, { example: "gap", step: "worst-swap-3" }],
  });
  const titles = await view.evaluate(({ steps }) => steps.map(({ title }) => title));
  expect([titles.length, titles[1]]).toEqual([3, "Scene 2 cannot be shown"]);
  await goTo(view, 2);
  expect(await placeOf(view)).toMatch(/^2 start/);
  expect(run("pdftotext", saved(await exported(view, "pdf"), "talk.pdf"), "-")).toContain(
    "least feasible cap",
  );
  await expect(toast(view)).toContainText("Scene 2 could not be solved");
});

test("Why? and the overview open over a talk's step, and return to it after a reload", async ({ page }) => {
  const view = await open(page, `${LINK}&step=scene-3.matchings-peel-2`);
  for (const [key, words] of [
    ["w", /^Reason 1 of 3/],
    ["0", /^Overview/],
  ]) {
    await press(page, key);
    await page.reload();
    await settled(page);
    await expect(view.locator(".stage [aria-live]")).toHaveText(words);
    await press(page, key);
    expect(await placeOf(view)).toBe("2 matchings-peel-2");
  }
});

test("the overview leads to the gist, which keeps an edit and ends by offering where to go next", async ({
  page,
}) => {
  const view = await open(page, "");
  await handle(view, "A").press("ArrowUp");
  await view.getByRole("button", { name: /^The gist/ }).dblclick();
  await settled(page);
  expect([await placeOf(view), await sizeOf(view, "A")]).toEqual(["0 problem-schedule", 8]);
  await expect(view.locator(".counter")).toHaveText("1 of 10");
  await press(page, "End");
  await view
    .getByRole("group", { name: "Where to go next" })
    .getByRole("button", { name: /^Seminar/ })
    .click();
  await expect(page).toHaveURL(/talk=seminar$/);

  await page.goto(pageUrl("example=tour&step=peak"));
  await view.getByRole("button", { name: "Is 1.21 tight?" }).click();
  await expect.poll(() => placeOf(view)).toBe("0 tight-lp");
});

test("the built-in talks fit their time, repeat no page, and signpost each new instance", async ({
  page,
}) => {
  const reasons = new Set();
  for (const [name, minutes] of [
    ["gist", 3],
    ["seminar", 10],
    ["lecture", 75],
    ["paper", 120],
  ]) {
    const view = await open(page, `talk=${name}`);
    const { steps, talk } = await view.evaluate(({ steps, talk }) => ({ steps, talk }));
    // At the pace of subtitles, with time for each motion.
    const seconds = steps.reduce((sum, { title, caption }) => sum + 5 + (title + caption).length / 20, 0);
    expect(seconds, name).toBeLessThan(60 * minutes);
    const pages = steps.filter(({ chapter }) => chapter).map(({ id }) => id);
    expect(new Set(pages).size, name).toBe(pages.length);
    const shown = talk.scenes.filter(({ example }) => example);
    for (const scene of shown.filter(({ example }, at) => at > 0 && example !== shown[at - 1].example))
      expect(
        scene.title ?? talk.scenes[talk.scenes.indexOf(scene) - 1].text,
        `${name}: ${scene.example}`,
      ).toBeDefined();
    expect(steps.at(-1).title).toBe("Where to go next");
    if (name === "paper") for (const id of pages) reasons.add(id);
    await expect(toast(view)).toHaveCount(0);
  }
  const view = await open(page, "example=tour&why=1");
  const woven = (await stepsOf(view)).map((step) => step.slice(2));
  expect(woven.filter((id) => !reasons.has(id))).toEqual(["schedule-histogram"]);
  expect([...reasons].filter((id) => id.endsWith("-status"))).toHaveLength(8);
});

test("the PPTX, the PDF and the notes have every scene, with the author's words as text", async ({
  page,
}) => {
  const view = await open(page, LINK);
  const { title, slides } = readPptx(saved(await exported(view, "pptx"), "talk.pptx"));
  expect([title, slides.length]).toEqual(["Week 9", STEPS.length]);
  expect(slides[0]).toMatchObject({
    title: "Today",
    text: `One algorithm\n${OWN}`,
    notes: `Say hello. ${OWN}`,
  });
  expect([slides[1].text, slides[6].text, slides[9].title]).toEqual([
    "My own words",
    "How far apart are they?",
    OWN,
  ]);
  expect([slides[2].notes, slides[8].notes]).toEqual([
    expect.stringMatching(/^Peel slowly\.\n.*Hall’s theorem/s),
    expect.stringMatching(/^The answer/),
  ]);

  const sheets = run("pdftotext", "-raw", saved(await exported(view, "pdf"), "talk.pdf"), "-").split("\f");
  const notes = run("pdftotext", "-raw", saved(await exported(view, "notes"), "notes.pdf"), "-");
  expect(sheets).toHaveLength(STEPS.length + 1);
  for (const [step, words] of [
    [0, OWN],
    [1, "My own words"],
    [6, "How far apart"],
    [7, "The gap is 1.083"],
    [9, OWN],
    [10, "Sorting keeps"],
  ])
    for (const text of [sheets[step], notes]) expect(text).toContain(words);
  expect(notes).not.toContain("Say hello");
});

test("a video moves from one instance to the next", async ({ page }) => {
  const view = await open(page, `${LINK}&speed=2`);
  const path = saved(await exported(view, "mp4", { from: "scene-6", to: "scene-7" }), "talk.mp4");
  for (const [seek, step] of [
    [["-ss", "0.5"], "scene-6"],
    [["-sseof", "-1"], "scene-7"],
  ]) {
    await goTo(view, step);
    const frame = output(
      "ffmpeg",
      "-v",
      "error",
      ...seek,
      "-i",
      path,
      "-frames:v",
      "1",
      "-c:v",
      "png",
      "-f",
      "image2pipe",
      "-",
    );
    expect(await difference(page, ["png", frame], ["png", await exported(view, "png")])).toBeLessThan(2.5);
  }
});

test("a scene can play by itself, and the clicker leaves it", async ({ page }) => {
  await page.clock.install();
  const scenes = [{ from: "lp", to: "lp", autoplay: true, loop: true, theme: "dark" }, { title: "After" }];
  const view = await open(page, `talk=${packed(JSON.stringify({ talk: 1, scenes }))}`);
  await view.evaluate((element) => {
    window.seen = [];
    element.addEventListener("step", ({ detail }) => seen.push(detail.index));
  });
  await expect(view.locator(".app")).toHaveClass(/dark/);
  await page.clock.runFor(30_000);
  expect((await page.evaluate(() => seen)).slice(0, 4)).toEqual([1, 2, 0, 1]);
  await page.keyboard.press("End");
  await page.clock.runFor(10_000);
  expect(await placeOf(view)).toBe("1 words");
  await expect(view.locator(".app")).not.toHaveClass(/dark/);
});
