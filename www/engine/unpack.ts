/** Reads the resources that the build has embedded. Each stays gzipped and in base64 until it is asked for. */

import resources from "roundsmith:resources";
import { fromBase64 } from "./base64.ts";
import { toError } from "./failure.ts";
import { RESOURCES, type ResourceName } from "./resources.ts";

/** Characters of base64 to decode at a time: a multiple of four. */
const CHUNK_LENGTH = 2 ** 17;

export const hasResource = (name: ResourceName): boolean => name in resources;

/** For a resource that this copy of the page was saved without. */
export const whyMissing = (name: ResourceName): string =>
  `This slide was saved without ${RESOURCES[name].what}, to keep it small. Open its link in the full roundsmith.html.`;

/** Throws if the resource is missing. */
export function unpack(name: ResourceName, type = "text/plain"): Response {
  const packed = resources[name];
  if (packed === undefined) throw toError({ code: "limit", message: whyMissing(name) });
  let at = 0;
  const archive = new ReadableStream({
    pull(stream) {
      stream.enqueue(fromBase64(packed.slice(at, at + CHUNK_LENGTH)));
      at += CHUNK_LENGTH;
      if (at >= packed.length) stream.close();
    },
  });
  const headers = { "content-type": type };
  return new Response(archive.pipeThrough(new DecompressionStream("gzip")), { headers });
}
