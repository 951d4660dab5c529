/** The reader's guess at the story's last question. */

import { computed, signal } from "@preact/signals-core";
import type { QuestionInfo } from "../../pkg/roundsmith.js";
import type { Lifetime } from "../lifetime.ts";
import type { Place } from "./place.ts";
import type { Playhead } from "./playhead.ts";

/** An edit may change a question, and the guess is then no guess at it. */
const wording = (question: QuestionInfo) => question.spoken.join();

export class Guesses {
  readonly #made = signal<{ wording: string; index: number } | undefined>(undefined);

  /** With the page that answers it, and that page in words. */
  readonly last = computed(() => {
    const made = this.#made.value;
    const question =
      made && this.place.solved.value?.questions.find((question) => wording(question) === made.wording);
    return question && { index: made.index, page: question.page + 1, spoken: question.spoken[made.index] };
  });

  constructor(
    life: Lifetime,
    private readonly place: Place,
    private readonly playhead: Playhead,
  ) {
    // A question is asked afresh, so that a rehearsal leaves nothing for the hall to see.
    life.watch([place.question], () => {
      if (place.question.value) this.#made.value = undefined;
    });
  }

  /** Goes on to the answer, and leaves a playing story playing. */
  make(index: number): void {
    const question = this.place.question.value;
    if (question?.labels[index] === undefined) return;
    if (this.place.detour.value) this.playhead.turn(1);
    else this.playhead.goTo(question.page + 1);
    this.#made.value = { wording: wording(question), index };
  }
}
