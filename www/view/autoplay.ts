import type { ReadonlySignal } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import type { Motion } from "./motion.ts";
import type { Place } from "./place.ts";
import type { Playhead } from "./playhead.ts";
import type { Settings } from "./settings.ts";
import { readingSeconds } from "./steps.ts";

/** While the story plays and nothing `holds` it, goes on once a step has rested long enough to be read. */
export function playByItself(
  life: Lifetime,
  { place, motion, playhead }: { place: Place; motion: Motion; playhead: Playhead },
  { speed, loop }: Pick<Settings, "speed" | "loop">,
  holds: ReadonlySignal<boolean>,
): void {
  let dwell = 0;
  const wait = () => {
    clearTimeout(dwell);
    const shown = place.current.value;
    if (!shown || !playhead.playing.value || holds.value || motion.moving) return;
    if (place.step.value === place.last.value && !loop.value) playhead.playing.value = false;
    else dwell = window.setTimeout(() => playhead.playOn(), (1000 * readingSeconds(shown)) / speed.value);
  };
  life.watch([playhead.playing, holds, speed, place.step], wait);
  motion.onFrame.push(wait);
  life.onEnd(() => clearTimeout(dwell));
}
