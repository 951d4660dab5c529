/** The reader's guess at the most recent question. */

import { batch, computed, signal } from "@preact/signals-core";
import type { QuestionInfo } from "../../pkg/roundsmith.js";
import type { Lifetime } from "../lifetime.ts";
import { lessonPage } from "../talk/steps.ts";
import type { Playhead } from "./playhead.ts";
import type { StoryState } from "./story-state.ts";

/** Identifies a question by its wording, so that a guess no longer applies if an edit changes the question. */
const questionKey = (question: QuestionInfo) => question.spoken.join();

export class Guesses {
  readonly #guess = signal<{ questionKey: string; index: number } | undefined>(undefined);

  /**
   * The guess, with the id of the question's answer page and the text that screen readers get for that page.
   */
  readonly current = computed(() => {
    const [guess, solved] = [this.#guess.value, this.story.solved.value];
    const question =
      guess && solved?.questions.find((question) => questionKey(question) === guess.questionKey);
    const answerId = question && solved && lessonPage(solved, question.page + 1)?.id;
    return question && { index: guess.index, answerId, spoken: question.spoken[guess.index] };
  });

  constructor(
    life: Lifetime,
    private readonly story: StoryState,
    private readonly playhead: Playhead,
  ) {
    // Clear the guess whenever a prompt is shown, so that the audience does not see a guess from a rehearsal.
    life.watch([story.question], () => {
      if (story.question.value) this.#guess.value = undefined;
    });
  }

  /** Records a guess and moves to the answer page, without stopping autoplay. */
  make(index: number): void {
    const question = this.story.question.value;
    if (question?.labels[index] === undefined) return;
    batch(() => {
      if (this.story.detour.value) this.playhead.stepBy(1);
      else this.playhead.select(this.story.step.value + 1);
      this.#guess.value = { questionKey: questionKey(question), index };
    });
  }
}
