/** A range of steps as the frames of a GIF or a video. */

import type { StepInfo } from "../../pkg/roundsmith.js";
import type { Request } from "./request.ts";

export interface Shot {
  readonly step: number;
  /** 1 is the step at rest. */
  readonly progress: number;
  readonly seconds: number;
}

/**
 * `rate` frames a second while something moves, and one long frame for each rest. It opens on the first step at
 * rest, which is what a slide program shows until it plays.
 */
export function shots(
  { solved, speed, first, last }: Request,
  rate: number,
  restSeconds: (info: StepInfo, step: number) => number,
): Shot[] {
  return solved.steps.slice(first, last + 1).flatMap((info, offset) => {
    const step = first + offset;
    const count = Math.max(1, Math.round((rate * info.seconds) / speed));
    const moving = Array.from({ length: count - 1 }, (_, at) => ({
      step,
      progress: (at + 1) / count,
      seconds: 1 / rate,
    }));
    const rest = { step, progress: 1, seconds: restSeconds(info, step) / speed };
    // The first step of a range has no motion, unless it is the only one: then the motion follows, and a loop completes it.
    return offset > 0 ? [...moving, rest] : first === last ? [rest, ...moving] : [rest];
  });
}
