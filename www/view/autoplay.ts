import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import { sceneName } from "../talk/step-list.ts";
import { readingSeconds, THINKING_SECONDS } from "../talk/steps.ts";
import type { Motion } from "./motion.ts";
import type { Playhead } from "./playhead.ts";
import type { Settings } from "./settings.ts";
import type { StoryState } from "./story-state.ts";

/**
 * While the story is playing and not `suspended`, advances once a step has been still for long enough to be read. It
 * waits for the reader at a quiz question or an exercise, unless it loops: then there may be no reader.
 */
export function startAutoplay(
  life: Lifetime,
  { story, motion, playhead }: { story: StoryState; motion: Motion; playhead: Playhead },
  { speed, loop }: Pick<Settings, "speed" | "loop">,
  suspended: ReadonlySignal<boolean>,
): void {
  const { playing } = playhead;
  /** A scene with `autoplay` has started the playing, which then stays within that scene. */
  let isWithinScene = false;
  life.watch([computed(() => story.scene.value.given)], () => {
    if (isWithinScene) playing.value = false;
    isWithinScene = !!story.scene.value.given.autoplay && !playing.value;
    if (isWithinScene) playing.value = true;
  });
  const bounds = (scene: number) => {
    if (!isWithinScene) return { first: story.first.value, last: story.last.value, loops: loop.value };
    const [first = 0, last = 0] = (["first", "last"] as const).map((end) =>
      story.list.value.find(sceneName(scene), end),
    );
    return { first, last, loops: !!story.scene.value.given.loop };
  };

  let timer = 0;
  const schedule = () => {
    clearTimeout(timer);
    const [shown, step] = [story.currentStep.value, story.step.value];
    if (!shown || !playing.value || suspended.value || motion.moving) return;
    const { first, last, loops } = bounds(shown.scene);
    const needsReader = !!story.question.value || shown.kind === "exercise";
    if (needsReader && !loops) return;
    const seconds = readingSeconds(shown) + (needsReader || shown.kind === "ask" ? THINKING_SECONDS : 0);
    if (step >= last && !loops) playing.value = false;
    else
      timer = window.setTimeout(
        () => playhead.select(step < last ? step + 1 : first),
        (1000 * seconds) / speed.value,
      );
  };
  life.watch([playing, suspended, speed, loop, story.step], schedule);
  motion.onFrame.push(schedule);
  life.onEnd(() => clearTimeout(timer));
}
