// Makes each of Rust's panics a bare trap. The page shows no panic's message, so the code that would
// format one is dead weight. Usage: node scripts/trap.mjs FILE.wasm, on a file that still has its names.
import { readFileSync, writeFileSync } from "node:fs";
import binaryen from "binaryen";

/** None of these returns. */
const PANICS =
  /^(core|alloc)(\[\w+\])?::(panicking::|(option|result)::\w+_failed|(str|slice)::[\w:]*_fail|raw_vec::(handle_error|capacity_overflow))/;

// @ts-expect-error The declarations of binaryen leave this class out.
const { setBody } = binaryen.Function;
const path = process.argv[2] ?? "";
const module = binaryen.readBinary(readFileSync(path));
for (let index = 0; index < module.getNumFunctions(); index++) {
  const each = module.getFunctionByIndex(index);
  if (PANICS.test(binaryen.getFunctionInfo(each).name)) setBody(each, module.unreachable());
}
binaryen.setDebugInfo(true);
writeFileSync(path, module.emitBinary());
