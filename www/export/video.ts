/** A range as a video, made as fast as the browser can encode it. */

import { toError } from "../engine/failure.ts";
import { THINKING_SECONDS } from "../talk/steps.ts";
import { clamp } from "../ui/dom.ts";
import { encodingFor, loadMuxer, VIDEO, whyNoEncoding } from "./codecs.ts";
import { canvasFor, onOwnStage } from "./drawing.ts";
import { Encoder } from "./encoder.ts";
import type { Container } from "./muxer.ts";
import type { Maker, Request } from "./request.ts";
import { type Shot, shots } from "./shots.ts";
import { YuvPicture } from "./yuv.ts";

/** The pace of subtitles. It is slower than the page's own, where the reader has the keys. */
const CHARACTERS_A_SECOND = 20;
const LEAST_REST_SECONDS = 2;
/** A still frame is repeated this often, so that a player has a frame to show soon after any point that it seeks to. */
const REPEAT_SECONDS = 0.5;
/** With a margin under the 10 MB that mail and course pages often allow. */
const TARGET_BYTES = 8e6;
/** For a frame, on average. Below `least` the motion smears, and above `most` the picture hardly improves. */
const FRAME_BYTES = { least: 2000, most: 8000 };
/** VP9 spends bytes on still frames too, so it is given a lower bit rate to reach the same size. */
const BITRATE_FACTOR = { mp4: 1, webm: 0.55 };
/** Frames a second in motion. A long story takes fewer, so that each can stay sharp. */
const RATES = [VIDEO.framerate, 20, 15];

function framesAt(request: Request, rate: number): Shot[] {
  const all = shots(request, rate, ({ caption, isQuestion, kind }) => {
    const reading = Math.max(LEAST_REST_SECONDS, caption.length / CHARACTERS_A_SECOND);
    return reading + (isQuestion || kind === "ask" || kind === "exercise" ? THINKING_SECONDS : 0);
  });
  // `shots` puts a single step's motion after its still frame, for a loop. A video does not loop, so it ends on the still.
  if (request.steps.length === 1) all.push(...all.splice(0, 1));
  return all.flatMap((shot) =>
    shot.progress < 1
      ? shot
      : Array<Shot>(Math.ceil(shot.seconds / REPEAT_SECONDS)).fill({ ...shot, seconds: REPEAT_SECONDS }),
  );
}

/** Encoders give every frame the same number of bytes, however long it lasts, so the size follows from the count of frames. */
function budget(request: Request, container: Container): { frames: Shot[]; bitrate: number } {
  let frames: Shot[] = [];
  for (const rate of RATES) {
    frames = framesAt(request, rate);
    if (frames.length * FRAME_BYTES.least <= TARGET_BYTES) break;
  }
  const bytes = clamp(TARGET_BYTES / frames.length, FRAME_BYTES.least, FRAME_BYTES.most);
  return { frames, bitrate: Math.round(8 * BITRATE_FACTOR[container] * bytes * VIDEO.framerate) };
}

export const video = (container: Container): Maker =>
  onOwnStage(async (drawing) => {
    const { title, pages, view, pause } = drawing;
    const { frames, bitrate } = budget(drawing, container);
    const encoding = await encodingFor(container, bitrate);
    if (!encoding) throw toError({ code: "limit", message: await whyNoEncoding(container) });
    const mux = await loadMuxer();
    const context = canvasFor(view, VIDEO.width / view.width);
    const picture = new YuvPicture(context);
    const encoder = new Encoder(encoding.config, drawing.signal);
    try {
      for (const [index, shot] of frames.entries()) {
        await pause(index / frames.length);
        const changed = shot !== frames[index - 1];
        if (changed) {
          pages.stage.paint(context, pages.frame(shot.step, shot.before, shot.progress), view, 1);
          picture.read();
        }
        // A key frame at each still clears the compression artefacts of the motion, and is where a viewer seeks to.
        await encoder.add(picture, shot.seconds, index === 0 || (changed && shot.progress === 1));
      }
      const chunks = await encoder.finish();
      return await mux(container, encoding.codec, title, chunks, () => pause(1));
    } finally {
      encoder.close();
    }
  });
