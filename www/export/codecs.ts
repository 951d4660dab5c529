/** Which videos this browser can make, and with what. */

import { toError } from "../engine/failure.ts";
import { hasResource, unpack, whyMissing } from "../engine/unpack.ts";
import { h } from "../ui/dom.ts";
import type { Container, mux } from "./muxer.ts";

export const VIDEO = { width: 1920, height: 1080, framerate: 30 };

/** The muxer's name and WebCodecs' name, best first. H.264 is at level 4.0, which 1080p needs. */
const CODECS = {
  mp4: [
    ["avc", "avc1.640028"],
    ["avc", "avc1.4d0028"],
    ["avc", "avc1.420028"],
  ],
  webm: [
    ["vp9", "vp09.00.40.08"],
    ["vp8", "vp8"],
  ],
} as const;

export interface Encoding {
  readonly codec: (typeof CODECS)[Container][number][0];
  readonly config: VideoEncoderConfig;
}

export async function encodingFor(container: Container, bitrate?: number): Promise<Encoding | undefined> {
  if (typeof VideoEncoder === "undefined" || !hasResource("muxer")) return undefined;
  // WebKitGTK crashes if an encoder is its first use of GStreamer.
  h("video").canPlayType("video/mp4");
  for (const [codec, name] of CODECS[container]) {
    // In the default format, "avc", Firefox writes a damaged header. From Annex B the muxer makes the header itself.
    const avc = { format: "annexb" } as const;
    const config = { ...VIDEO, codec: name, bitrate, avc };
    const answer = await VideoEncoder.isConfigSupported(config).catch(() => undefined);
    if (answer?.supported) return { codec, config };
  }
  return undefined;
}

/** The message for a container for which `encodingFor` finds nothing. */
export async function whyNoEncoding(container: Container): Promise<string> {
  if (!hasResource("muxer")) return whyMissing("muxer");
  const other = container === "mp4" ? "webm" : "mp4";
  if (await encodingFor(other))
    return container === "mp4"
      ? "This browser cannot encode H.264, so it makes WebM (“webm”) in place of MP4."
      : "This browser cannot encode VP9 or VP8, so it makes MP4 (“mp4”) in place of WebM.";
  return isSecureContext
    ? "This browser has no video encoder (WebCodecs). Export a GIF, or use another browser."
    : "Browsers encode video only on secure pages. Open this one from a file, or over HTTPS.";
}

let muxer: ReturnType<typeof runMuxerScript> | undefined;

export function loadMuxer(): Promise<typeof mux> {
  muxer ??= runMuxerScript();
  return muxer;
}

/** The muxer is a script of its own, which hands over its function by an event on its script element. */
async function runMuxerScript(): Promise<typeof mux> {
  const src = URL.createObjectURL(await unpack("muxer", "text/javascript").blob());
  const script = h("script", { src });
  const message = "This page’s content security policy forbids blob: scripts, which a video needs.";
  return new Promise<typeof mux>((resolve, reject) => {
    script.addEventListener("mux", (event) => resolve((event as CustomEvent).detail));
    script.addEventListener("error", () => reject(toError({ code: "limit", message })));
    document.head.append(script);
  }).finally(() => {
    script.remove();
    URL.revokeObjectURL(src);
  });
}
