import packed from "roundsmith:wasm";
import init from "../../pkg/roundsmith.js";

let loading: Promise<void> | undefined;
let compiled: WebAssembly.Module | undefined;
const takers: ((module: WebAssembly.Module) => void)[] = [];

/** Compiles the embedded wasm, once. When it resolves, the bindings in pkg/ work on this thread. */
export function loadEngine(): Promise<void> {
  loading ??= load();
  return loading;
}

/** Gives the module for a worker to `take`: now, or before this thread spends any time on it. */
export function withModule(take: (module: WebAssembly.Module) => void): void {
  if (compiled) take(compiled);
  else takers.push(take);
}

async function load(): Promise<void> {
  compiled = await WebAssembly.compile(await gunzip(fromBase64(packed)));
  for (const take of takers.splice(0)) take(compiled);
  await init({ module_or_path: compiled });
}

/** Read by hand: a `Response` would hand the bytes over only after the page's next frame. */
async function gunzip(archive: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>> {
  const source = new ReadableStream({
    start(stream) {
      stream.enqueue(archive);
      stream.close();
    },
  });
  const reader = source.pipeThrough(new DecompressionStream("gzip")).getReader();
  // A gzip file ends with the length of what it holds.
  const bytes = new Uint8Array(new DataView(archive.buffer).getUint32(archive.length - 4, true));
  for (let at = 0; ; ) {
    const { done, value } = await reader.read();
    if (done) return bytes;
    bytes.set(value, at);
    at += value.length;
  }
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  if ("fromBase64" in Uint8Array && typeof Uint8Array.fromBase64 === "function")
    return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
