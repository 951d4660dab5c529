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

/** The weights here and below are those of BT.709, in 65,536ths. */
const luma = (pixel: number) =>
  16 + ((11966 * (pixel & 255) + 40254 * ((pixel >> 8) & 255) + 4064 * ((pixel >> 16) & 255) + 32768) >> 16);

/** Each square of four pixels gets four values of luma and one of each chroma. */
function convertTwoRows(pixels: Uint32Array, planes: Uint8Array, width: number, row: number): void {
  const area = pixels.length;
  let out = area + ((row * width) >> 2);
  for (let at = row * width, end = at + width; at < end; at += 2, out++) {
    const a = (pixels[at] as number) & 0xffffff;
    const b = (pixels[at + 1] as number) & 0xffffff;
    const c = (pixels[at + width] as number) & 0xffffff;
    const d = (pixels[at + width + 1] as number) & 0xffffff;
    planes[at] = luma(a);
    planes[at + 1] = luma(b);
    planes[at + width] = luma(c);
    planes[at + width + 1] = luma(d);
    // Red and blue are far enough apart to be summed together.
    const redAndBlue = (a & 0xff00ff) + (b & 0xff00ff) + (c & 0xff00ff) + (d & 0xff00ff);
    const red = redAndBlue & 0xffff;
    const green = ((a & 0xff00) + (b & 0xff00) + (c & 0xff00) + (d & 0xff00)) >> 8;
    const blue = redAndBlue >> 16;
    planes[out] = 128 + ((28784 * blue - 6596 * red - 22188 * green + 131072) >> 18);
    planes[out + (area >> 2)] = 128 + ((28784 * red - 26145 * green - 2639 * blue + 131072) >> 18);
  }
}

export class YuvPicture {
  readonly #planes: Uint8Array;
  #pixels: Uint32Array | undefined;

  /** The canvas's width and height must be even. */
  constructor(private readonly context: CanvasRenderingContext2D) {
    this.#planes = new Uint8Array(1.5 * context.canvas.width * context.canvas.height);
  }

  /** Converts what the canvas shows now. Most rows of a frame are as they were in the last, and are skipped. */
  read(): void {
    const { width, height } = this.context.canvas;
    const [pixels, before] = [
      new Uint32Array(this.context.getImageData(0, 0, width, height).data.buffer),
      this.#pixels,
    ];
    this.#pixels = pixels;
    for (let row = 0; row < height; row += 2) {
      const end = (row + 2) * width;
      let at = row * width;
      if (before) while (at < end && pixels[at] === before[at]) at++;
      if (at < end) convertTwoRows(pixels, this.#planes, width, row);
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
