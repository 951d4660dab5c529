// What is recorded of the released commit, and compared with it. Fields that were added since are left out.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";

const digest = (value) => createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);
const only = (object, fields) => fields.split(" ").map((field) => object[field]);
const file = (path) => readFileSync(new URL(`../${path}`, import.meta.url));

export const inputs = (folder) => readdirSync(new URL(`../${folder}`, import.meta.url)).sort();

/** The LP's value, then a digest of the whole report. */
export function ofReport({ lp, machines, matchings, expectedCost }) {
  const whole = [
    only(lp, "value configurations prices"),
    machines.map((machine) => only(machine, "name buckets output inputCost outputCost")),
    matchings.map((matching) => only(matching, "weight edges cost makespan")),
    expectedCost,
  ];
  return `${lp.value} ${digest(whole)}`;
}

/** Every answer of the library on a file of tests/cases, or the code that it refuses with. */
export async function ofCase({ analyze, compare, prove }, name) {
  const { document } = JSON.parse(file(`cases/${name}`));
  const answers = {};
  for (const solution of ["auto", "vertex", "spread"]) {
    answers[solution] = await (async () => {
      const report = await analyze(document, { solution });
      const proofs = await Promise.all(
        report.machines.map(({ name }) => prove(document, name, { solution })),
      );
      const steps = proofs.map(({ m, t, steps }) => [
        m,
        t,
        steps.map((step) => only(step, "id f g costF costG")),
      ]);
      return `${ofReport(report)} proofs ${digest(steps)}`;
    })().catch((error) => error.code);
  }
  answers.compare = await compare(document).then(
    (rivals) =>
      `${digest(only(rivals, "optimum independent listScheduling"))} ${rivals.convex.toPrecision(6)}`,
    (error) => error.code,
  );
  return answers;
}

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
