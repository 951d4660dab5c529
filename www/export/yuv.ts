/**
 * A canvas's picture as I420, with the BT.709 matrix and limited range, which is what players assume of HD video. Given
 * the canvas itself, Chromium's H.264 encoder writes full range, and a player that ignores the flag clips the light greys.
 */

const COLOR_SPACE = {
  primaries: "bt709",
  transfer: "iec61966-2-1",
  matrix: "bt709",
  fullRange: false,
} as const;

export class YuvPicture {
  readonly #planes: Uint8Array;

  /** The canvas's width and height must be even. */
  constructor(private readonly context: CanvasRenderingContext2D) {
    this.#planes = new Uint8Array(1.5 * context.canvas.width * context.canvas.height);
  }

  /** Converts what the canvas shows now. The weights are those of BT.709, in 65,536ths. */
  read(): void {
    const [{ width, height }, planes] = [this.context.canvas, this.#planes];
    const pixels = new Uint32Array(this.context.getImageData(0, 0, width, height).data.buffer);
    const area = width * height;
    for (let at = 0; at < area; at++) {
      const pixel = pixels[at] as number;
      planes[at] =
        16 +
        ((11966 * (pixel & 255) + 40254 * ((pixel >> 8) & 255) + 4064 * ((pixel >> 16) & 255) + 32768) >> 16);
    }
    let out = area;
    for (let row = 0; row < area; row += 2 * width) {
      for (let at = row; at < row + width; at += 2, out++) {
        const a = pixels[at] as number;
        const b = pixels[at + 1] as number;
        const c = pixels[at + width] as number;
        const d = pixels[at + width + 1] as number;
        // The sums over a square of four pixels. Red and blue are far enough apart to be added together.
        const redAndBlue = (a & 0xff00ff) + (b & 0xff00ff) + (c & 0xff00ff) + (d & 0xff00ff);
        const red = redAndBlue & 0xffff;
        const green = ((a & 0xff00) + (b & 0xff00) + (c & 0xff00) + (d & 0xff00)) >> 8;
        const blue = redAndBlue >> 16;
        planes[out] = 128 + ((28784 * blue - 6596 * red - 22188 * green + 131072) >> 18);
        planes[out + area / 4] = 128 + ((28784 * red - 26145 * green - 2639 * blue + 131072) >> 18);
      }
    }
  }

  /** The times are in microseconds. */
  toFrame(timestamp: number, duration: number): VideoFrame {
    const { width: codedWidth, height: codedHeight } = this.context.canvas;
    return new VideoFrame(this.#planes, {
      format: "I420",
      codedWidth,
      codedHeight,
      colorSpace: COLOR_SPACE,
      timestamp,
      duration,
    });
  }
}
