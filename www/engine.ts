import packed from "roundsmith:wasm";
import { XzReadableStream } from "xz-decompress";
import init from "../pkg/roundsmith.js";

let loading: Promise<WebAssembly.Module> | undefined;

/**
 * Compiles the embedded wasm, once. When it resolves, the bindings in pkg/roundsmith.js work on this
 * thread, and the module can be posted to a worker, which passes it to `initSync`.
 */
export function loadEngine(): Promise<WebAssembly.Module> {
  loading ??= compile();
  return loading;
}

async function compile(): Promise<WebAssembly.Module> {
  const archive = new ReadableStream<Uint8Array>({
    start(stream) {
      stream.enqueue(fromBase64(packed));
      stream.close();
    },
  });
  const bytes = await new Response(new XzReadableStream(archive)).arrayBuffer();
  const module = await WebAssembly.compile(bytes);
  await init({ module_or_path: module });
  return module;
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  if ("fromBase64" in Uint8Array && typeof Uint8Array.fromBase64 === "function")
    return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
