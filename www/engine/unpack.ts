/** Reading what the build has embedded, gzipped and in base64. */

/** Characters of base64 to unpack at a time: a multiple of four. */
const PIECE = 2 ** 17;

export function unpack(packed: string, type = "text/plain"): Response {
  let at = 0;
  const archive = new ReadableStream({
    pull(stream) {
      stream.enqueue(fromBase64(packed.slice(at, at + PIECE)));
      at += PIECE;
      if (at >= packed.length) stream.close();
    },
  });
  const headers = { "content-type": type };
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
