import type { ReadonlySignal } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import type { Motion } from "./motion.ts";
import type { Playhead } from "./playhead.ts";
import type { Settings } from "./settings.ts";
import { readingSeconds } from "./steps.ts";
import type { StoryState } from "./story-state.ts";

/**
 * While the story is playing and not `suspended`, advances once a step has been still for long enough to be
 * read.
 */
export function startAutoplay(
  life: Lifetime,
  { story, motion, playhead }: { story: StoryState; motion: Motion; playhead: Playhead },
  { speed, loop }: Pick<Settings, "speed" | "loop">,
  suspended: ReadonlySignal<boolean>,
): void {
  let timer = 0;
  const schedule = () => {
    clearTimeout(timer);
    const shown = story.currentStep.value;
    if (!shown || !playhead.playing.value || suspended.value || motion.moving) return;
    if (story.step.value === story.last.value && !loop.value) playhead.playing.value = false;
    else timer = window.setTimeout(() => playhead.advance(), (1000 * readingSeconds(shown)) / speed.value);
  };
  life.watch([playhead.playing, suspended, speed, story.step], schedule);
  motion.onFrame.push(schedule);
  life.onEnd(() => clearTimeout(timer));
}
