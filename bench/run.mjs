// Times the built dist/ and prints Markdown tables. Usage: node bench/run.mjs [solver] [tolerance] [limits] [startup] [browser] [memory] [exports] [talks] [workbench]
import { cpus } from "node:os";
import { benchBrowser, benchMemory } from "./browser.mjs";
import { benchExports } from "./exports.mjs";
import { benchLimits } from "./limits.mjs";
import { benchSolver } from "./solver.mjs";
import { benchStartup } from "./startup.mjs";
import { benchTalks } from "./talks.mjs";
import { benchTolerance } from "./tolerance.mjs";
import { benchWorkbench } from "./workbench.mjs";

const PARTS = new Map([
  ["solver", benchSolver],
  ["tolerance", benchTolerance],
  ["limits", benchLimits],
  ["startup", benchStartup],
  ["browser", benchBrowser],
  ["memory", benchMemory],
  ["exports", benchExports],
  ["talks", benchTalks],
  ["workbench", benchWorkbench],
]);

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`);
console.log("A pair of numbers is the median and the 95th percentile.");
for (const name of process.argv.length > 2 ? process.argv.slice(2) : PARTS.keys()) {
  const part = PARTS.get(name);
  if (!part) throw new Error(`There is no benchmark "${name}". Use ${[...PARTS.keys()].join(", ")}.`);
  await part();
}
