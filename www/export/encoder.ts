/** WebCodecs' video encoder, fed no faster than it works. */

import { toError } from "../engine/failure.ts";
import type { Chunk } from "./muxer.ts";
import { unlessCancelled } from "./request.ts";
import type { YuvPicture } from "./yuv.ts";

/** So many frames may wait for the encoder, at 3 MB each. */
const MOST_WAITING = 3;
/** An encoder that has work, and does none of it for this long, has stalled. */
const STALL_SECONDS = 20;

export class Encoder {
  readonly #chunks: Chunk[] = [];
  readonly #encoder: VideoEncoder;
  #fault: unknown;
  #wake = () => {};
  #seconds = 0;

  constructor(
    config: VideoEncoderConfig,
    private readonly signal: AbortSignal,
  ) {
    this.#encoder = new VideoEncoder({
      output: (chunk, metadata) => {
        this.#chunks.push([chunk, metadata]);
        this.#wake();
      },
      error: (fault) => this.#fail(fault),
    });
    this.#encoder.addEventListener("dequeue", () => this.#wake());
    this.#encoder.configure(config);
  }

  async add(picture: YuvPicture, seconds: number, keyFrame: boolean): Promise<void> {
    await this.#waitUntil(() => this.#encoder.encodeQueueSize < MOST_WAITING);
    const [timestamp = 0, end = 0] = [this.#seconds, this.#seconds + seconds].map((at) =>
      Math.round(1e6 * at),
    );
    this.#seconds += seconds;
    const frame = picture.toFrame(timestamp, end - timestamp);
    this.#encoder.encode(frame, { keyFrame });
    frame.close();
  }

  async finish(): Promise<Chunk[]> {
    let isFlushed = false;
    const onFlushed = () => {
      isFlushed = true;
      this.#wake();
    };
    this.#encoder.flush().then(onFlushed, (fault) => this.#fail(fault));
    await this.#waitUntil(() => isFlushed);
    return this.#chunks;
  }

  close(): void {
    if (this.#encoder.state !== "closed") this.#encoder.close();
  }

  #fail(fault: unknown): void {
    this.#fault ??= fault;
    this.#wake();
  }

  /** Throws if the encoder fails or stalls, or if the export is cancelled. */
  async #waitUntil(isDone: () => boolean): Promise<void> {
    while (!this.#fault && !isDone()) {
      const timer = setTimeout(
        () => this.#fail(`it did nothing for ${STALL_SECONDS} seconds`),
        1000 * STALL_SECONDS,
      );
      const woken = new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
      await unlessCancelled(woken, this.signal).finally(() => clearTimeout(timer));
    }
    if (this.#fault)
      throw toError({
        code: "limit",
        message: `The browser’s video encoder failed (${this.#fault}). Try again, export a GIF, or use another browser.`,
      });
  }
}
