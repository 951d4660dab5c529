// What is recorded of a released commit, and compared with it. Fields that were added since are left out.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";

const digest = (value) => createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);
const only = (object, fields) => fields.split(" ").map((field) => object[field]);
const file = (path) => readFileSync(new URL(`../${path}`, import.meta.url));

export const inputs = (folder) => readdirSync(new URL(`../${folder}`, import.meta.url)).sort();

/** The LP's value and its bound if it has one, then a digest of the whole report. */
export function ofReport({ lp, machines, matchings, expectedCost }) {
  const whole = [
    only(lp, "value configurations prices"),
    machines.map((machine) => only(machine, "name buckets output inputCost outputCost")),
    matchings.map((matching) => only(matching, "weight edges cost makespan")),
    expectedCost,
  ];
  return [lp.value, lp.bound, digest(whole)].filter(Boolean).join(" ");
}

/** Every answer of the library on a document, or the code that it refuses with. */
export async function ofDocument({ analyze, compare, prove }, document, options = {}) {
  const answers = {};
  for (const solution of ["auto", "vertex", "spread"]) {
    answers[solution] = await (async () => {
      const report = await analyze(document, { ...options, solution });
      const proofs = await Promise.all(
        report.machines.map(({ name }) => prove(document, name, { ...options, solution })),
      );
      const steps = proofs.map(({ m, t, steps }) => [
        m,
        t,
        steps.map((step) => only(step, "id f g costF costG")),
      ]);
      return `${ofReport(report)} proofs ${digest(steps)}`;
    })().catch((error) => error.code);
  }
  answers.compare = await compare(document, options).then(
    (rivals) =>
      `${digest(only(rivals, "optimum independent listScheduling"))} ${rivals.convex.toPrecision(6)}`,
    (error) => error.code,
  );
  return answers;
}

export const ofCase = (library, name) => ofDocument(library, JSON.parse(file(`cases/${name}`)).document);

export const ofInput = async ({ parse }, name) => digest((await parse(file(`inputs/good/${name}`))).document);

/** What an element shows, once it has settled. */
export async function ofView(view) {
  const { report, steps, document, ...place } = await view.evaluate(async (element) => {
    await element.settled();
    const { report, steps, step, range, document } = element;
    return {
      report,
      steps,
      document,
      step: `${step} ${steps[step].id}`,
      range: `${range.first}..${range.last}`,
    };
  });
  const ids = steps.map(({ id, chapter }) => `${chapter}/${id}`);
  return {
    ...place,
    steps: `${ids.length} ${digest(ids)}`,
    document: digest(document),
    report: ofReport(report),
  };
}

/** The reason that is open in place of a step, if any, is named only by the address. */
export async function ofPage(page) {
  const shown = await ofView(page.locator("roundsmith-view"));
  const step = await page.evaluate(() => new URLSearchParams(location.hash.slice(1)).get("step"));
  return step?.startsWith("why-") ? { ...shown, reason: step } : shown;
}

/** What the Practice menu and the stage show of the progress that is stored. */
export async function ofProgress(page, address) {
  await page.goto(`${address}#practice=column&seed=3`);
  const view = page.locator("roundsmith-view");
  await view.evaluate((element) => element.settled());
  const solved = await view.locator(".exercises .count").allTextContents();
  const problem = await view.locator(".desk .number").textContent();
  await page.goto("about:blank");
  await page.goto(`${address}#example=opening`);
  await view.evaluate((element) => element.settled());
  return { solved, problem, dragHint: await view.getByText("Drag an edge").isVisible() };
}
