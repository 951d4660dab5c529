/** The reader's guess at the story's last question. */

import { computed, signal } from "@preact/signals-core";
import type { QuestionInfo } from "../../pkg/roundsmith.js";
import type { Lifetime } from "../lifetime.ts";
import type { Playhead } from "./playhead.ts";
import type { StoryState } from "./story-state.ts";

/** An edit may change a question, and the guess is then no guess at it. */
const questionKey = (question: QuestionInfo) => question.spoken.join();

export class Guesses {
  readonly #guess = signal<{ questionKey: string; index: number } | undefined>(undefined);

  /** With the page that answers it, and that page in words. */
  readonly current = computed(() => {
    const guess = this.#guess.value;
    const question =
      guess &&
      this.story.solved.value?.questions.find((question) => questionKey(question) === guess.questionKey);
    return question && { index: guess.index, page: question.page + 1, spoken: question.spoken[guess.index] };
  });

  constructor(
    life: Lifetime,
    private readonly story: StoryState,
    private readonly playhead: Playhead,
  ) {
    // A question is asked afresh, so that a rehearsal leaves nothing for the hall to see.
    life.watch([story.question], () => {
      if (story.question.value) this.#guess.value = undefined;
    });
  }

  /** Goes on to the answer, and leaves a playing story playing. */
  make(index: number): void {
    const question = this.story.question.value;
    if (question?.labels[index] === undefined) return;
    if (this.story.detour.value) this.playhead.stepBy(1);
    else this.playhead.goTo(question.page + 1);
    this.#guess.value = { questionKey: questionKey(question), index };
  }
}
