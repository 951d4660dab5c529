/** The reader's guess at the story's last question. */

import { computed, signal } from "@preact/signals-core";
import type { Poll } from "../../pkg/roundsmith.js";
import type { Lifetime } from "../lifetime.ts";
import type { Place } from "./place.ts";
import type { Playhead } from "./playhead.ts";

/** An edit may change a question, and the guess is then no guess at it. */
const wording = (poll: Poll) => poll.spoken.join();

export class Guesses {
  readonly #made = signal<{ wording: string; index: number } | undefined>(undefined);

  /** With the page that settles it, and that page in words. */
  readonly last = computed(() => {
    const made = this.#made.value;
    const poll = made && this.place.solved.value?.polls.find((poll) => wording(poll) === made.wording);
    return poll && { index: made.index, page: poll.page + 1, spoken: poll.spoken[made.index] };
  });

  constructor(
    life: Lifetime,
    private readonly place: Place,
    private readonly playhead: Playhead,
  ) {
    // A question is asked afresh, so that a rehearsal leaves nothing for the hall to see.
    life.watch([place.poll], () => {
      if (place.poll.value) this.#made.value = undefined;
    });
  }

  /** Goes on to the answer, and leaves a playing story playing. */
  make(index: number): void {
    const poll = this.place.poll.value;
    if (poll?.labels[index] === undefined) return;
    this.playhead.goTo(poll.page + 1);
    this.#made.value = { wording: wording(poll), index };
  }
}
