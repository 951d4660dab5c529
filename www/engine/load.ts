import packed from "roundsmith:wasm";
import init from "../../pkg/roundsmith.js";

/** Characters of base64 to unpack at a time: a multiple of four. */
const PIECE = 2 ** 17;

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
    // The wasm is checked on other threads while it is unpacked.
    compiled = await WebAssembly.compileStreaming(unpack());
  } catch {
    // Not every platform can compile a response that it did not fetch.
    compiled = await WebAssembly.compile(await unpack().arrayBuffer());
  }
  await init({ module_or_path: compiled });
}

function unpack(): Response {
  let at = 0;
  const archive = new ReadableStream({
    pull(stream) {
      stream.enqueue(fromBase64(packed.slice(at, at + PIECE)));
      at += PIECE;
      if (at >= packed.length) stream.close();
    },
  });
  const headers = { "content-type": "application/wasm" };
  return new Response(archive.pipeThrough(new DecompressionStream("gzip")), { headers });
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  if ("fromBase64" in Uint8Array && typeof Uint8Array.fromBase64 === "function")
    return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
