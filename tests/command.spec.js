// The command, and the library's experiments, searches and certificates that it is a shell over.
import { readFileSync } from "node:fs";
import * as library from "../dist/roundsmith.js";
import { checkCertificate, command, jsonLines, readPptx, run, saved } from "./browser/files.js";
import { AWKWARD, caseDocument, expect, root, test } from "./browser/fixtures.js";

const TABLE = "job,size,machines\nA,3,M1 M2\nB,2,M2 M3\nC,2,M1 M3\nD,1,M1\n";
const outputFile = (name) => test.info().outputPath(name);
const fraction = (text) => [...text.split("/"), "1"].slice(0, 2).map(BigInt);

test("it prints the library's answers, for a file or standard input", async () => {
  const parsed = await library.parse(TABLE);
  const answer = (args, input = TABLE) => JSON.parse(command(args, input).stdout);
  saved(TABLE, "jobs.csv");
  expect(answer("parse -")).toEqual(parsed);
  expect(answer("analyze jobs.csv --solution spread", "")).toEqual(
    await library.analyze(parsed.document, { solution: "spread" }),
  );
  expect(answer("prove - --machine M2")).toEqual(await library.prove(parsed.document, "M2"));
  expect(answer("compare")).toEqual(await library.compare(parsed.document));
  expect(answer("compare --example tour").cheapestMatching).toMatchObject({ cost: "1191", proved: true });
  expect(answer("parse - --reading 2", "[4 6; 7 3; 8 2]").document.jobs).toHaveLength(2);
  const talk = JSON.stringify({
    talk: 1,
    scenes: [{ title: "Today" }, { example: "tour" }, { example: "gap" }],
  });
  expect(answer("analyze - --scene 3", talk).lp.value).toBe("24");
  expect(command("analyze -", talk).stderr).toContain("that of scene 2");
});

test("its help names every command, and each has its own", () => {
  const { status, stdout } = command("--help");
  expect(status).toBe(0);
  const names = stdout.match(/(?<=^ {2})\w+(?= (FILE|--))/gm);
  expect(names).toEqual(["analyze", "prove", "compare", "parse", "export", "experiment", "search"]);
  expect(command("search --help").stdout).toContain("--attempts N");
});

test("a fault goes to standard error, names its cause and leaves the old file", () => {
  saved("old", "a.svg");
  for (const [args, cause, input] of [
    ["solve", "no command “solve”"],
    ["analyze missing.csv", "missing.csv: there is no such file"],
    ["analyze - --step lp", "analyze has no option “--step”"],
    ["analyze -", "--reading 2  Columns are jobs", "[4 6; 7 3; 8 2]"],
    ["analyze -", "limit", "1 ".repeat(600_000)],
    ["export --example tour --step buckets-pour-40 --out a.svg", "no step “buckets-pour-40”"],
    ["export --example tour --machine M9 --out a.svg", '--machine is "M9"'],
    ["export --example tour --seed x --out a.svg", "--seed is"],
    ["export --example tour --from proof --to lp --out a.pdf", "The range ends before it starts"],
    ["export --example tour --out a.gif", "no format “gif”"],
    ["export --example figure-1 --format certificate --out a.svg", "no prices"],
    ["experiment --machines 4 --jobs 8 --count 10001", "the limit is 10000"],
    ["search --goal gap --machines 4 --jobs many", "number of jobs"],
  ])
    expect(command(args, input), args).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  expect(readFileSync(outputFile("a.svg"), "utf8")).toBe("old");
});

test("it exports figures and talks with no browser", () => {
  const made = (args, input) => expect(command(`export ${args}`, input)).toMatchObject({ status: 0 });
  made("- --step problem-jobs --figure --out jobs.svg", JSON.stringify(AWKWARD));
  expect(readFileSync(outputFile("jobs.svg"), "utf8")).toMatch(/>&lt;b&gt;&amp;amp;</);
  made("--example tour --step lp-machines --out lp.png");
  expect(run("ffprobe", "-v", "0", "-show_entries", "stream=width", outputFile("lp.png"))).toContain(
    "width=2560",
  );

  const talk = JSON.stringify({
    talk: 1,
    scenes: [
      { title: "Today", text: ["One", "Two"], notes: "For the speaker" },
      { example: "gap", step: "gap-optimum", title: "My title" },
      { example: "tour", from: "lp", to: "lp" },
    ],
  });
  made("- --out talk.pdf", talk);
  const pages = run("pdftotext", outputFile("talk.pdf"), "-").split("\f").slice(0, -1);
  expect(pages).toHaveLength(5);
  expect(pages[1]).toContain("My title");
  made("- --to scene-2 --out talk.pptx", talk);
  expect(JSON.stringify(readPptx(outputFile("talk.pptx")))).toMatch(/Today.*For the speaker.*My title/);
  made("--example tour --from buckets --to buckets --format notes --out notes.pdf");
  expect(run("pdftotext", outputFile("notes.pdf"), "-")).toContain("Sort the jobs by size");
});

test("an experiment's numbers are those of analyze and compare, and the command's are the same", async () => {
  const plan = { machines: 4, jobs: 8, reach: 2, sizes: [2, 9], count: 60, seed: 7 };
  const trials = await library.experiment(plan);
  expect(trials).toHaveLength(60);
  for (const trial of trials) {
    const [report, rivals] = [await library.analyze(trial.document), await library.compare(trial.document)];
    expect(trial).toEqual({
      document: trial.document,
      lp: report.lp.value,
      optimum: rivals.optimum.cost,
      expected: report.expectedCost,
      bestDrawn: String(Math.min(...report.matchings.map(({ cost }) => cost))),
      cheapestMatching: rivals.cheapestMatching.cost,
      independent: rivals.independent,
      listScheduling: rivals.listScheduling,
      fractional: report.matchings.length > 1,
      optimumProved: true,
      cheapestMatchingProved: true,
    });
  }
  expect(await library.experiment({ ...plan, count: 7 })).toEqual(trials.slice(0, 7));
  expect(await library.experiment({ ...plan, seed: 8 })).not.toEqual(trials);
  const args = "experiment --machines 4 --jobs 8 --reach 2 --sizes 2,9 --count 60 --seed 7";
  expect(jsonLines(command(args).stdout)).toEqual(trials);

  const csv = saved(command(`${args} --csv`).stdout, "table.csv");
  const read =
    "import csv, json, sys; print(json.dumps(list(csv.DictReader(open(sys.argv[1], newline='')))))";
  const rows = JSON.parse(run("python3", "-c", read, csv));
  expect(rows.map((row) => [JSON.parse(row.document), JSON.parse(row.exact).independent])).toEqual(
    trials.map(({ document, independent }) => [document, independent]),
  );
  // Nothing that a spreadsheet would take for a date or a formula.
  expect(rows.flatMap(Object.values).filter((cell) => !/^(\d+(\.\d+)?|true|false|\{.*)$/.test(cell))).toEqual(
    [],
  );
});

test("a search's value is that of its document, and the command prints its records", async () => {
  for (const [goal, jobs] of [
    ["gap", 6],
    ["rounding", 8],
  ]) {
    const records = [];
    const found = await library.search(
      { goal, machines: 4, jobs, attempts: 6, seed: 3 },
      { onResult: (it) => records.push(it) },
    );
    const [report, { optimum }] = [
      await library.analyze(found.document),
      await library.compare(found.document),
    ];
    const [[a, b], [c, d], [e, f]] = [
      found.value,
      ...(goal === "gap" ? [optimum.cost, report.lp.value] : [report.expectedCost, optimum.cost]),
    ].map(fraction);
    expect(a * d * e).toBe(b * c * f);
    expect(Number(a) / Number(b)).toBeGreaterThan(goal === "gap" ? 1.083 : 1.15);
    expect([found.document.machines.length, found.document.jobs.length, records.at(-1)]).toEqual([
      4,
      jobs,
      found,
    ]);
    expect(
      jsonLines(command(`search --goal ${goal} --machines 4 --jobs ${jobs} --attempts 6 --seed 3`).stdout),
    ).toEqual(records);
  }
  const kept = await library.search({ goal: "gap", from: caseDocument("paper-gap"), attempts: 1 });
  expect([kept.value, kept.document.jobs[0].name]).toEqual(["13/12", caseDocument("paper-gap").jobs[0].name]);
});

test("bad arguments are refused before any work, and a run can be cancelled", async () => {
  const shape = { machines: 4, jobs: 8 };
  for (const [name, plan, code, cause] of [
    ["experiment", undefined, "invalid", "Give an object"],
    ["experiment", { ...shape, count: 1e9 }, "limit", "10000"],
    ["experiment", { ...shape, count: 2.5 }, "invalid", "count"],
    ["experiment", { ...shape, machines: 33 }, "limit", "32"],
    ["experiment", { ...shape, reach: 5 }, "invalid", "only 4"],
    ["experiment", { ...shape, sizes: [9, 3] }, "invalid", "Swap"],
    ["experiment", { ...shape, sizes: [0, 3] }, "invalid", "least size"],
    ["experiment", { ...shape, seed: -1 }, "invalid", "seed"],
    ["experiment", { ...shape, size: [1, 2] }, "invalid", "“size”"],
    ["search", shape, "invalid", "goal"],
    ["search", { ...shape, goal: "gap", jobs: 21 }, "limit", "20"],
    ["search", { goal: "gap", from: { machines: 2, jobs: Array(21).fill(1) } }, "limit", "20"],
    ["search", { goal: "gap", from: { machines: 2, jobs: [-1] } }, "invalid", "J1"],
    ["search", { goal: "gap", from: caseDocument("paper-figure-1") }, "invalid", "one-machine"],
  ])
    await expect(
      { experiment: library.experiment, search: library.search }[name](plan),
      cause,
    ).rejects.toMatchObject({
      code,
      message: expect.stringContaining(cause),
    });

  const stop = new AbortController();
  const options = { signal: stop.signal, onProgress: () => stop.abort() };
  await expect(library.experiment({ ...shape, count: 10_000 }, options)).rejects.toMatchObject({
    code: "cancelled",
  });
});

const certificateOf = (document) =>
  JSON.parse(command("export - --format certificate --out -", JSON.stringify(document)).stdout);

test("the checker is short, and accepts the certificate of each kind of instance", async () => {
  expect(readFileSync(`${root}/examples/check_certificate.py`, "utf8").split("\n").length).toBeLessThan(80);
  for (const name of [
    "paper-gap",
    "capped-1",
    "decimal-1",
    "general-1",
    "edge-wide-sizes",
    "edge-idle-machine",
    "large-6x24",
  ]) {
    const { lp } = await library.analyze(caseDocument(name));
    expect(checkCertificate(certificateOf(caseDocument(name))), name).toBe(
      `0 Valid: the LP's optimum is ${lp.value}`,
    );
  }
});

test("the checker rejects a spoiled certificate", () => {
  const good = certificateOf(caseDocument("paper-gap"));
  const spoil = (change) => {
    const copy = structuredClone(good);
    change(
      copy,
      copy.solution[0],
      copy.document.jobs.find(({ name }) => name === copy.solution[0].jobs[0]),
    );
    return checkCertificate(copy);
  };
  const [someJob] = Object.keys(good.prices);
  for (const [fault, change] of [
    ["prove only", (it) => Object.assign(it.prices, { [someJob]: "100" })],
    ["prove only", (it) => Object.assign(it, { bound: "24001/1000" })],
    ["missing", (it) => delete it.prices[someJob]],
    ["costs 24, and not 23", (it) => Object.assign(it, { value: "23", bound: "23" })],
    ["not covered", (_, entry) => Object.assign(entry, { weight: "1/3" })],
    ["more than 1", (it, entry) => it.solution.push({ ...entry, jobs: [] })],
    ["negative", (it, entry) => it.solution.push(entry, { ...entry, weight: `-${entry.weight}` })],
    ["twice", (_, entry) => entry.jobs.push(entry.jobs[0])],
    ["cannot run", (_, entry, job) => job.machines.splice(job.machines.indexOf(entry.machine), 1)],
    ["costs", (_, __, job) => job.size++],
    ["passes the cap", (it) => Object.assign(it.document, { makespanCap: 2 })],
    // The solution is then feasible at the same cost, but no longer optimal.
    [
      "prove only",
      (it) =>
        it.document.machines.push({ name: "spare" }) &&
        it.document.jobs.map((job) => job.machines.push("spare")),
    ],
  ])
    expect(spoil(change), fault).toMatch(new RegExp(`^1 Rejected: .*${fault}`));
  expect(spoil((it) => Object.assign(it, { bound: "23" }))).toBe(
    "0 Valid: the LP's optimum lies between 23 and 24",
  );
});
