// The npm package, packed and unpacked outside the checkout.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { root } from "./browser/fixtures.js";

const PROGRAM = `
import { type AmbiguousInput, analyze, check, compare, exercise, experiment, search, parse, prove, type Report, type RoundsmithError } from "roundsmith";
import type { RoundsmithElement } from "roundsmith/view";
export const first = (): RoundsmithElement | null => window.document.querySelector("roundsmith-view");
const { document } = await parse("5 1 1 1 1 1 1");
const report: Report = await analyze(document, { solution: "spread" });
const refusal = await analyze({ machines: 33, jobs: [1] }).catch((error: RoundsmithError) => error.code);
const [proof, rivals] = [await prove(document, "M1"), await compare(document)];
const readings = await parse("[4 6; 7 3; 8 2]").catch((error: AmbiguousInput) => error.readings.map(({ label, document }) => [error.code, label, document.jobs.length]));
const derived = await analyze({ machines: 2, jobs: [2], marginals: { J1: { M1: "1/3", M2: "2/3" } } });
const [[trial], found] = [await experiment({ machines: 2, jobs: 3, sizes: [1, 1], count: 1 }), await search({ goal: "gap", machines: 1, jobs: 2, attempts: 1 })];
const problem = await exercise("buckets", 7);
const marks = [await check(problem, problem.answer), await check(problem, problem.answer.slice(0, 2))];
console.log(JSON.stringify([...marks.map(({ mistake }) => mistake), report.lp.value, proof.steps[1]?.costF, rivals.listScheduling, refusal, readings, derived.machines[0]?.inputCost, trial?.optimum, found.value]));
`;

test("the packed package is a typed library, with the command, the element and the page", () => {
  const folder = mkdtempSync(join(tmpdir(), "roundsmith-"));
  // npm gets a cache of its own and no network. Nor does it get the user's settings, which may turn `install` global.
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_config_/i.test(name))),
    npm_config_userconfig: join(folder, "npmrc"),
    npm_config_cache: join(folder, "cache"),
    npm_config_offline: "true",
    npm_config_update_notifier: "false",
  };
  const run = (command, args, cwd = folder) => execFileSync(command, args, { cwd, env, encoding: "utf8" });
  try {
    // From a copy without scripts, since some versions of npm run prepare whatever they are told.
    const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    const source = join(folder, "source");
    mkdirSync(source);
    writeFileSync(join(source, "package.json"), JSON.stringify(manifest));
    run("cp", ["-R", join(root, "dist"), join(root, "examples"), source]);
    const archive = run("npm", ["pack", "--silent"], source).trim();
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    run("npm", ["install", "--no-audit", join(source, archive)]);

    writeFileSync(join(folder, "main.ts"), PROGRAM);
    run(join(root, "node_modules/.bin/tsc"), [
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "main.ts",
    ]);
    expect(JSON.parse(run("node", ["main.js"]))).toEqual([
      null,
      "share",
      "37",
      "44/3",
      "37",
      "limit",
      [
        ["invalid", "Rows are jobs", 3],
        ["invalid", "Columns are jobs", 2],
      ],
      "4/3",
      "4",
      "1",
    ]);
    const command = (args) => run(join(folder, "node_modules/.bin/roundsmith"), args.split(" "));
    writeFileSync(join(folder, "jobs.json"), '{ "machines": 3, "jobs": [5, 1, 1, 1, 1, 1, 1] }');
    expect(JSON.parse(command("analyze jobs.json")).lp.value).toBe("37");
    command("export jobs.json --step buckets-all --out slide.pptx");
    expect(readFileSync(join(folder, "slide.pptx"), "latin1")).toMatch(/^PK.*ppt\/media\/\w+\.png/s);
    command("export jobs.json --format certificate --out proof.json");
    expect(run("python3", ["node_modules/roundsmith/examples/check_certificate.py", "proof.json"])).toContain(
      "is 37",
    );
    // As a framework does when it renders a page on the server.
    const server = 'await import("roundsmith/view"); console.log(typeof customElements)';
    expect(run("node", ["--input-type=module", "--eval", server])).toBe("undefined\n");
    for (const file of [
      "roundsmith.html",
      "roundsmith-view.js",
      "roundsmith-reveal.js",
      "Roundsmith.vue",
      "deck/index.html",
      "LICENSE",
      "rust-LICENSE.txt",
    ])
      expect(existsSync(join(folder, "node_modules/roundsmith/dist", file)), file).toBe(true);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
