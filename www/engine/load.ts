import packed from "roundsmith:wasm";
import init from "../../pkg/roundsmith.js";

let loading: Promise<void> | undefined;
let compiled: WebAssembly.Module | undefined;

/** Compiles the embedded wasm, once. When it resolves, the bindings in pkg/ work on this thread. */
export function loadEngine(): Promise<void> {
  loading ??= compile();
  return loading;
}

/** For a worker to pass to `initSync`, once the engine is loaded. */
export const engineModule = (): WebAssembly.Module | undefined => compiled;

async function compile(): Promise<void> {
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  const unpacked = new Response(readable).arrayBuffer();
  const [bytes] = await Promise.all([unpacked, writer.write(fromBase64(packed)), writer.close()]);
  compiled = await WebAssembly.compile(bytes);
  await init({ module_or_path: compiled });
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  if ("fromBase64" in Uint8Array && typeof Uint8Array.fromBase64 === "function")
    return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
