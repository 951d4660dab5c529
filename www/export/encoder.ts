/** WebCodecs' video encoder, fed no faster than it works. */

import { toError } from "../engine/failure.ts";
import type { Chunk } from "./muxer.ts";

/** So many frames may wait for the encoder, at 8 MB each. */
const MOST_WAITING = 3;

export class Encoder {
  readonly #chunks: Chunk[] = [];
  readonly #encoder: VideoEncoder;
  #fault: unknown;
  #wake = () => {};
  #seconds = 0;

  constructor(config: VideoEncoderConfig) {
    this.#encoder = new VideoEncoder({
      output: (chunk, metadata) => this.#chunks.push([chunk, metadata]),
      error: (fault) => {
        this.#fault = fault;
        this.#wake();
      },
    });
    this.#encoder.addEventListener("dequeue", () => this.#wake());
    this.#encoder.configure(config);
  }

  async add(canvas: HTMLCanvasElement, seconds: number, keyFrame: boolean): Promise<void> {
    while (!this.#fault && this.#encoder.encodeQueueSize >= MOST_WAITING)
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    this.#check();
    const [timestamp = 0, end = 0] = [this.#seconds, this.#seconds + seconds].map((at) =>
      Math.round(1e6 * at),
    );
    this.#seconds += seconds;
    const frame = new VideoFrame(canvas, { timestamp, duration: end - timestamp, alpha: "discard" });
    this.#encoder.encode(frame, { keyFrame });
    frame.close();
  }

  async finish(): Promise<Chunk[]> {
    await this.#encoder.flush().catch((fault) => {
      this.#fault ??= fault;
    });
    this.#check();
    return this.#chunks;
  }

  close(): void {
    if (this.#encoder.state !== "closed") this.#encoder.close();
  }

  #check(): void {
    if (this.#fault)
      throw toError({ code: "limit", message: `The browser’s video encoder failed (${this.#fault}).` });
  }
}
