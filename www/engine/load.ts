import init from "../../pkg/roundsmith.js";
import { unpack } from "./unpack.ts";

let loading: Promise<void> | undefined;
let compiled: WebAssembly.Module | undefined;

/** Compiles the embedded wasm, once. When it resolves, the bindings in pkg/ work on this thread. */
export function loadEngine(): Promise<void> {
  loading ??= load();
  return loading;
}

/** For a worker to pass to `initSync`, once the engine is loaded. */
export const engineModule = (): WebAssembly.Module | undefined => compiled;

async function load(): Promise<void> {
  try {
    // The wasm is validated on other threads while it is unpacked.
    compiled = await WebAssembly.compileStreaming(unpack("wasm", "application/wasm"));
  } catch {
    // Not every platform can compile a response that it did not fetch.
    compiled = await WebAssembly.compile(await unpack("wasm").arrayBuffer());
  }
  await init({ module_or_path: compiled });
}
