import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  colours,
  dist,
  embed,
  expect,
  exported,
  open,
  picture,
  root,
  settled,
  stepId,
  test,
} from "./fixtures.js";
import { finger, keys, mouse, PLANS } from "./hands.js";

const { analyze, check, exercise } = await import(pathToFileURL(dist("roundsmith.js")));

test.use({ contextOptions: { reducedMotion: "reduce" } });

const press = (view, name) => view.getByRole("button", { name, exact: true }).click();
const message = (view) => view.locator(".message");

async function finishEach(page, makeHand, seed) {
  const view = await open(page, "practice=schedule");
  await view.evaluate((element) =>
    element.addEventListener("result", ({ detail }) => (window.result = detail)),
  );
  const hand = await makeHand(page);
  for (const [kind, plan] of Object.entries(PLANS)) {
    await test.step(kind, async () => {
      const problem = await exercise(kind, seed);
      await open(page, `practice=${kind}&seed=${seed}`);
      await expect(view.locator(".question")).toHaveText(
        new RegExp(problem.prompt.slice(-20).replace(/\W/g, ".")),
      );
      await plan(hand, problem, page);
      await hand.press(/^Check$/);
      await expect(message(view)).toContainText("Right.");
      const result = await page.evaluate(() => window.result);
      expect(result).toMatchObject({ kind, seed, correct: true, checks: 1, hints: 0, revealed: false });
      expect((await check(problem, result.answer)).correct).toBe(true);
    });
  }
}

test("each kind is finished with the mouse", ({ page }) => finishEach(page, mouse, 3));
test("each kind is finished with the keys alone", ({ page }) => finishEach(page, keys, 4));

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });
  test("each kind is finished by touch, without scrolling", async ({ page }) => {
    await finishEach(page, finger, 5);
    expect(await page.evaluate(() => [scrollY, document.documentElement.scrollWidth])).toEqual([0, 390]);
  });
});

test("a peel that gets stuck names its bucket and shows it, and undo leads out", async ({ page }) => {
  const view = await open(page, "practice=matchings&seed=1");
  const { given } = await exercise("matchings", 1);
  const choices = ["A", "B", "C", "D"].reduce(
    (all, job) =>
      all.flatMap((edges) => given.edges.filter((it) => it.job === job).map((it) => [...edges, it])),
    [[]],
  );
  const verdicts = await Promise.all(
    choices.map((edges) => check({ kind: "matchings", seed: 1 }, [{ weight: "1/4", edges }])),
  );
  const trap = verdicts.findIndex(({ mistake }) => mistake === "stuck");
  const hand = mouse(page);
  for (const { job, bucket, machine } of choices[trap])
    await hand.put(`Job ${job}`, `Bucket ${bucket + 1} of ${machine}`);
  const before = await picture(view);
  await hand.press("Peel off");
  await expect(message(view)).toContainText(verdicts[trap].feedback);
  await expect(message(view)).toContainText(/Stuck: matching 1 passed over bucket \d of M\d/);
  await page.keyboard.press("Control+z");
  await settled(page);
  expect(await picture(view)).toBe(before);
});

test("hints go from the rule to a move, and the model answer asks first, plays and does not count", async ({
  page,
}) => {
  const view = await open(page, "practice=column&seed=2&speed=10");
  await view.getByRole("button", { name: /^Job A/ }).click();
  await press(view, "Hint");
  await expect(message(view)).toContainText(/Hint. (A can stay. )?A job of size p/);
  await page.keyboard.press("h");
  await expect(message(view)).toContainText(/(Put|Take) [A-F]/);

  await press(view, "Model answer");
  await press(view, "Keep trying");
  await expect(view.getByRole("button", { name: /in the set$/ })).toHaveCount(1);
  await press(view, "Model answer");
  await press(view, "Play it");
  await expect(message(view)).toContainText("so it joins the pool");
  const { answer } = await exercise("column", 2);
  await expect(view.getByRole("button", { name: /in the set$/ })).toHaveCount(answer.length);

  await press(view, "Undo");
  await expect(view.getByRole("button", { name: /in the set$/ })).toHaveAccessibleName(/^Job A/);
  await press(view, "Start again");
  await PLANS.column(mouse(page), { answer });
  await press(view, "Check");
  await expect(message(view)).toContainText("Right.");
  await expect(view.getByRole("navigation")).not.toContainText("solved");
});

test("Practice keeps the story, each attempt and the progress, and every problem has a link", async ({
  page,
  site,
}) => {
  await page.goto(site.url("roundsmith.html#example=gap&step=buckets-open&seed=9"));
  const view = await settled(page);
  const story = await picture(view);
  await press(view, "Practice");
  await mouse(page).put("Job A", /^Machine M1/);
  await view.getByRole("button", { name: /^Find a set/ }).click();
  await PLANS.column(mouse(page), await exercise("column", 1));
  await press(view, "Check");
  await press(view, "Another one");
  await expect(page).toHaveURL(/practice=column&seed=2/);
  await view.getByRole("button", { name: /^Find the best/ }).click();
  await expect(message(view)).toContainText("This is as you left it.");
  await page.keyboard.press("PageDown");
  await press(view, "Story");
  await settled(page);
  expect([await stepId(view), await picture(view)]).toEqual(["buckets-open", story]);
  await expect(page).toHaveURL(/example=gap&seed=9&step=buckets-open$/);

  await page.reload();
  await press(view, "Practice");
  await view.getByRole("button", { name: /^Find a set.*1 solved/ }).click();
  await press(view, "no. 2");
  await view.getByRole("textbox", { name: "Problem number" }).fill("77");
  await page.keyboard.press("Enter");
  await press(view, "Share this one");
  await expect(view.getByRole("textbox", { name: "Link" })).toHaveValue(/#practice=column&seed=77$/);
  await page.keyboard.press("Escape");
  await press(view, "Forget my progress");
  await press(view, "Forget it");
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  expect(site.requests).toEqual(["/a/b/roundsmith.html", "/a/b/roundsmith.html"]);
});

test("an exported exercise works in a frame without storage, and reports to the page around it", async ({
  page,
  site,
}) => {
  const file = await exported(await open(page, "practice=column&seed=6"), "html", { params: { embed: "1" } });
  const listener = "<script>heard = []; onmessage = ({ data }) => heard.push(data)</script>";
  const frame = `<iframe sandbox="allow-scripts" width="900" height="600" src="${site.page(file)}"></iframe>`;
  await page.goto(site.page(listener + frame));
  const view = await settled(page.frameLocator("iframe"));
  await press(view, "Check");
  const { answer } = await exercise("column", 6);
  for (const name of answer) await view.getByRole("button", { name: `Job ${name}` }).click();
  await press(view, "Check");
  await page.keyboard.press("PageDown");
  await expect.poll(() => page.evaluate(() => heard.at(-1))).toContain('"next"');
  const heard = await page.evaluate(() => window.heard);
  expect(heard.filter((it) => it.roundsmith === "result")).toMatchObject([
    { kind: "column", seed: 6, correct: false, mistake: "empty", answer: [] },
    { correct: true, mistake: null, answer, checks: 2 },
  ]);
  expect(heard.find((it) => it.roundsmith === "step")).toMatchObject({ first: 0, last: 0 });
});

test("attributes open an exercise without touching the session’s draw, and a wrong kind is named", async ({
  page,
  site,
}) => {
  const markup =
    '<roundsmith-view session="s" seed="5"></roundsmith-view><roundsmith-view session="s" practice="worst" seed="8"></roundsmith-view>';
  const [story, view] = await embed(page, site, markup);
  await view.evaluate((element) => element.settled());
  await expect(view.getByRole("button", { name: "no. 8" })).toBeVisible();
  expect(await colours(view)).toBeGreaterThan(20);
  await view.evaluate((element) => element.setAttribute("seed", "9"));
  await expect(view.getByRole("button", { name: "no. 9" })).toBeVisible();
  expect(String(await exported(story, "html"))).toMatch(/<roundsmith-view [^>]*seed="5"/);
  await view.evaluate((element) => element.setAttribute("practice", "bucket"));
  await expect(view.locator(".toasts")).toContainText("“practice” must be one of schedule, column, buckets");
});

test("the library sets the recorded problems, and marks anything without throwing", async () => {
  const record = readFileSync(join(root, "tests/released/a03e328/exercises.txt"), "utf8").split("\n");
  const loop = [];
  loop.push(loop);
  for (const [index, kind] of Object.keys(PLANS).entries()) {
    const problem = await exercise(kind, 1);
    const [[, jobs], given] = JSON.parse(record[2 * index + 1]);
    expect(problem).toMatchObject({ kind, seed: 1, machine: "M1", document: { jobs }, given });
    expect(await check({ ...problem, answer: "ignored" }, problem.answer)).toMatchObject({ correct: true });
    for (const junk of [undefined, Number.NaN, 1n, loop, () => {}, Symbol(), "\ud800", [[[[]]]]])
      expect(await check(problem, junk)).toMatchObject({ correct: false, mistake: "malformed" });
  }
  const problem = await exercise("matchings", 2 ** 32 - 1);
  expect((await check(problem, (await analyze(problem.document)).matchings)).correct).toBe(true);

  const refusal = (promise) => promise.catch(({ code, message }) => `${code}: ${message}`);
  expect(await refusal(exercise("bucket", 1))).toMatch(
    /^invalid: There is no exercise "bucket". Use one of schedule/,
  );
  for (const seed of [-1, 1.5, 2 ** 32, "1", undefined])
    expect(await refusal(exercise("worst", seed))).toMatch(/^invalid: A seed/);
  expect(await refusal(check(null, []))).toMatch(/^invalid: Name the kind/);
  expect(await refusal(check({ ...problem, seed: 1 }, problem.answer))).toMatch(
    /^invalid: The exercise's document is not/,
  );
});

test("a worksheet has each variant’s problems, and after them all the answers", async ({ page }) => {
  const view = await open(page);
  const pagesOf = (input) =>
    execFileSync("pdftotext", ["-layout", "-", "-"], { input, encoding: "utf8" }).split("\f").slice(0, -1);
  const pages = pagesOf(await exported(view, "worksheet", { variants: 2, seed: 40 }));
  const [problems, answers] = [
    (seed) => Array(3).fill(`Worksheet no. ${seed}`),
    (seed) => Array(2).fill(`Answers to worksheet no. ${seed}`),
  ];
  expect(pages.map((text) => text.match(/[A-Z].*?no\. \d+/)[0])).toEqual(
    [problems(40), problems(41), answers(40), answers(41)].flat(),
  );
  const { m, t } = (await exercise("thresholds", 41)).answer;
  expect(pages.map((text) => text.includes(`m = ${m} and t = ${t}.`)).lastIndexOf(true)).toBe(9);
  expect(pages.slice(0, 6).join("")).not.toMatch(/m = \d|profit \d|Bucket 1:/);
  await expect(exported(view, "worksheet", { variants: 0 })).rejects.toThrow("number of variants");
  await expect(exported(view, "worksheet", { kinds: ["x"] })).rejects.toThrow('There is no exercise "x"');

  await press(view, "Export");
  await view.getByRole("button", { name: /^Worksheet/ }).click();
  for (const name of ["Peel the graph", "Place m and t"])
    await view.getByRole("checkbox", { name }).uncheck();
  await view.getByRole("spinbutton", { name: "Variants" }).fill("3");
  const [download] = await Promise.all([page.waitForEvent("download"), press(view, "Save the PDF")]);
  const saved = pagesOf(readFileSync(await download.path()));
  expect([saved.length, saved.join().includes("Peel")]).toEqual([12, false]);
});
