/** A range of steps as the frames of a GIF or a video. */

import { lessonPage, type PlayedPage } from "../talk/steps.ts";
import type { Request } from "./request.ts";

export interface Shot {
  readonly step: PlayedPage;
  /** The step that it moves from. */
  readonly before?: PlayedPage | undefined;
  /** 1 is the step at rest. */
  readonly progress: number;
  readonly seconds: number;
}

/** For the motion of a range's only step: the page before it in its lesson. */
const stepBefore = ({ picture }: PlayedPage) => picture && lessonPage(picture.solved, picture.page - 1);

/**
 * `rate` frames a second while something moves, and one long frame for each rest. It opens on the first step at
 * rest, which is what a slide program shows until it plays.
 */
export function shots(
  { steps, speed }: Request,
  rate: number,
  restSeconds: (step: PlayedPage) => number,
): Shot[] {
  return steps.flatMap((step, offset) => {
    const count = Math.max(1, Math.round((rate * step.seconds) / speed));
    const moving = Array.from({ length: count - 1 }, (_, at) => ({
      step,
      before: steps[offset - 1] ?? stepBefore(step),
      progress: (at + 1) / count,
      seconds: 1 / rate,
    }));
    const rest = { step, progress: 1, seconds: restSeconds(step) / speed };
    // The first step of a range has no motion, unless it is the only one: then the motion follows, and a loop completes it.
    return offset > 0 ? [...moving, rest] : steps.length === 1 ? [rest, ...moving] : [rest];
  });
}
