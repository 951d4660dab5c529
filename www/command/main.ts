/** The command `roundsmith`, a shell over the library. */

import process from "node:process";
import { version } from "../../package.json";
import { toFailure } from "../engine/failure.ts";
import { loadEngine } from "../engine/load.ts";
import * as library from "../library.ts";
import { CSV_HEADER, csvRow } from "../workbench/table.ts";
import { exportFile } from "./export.ts";
import { namesInput, readInstance } from "./input.ts";
import { type CommandName, commandNamed, type Flags, help, numberOf, readFlags } from "./options.ts";
import { clearProgress, print, showProgress, warn } from "./terminal.ts";

const printAnswer = (answer: unknown) => print(`${JSON.stringify(answer, undefined, 2)}\n`);
const printLine = (result: unknown) => print(`${JSON.stringify(result)}\n`);

/** What was assumed in reading it goes to standard error. */
async function documentOf(flags: Flags): Promise<library.Document> {
  const { document, notes } = await readInstance(flags);
  notes.forEach(warn);
  return document;
}

/** The library checks these values, and those of `experiment` and `search`. */
const solveOptions = ({ solution, tolerance }: Flags) => ({ solution, tolerance }) as library.Options;

const numbers = (flags: Flags, ...names: ("machines" | "jobs" | "reach" | "count" | "attempts" | "seed")[]) =>
  Object.fromEntries(names.map((name) => [name, numberOf(flags[name])]));

const COMMANDS: Record<CommandName, (flags: Flags) => Promise<unknown>> = {
  analyze: async (flags) => printAnswer(await library.analyze(await documentOf(flags), solveOptions(flags))),
  compare: async (flags) => printAnswer(await library.compare(await documentOf(flags), solveOptions(flags))),
  parse: async (flags) => printAnswer(await readInstance(flags)),
  async prove(flags) {
    const document = await documentOf(flags);
    // A parsed document is in normal form, where every machine is an object. A one-machine document has M1.
    const [first] = (document.machines ?? []) as library.Machine[];
    printAnswer(await library.prove(document, flags.machine ?? first?.name ?? "M1", solveOptions(flags)));
  },
  export: exportFile,
  experiment(flags) {
    const sizes = flags.sizes?.split(/\.\.|[,:-]/).map(numberOf);
    const plan = { ...numbers(flags, "machines", "jobs", "reach", "count", "seed"), sizes };
    let index = 0;
    const printRow = (trial: library.Trial) =>
      print((index === 0 ? CSV_HEADER : "") + csvRow(trial, index++));
    const options = { onResult: flags.csv ? printRow : printLine, onProgress: showProgress };
    return library.experiment(plan as library.Experiment, options);
  },
  async search(flags) {
    const from = namesInput(flags) ? await documentOf(flags) : undefined;
    const plan = { ...numbers(flags, "machines", "jobs", "attempts", "seed"), goal: flags.goal, from };
    return library.search(plan as library.Search, { onResult: printLine, onProgress: showProgress });
  },
};

async function run([first, ...rest]: string[]): Promise<unknown> {
  if (first === "--version") return print(`${version}\n`);
  if (first === "--help" || first === "-h" || first === "help")
    return print(help(rest[0] === undefined ? undefined : commandNamed(rest[0])));
  if (first === undefined) {
    process.exitCode = 1;
    return process.stderr.write(help());
  }
  const command = commandNamed(first);
  const flags = readFlags(command, rest);
  if (flags.help) return print(help(command));
  await loadEngine();
  return COMMANDS[command](flags);
}

// A reader such as `head` may close the pipe once it has what it wants.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") warn(`Cannot write the result: ${error.message}.`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});

try {
  await run(process.argv.slice(2));
} catch (error) {
  warn(toFailure(error).message);
  process.exitCode = 1;
}
clearProgress();
