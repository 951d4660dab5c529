/** A range as a video, made as fast as the browser can encode it. */

import { toError } from "../engine/failure.ts";
import { clamp } from "../ui/dom.ts";
import { encodingFor, FILM, loadMuxer, whyNot } from "./codecs.ts";
import { canvasFor, onOwnStage, showing } from "./drawing.ts";
import { Encoder } from "./encoder.ts";
import type { Container } from "./muxer.ts";
import type { Maker, Request } from "./request.ts";
import { type Shot, shots } from "./shots.ts";

/** The pace of subtitles. It is slower than the page's own, where the reader has the keys. */
const CHARACTERS_A_SECOND = 20;
const LEAST_REST_SECONDS = 2;
const THINKING_SECONDS = 5;
/** A rest is repeated this often, so that a player which is moved into it soon has a frame to show. */
const REPEAT_SECONDS = 0.5;
/** With a margin under the 10 MB that mail and course pages often allow. */
const AIM_BYTES = 8e6;
/** For a frame, on average. Less than the one smears the motion, and more than the other adds little. */
const FRAME_BYTES = { least: 2000, most: 8000 };
/** VP9 spends on the rests too, and so is given less. */
const SHARE = { mp4: 1, webm: 0.55 };
/** Frames a second in motion. A long story takes fewer, so that each can stay sharp. */
const RATES = [FILM.framerate, 20, 15];

function plan(request: Request, rate: number): Shot[] {
  const { solved, first, last } = request;
  const asks = (step: number) => solved.questions.some(({ page }) => page === step);
  const all = shots(request, rate, ({ caption }, step) => {
    const reading = Math.max(LEAST_REST_SECONDS, caption.length / CHARACTERS_A_SECOND);
    return reading + (asks(step) ? THINKING_SECONDS : 0);
  });
  // A video does not loop, so a step alone moves first.
  if (first === last) all.push(...all.splice(0, 1));
  return all.flatMap((shot) =>
    shot.progress < 1
      ? shot
      : Array<Shot>(Math.ceil(shot.seconds / REPEAT_SECONDS)).fill({ ...shot, seconds: REPEAT_SECONDS }),
  );
}

/** An encoder spends alike on every frame, however long that lasts. */
function budget(request: Request, container: Container): { frames: Shot[]; bitrate: number } {
  let frames: Shot[] = [];
  for (const rate of RATES) {
    frames = plan(request, rate);
    if (frames.length * FRAME_BYTES.least <= AIM_BYTES) break;
  }
  const bytes = clamp(AIM_BYTES / frames.length, FRAME_BYTES.least, FRAME_BYTES.most);
  return { frames, bitrate: Math.round(8 * SHARE[container] * bytes * FILM.framerate) };
}

export const video = (container: Container): Maker =>
  onOwnStage(async (drawing) => {
    const { title, stage, view, pause } = drawing;
    const { frames, bitrate } = budget(drawing, container);
    const encoding = await encodingFor(container, bitrate);
    if (!encoding) throw toError({ code: "limit", message: await whyNot(container) });
    const mux = await loadMuxer();
    const context = canvasFor(view, FILM.width / view.width);
    const encoder = new Encoder(encoding.config);
    try {
      for (const [index, shot] of frames.entries()) {
        await pause(index / frames.length);
        const changed = shot !== frames[index - 1];
        if (changed) stage.paint(context, showing(shot.step, shot.progress), view, 1);
        // A key frame at each rest clears away what the motion left, and is where a viewer seeks to.
        await encoder.add(context.canvas, shot.seconds, index === 0 || (changed && shot.progress === 1));
      }
      const chunks = await encoder.finish();
      return await mux(container, encoding.codec, title, chunks, () => pause(1));
    } finally {
      encoder.close();
    }
  });
