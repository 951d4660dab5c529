/** Mediabunny, as a script of its own that is unpacked only when a video is made. */

import {
  BufferTarget,
  EncodedPacket,
  EncodedVideoPacketSource,
  Mp4OutputFormat,
  Output,
  type VideoCodec,
  WebMOutputFormat,
} from "mediabunny";

export type Container = "mp4" | "webm";
export type Chunk = readonly [chunk: EncodedVideoChunk, metadata: EncodedVideoChunkMetadata | undefined];

export async function mux(
  container: Container,
  codec: VideoCodec,
  title: string,
  chunks: readonly Chunk[],
  pause: () => Promise<void>,
): Promise<Blob> {
  const format =
    container === "mp4" ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new EncodedVideoPacketSource(codec);
  output.addVideoTrack(source);
  output.setMetadataTags({ title });
  await output.start();
  for (const [chunk, metadata] of chunks) {
    await pause();
    await source.add(EncodedPacket.fromEncodedChunk(chunk), metadata);
  }
  await output.finalize();
  return new Blob([output.target.buffer ?? ""], { type: format.mimeType });
}

document.currentScript?.dispatchEvent(new CustomEvent("mux", { detail: mux }));
