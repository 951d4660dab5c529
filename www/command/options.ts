/** The command's options, and its help, which is written from the same tables. */

import { parseArgs } from "node:util";
import { invalid, quoted } from "../engine/failure.ts";
import { MOST_INSTANCES, SEARCH_LIMITS } from "../workbench/arguments.ts";

/** For each option: the name of its value, which is empty for a switch, and what it does. */
const OPTIONS = {
  example: ["ID", "an example, such as tour or gap, in place of FILE"],
  talk: ["NAME", "a built-in talk, such as gist or lecture, in place of FILE"],
  reading: ["N", "which reading of an ambiguous or doubtful FILE to take, counted from 1"],
  scene: ["N", "which scene of a talk has the instance, counted from 1"],
  solution: ["KIND", "the optimal LP solution to round: auto (default), vertex or spread"],
  tolerance: ["X", "solve the LP only to within this relative gap, such as 0.0001"],
  machine: ["NAME", "the machine in focus; for prove, the first by default"],
  out: ["PATH", "the file to write, or - for standard output"],
  format: ["KIND", "svg, png, pdf, pptx, notes or certificate; by default the ending of PATH"],
  step: ["ID", "the one page to export; for svg and png, the overview by default"],
  from: ["ID", "the first step or chapter of a range"],
  to: ["ID", "the last step or chapter of a range"],
  figure: ["", "the picture alone, cropped (svg, png and pdf)"],
  theme: ["KIND", "light (default) or dark"],
  why: ["", "put the reasons between the steps"],
  quiz: ["", "put the questions between the steps"],
  goal: ["KIND", "gap (optimum / LP) or rounding (expected cost / optimum)"],
  machines: ["N", `the number of machines (in a search, at most ${SEARCH_LIMITS.machines})`],
  jobs: ["N", `the number of jobs (in a search, at most ${SEARCH_LIMITS.jobs})`],
  reach: ["N", "on how many machines a job can run; all by default"],
  sizes: ["A,B", "the least and the greatest size; 1,20 by default"],
  count: ["N", `how many instances; 1000 by default, at most ${MOST_INSTANCES}`],
  attempts: ["N", "how long to search; 24 by default, which take some seconds"],
  seed: ["N", "the seed of the random choices; 1 by default"],
  csv: ["", "write a CSV table in place of JSON"],
} as const;

type OptionName = keyof typeof OPTIONS;

const INPUT = ["example", "talk", "reading"] as const;
const SOLVING = [...INPUT, "scene", "solution", "tolerance"] as const;
const PAGES = [
  "step",
  "from",
  "to",
  "figure",
  "theme",
  "why",
  "quiz",
  "machine",
  "solution",
  "seed",
] as const;

/** For each command: its arguments, what it does, and its options. */
const COMMANDS = {
  analyze: ["FILE", "solve the LP and round its solution", SOLVING],
  prove: ["FILE", "carry out the proof on one machine", ["machine", ...SOLVING]],
  compare: ["FILE", "the optimum, the cheapest matching and other methods", SOLVING],
  parse: ["FILE", "read a table, a list or code as a document", [...INPUT, "scene"]],
  export: [
    "FILE --out PATH",
    "save a figure, slides, notes or a certificate",
    ["out", "format", ...PAGES, ...INPUT],
  ],
  experiment: [
    "--machines N --jobs N",
    "solve random instances; a line of JSON for each",
    ["machines", "jobs", "reach", "sizes", "count", "seed", "csv"],
  ],
  search: [
    "--goal KIND [FILE]",
    "find a bad instance; a line of JSON for each record",
    ["goal", "machines", "jobs", "attempts", "seed", ...INPUT, "scene"],
  ],
} as const satisfies Record<string, readonly [string, string, readonly OptionName[]]>;

export type CommandName = keyof typeof COMMANDS;

export type Flags = {
  readonly [Name in OptionName]?: (typeof OPTIONS)[Name][0] extends "" ? boolean : string;
} & { readonly file?: string | undefined; readonly help?: boolean };

export function commandNamed(name: string): CommandName {
  if (Object.hasOwn(COMMANDS, name)) return name as CommandName;
  throw invalid(`There is no command ${quoted(name)}. Use one of ${Object.keys(COMMANDS).join(", ")}.`);
}

export function readFlags(command: CommandName, args: string[]): Flags {
  const known: readonly string[] = [...COMMANDS[command][2], "help"];
  const types = Object.entries(OPTIONS).map(([name, [value]]) => [
    name,
    { type: value ? "string" : "boolean" },
  ]);
  const options = { ...Object.fromEntries(types), help: { type: "boolean", short: "h" } };
  // Not strict, so that the messages are ours.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    if (!known.includes(name))
      throw invalid(`${command} has no option ${quoted(rawName)}. See roundsmith ${command} --help.`);
    const needsValue = options[name].type === "string";
    if (needsValue ? value === undefined || value.startsWith("--") : value !== undefined)
      throw invalid(`${rawName} ${needsValue ? "needs a" : "takes no"} value.`);
  }
  const extra = positionals[command === "experiment" ? 0 : 1];
  if (extra !== undefined)
    throw invalid(`${quoted(extra)} is one argument too many. See roundsmith ${command} --help.`);
  return { ...values, file: positionals[0] };
}

/** Text that is no number gives NaN, which whoever takes it refuses by name. */
export const numberOf = (text: string | undefined): number | undefined =>
  text === undefined ? undefined : Number(text.trim() || Number.NaN);

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

const ABOUT_FILE =
  "FILE is a document, a table, a list of sizes, an array from code or a talk; - is standard input.";

export function help(command?: CommandName): string {
  if (command) {
    const [usage, purpose, options] = COMMANDS[command];
    const rows = options.map((name) => [`--${name} ${OPTIONS[name][0]}`, OPTIONS[name][1]] as const);
    const file = usage.includes("FILE") ? `\n${ABOUT_FILE}\n` : "";
    return `Usage: roundsmith ${command} ${usage} [OPTION...]\n  ${purpose}\n\n${columns(rows)}\n${file}`;
  }
  const rows = Object.entries(COMMANDS).map(
    ([name, [usage, purpose]]) => [`${name} ${usage}`, purpose] as const,
  );
  return `Usage: roundsmith COMMAND [OPTION...]
Rounds the Configuration-LP for scheduling jobs whose weight is their size, in exact fractions.

${columns(rows)}

${ABOUT_FILE}
Results go to standard output, and errors and progress to standard error.
roundsmith COMMAND --help lists a command's options.

  echo "5 1 1 1 1 1 1" | roundsmith analyze -
  roundsmith export --example tour --step buckets-all --figure --out buckets.pdf
  roundsmith experiment --machines 4 --jobs 8 --reach 2 --csv > results.csv
  roundsmith search --goal gap --machines 4 --jobs 6 | tail -n 1
`;
}
