import { type FrameRequest, type PageRequest, Stage } from "../../pkg/roundsmith.js";
import type { PlayedPage } from "../talk/steps.ts";

/** `slot` is where the page's lesson is loaded. */
export const pageRequest = (
  { picture, exercise, words, section }: PlayedPage,
  slot: number,
): PageRequest => ({
  lesson: picture && [slot, picture.page],
  exercise,
  words: words ?? {},
  section,
});

/** A wasm stage, with the two lessons loaded that were asked for last. */
export class PageLoader {
  readonly stage = new Stage();
  readonly #loaded: (Uint8Array | undefined)[] = [undefined, undefined];
  #latest = 0;

  /** Loads the page's lesson if need be, and gives what the stage knows the page by. */
  request(page: PlayedPage): PageRequest {
    const lesson = page.picture?.solved.lesson;
    if (lesson && this.#loaded[this.#latest] !== lesson) {
      this.#latest = 1 - this.#latest;
      if (this.#loaded[this.#latest] !== lesson) this.stage.load(this.#latest, lesson);
      this.#loaded[this.#latest] = lesson;
    }
    return pageRequest(page, this.#latest);
  }

  /** `progress` of the way from `before`, at rest, to `page`. */
  frame(page: PlayedPage, before?: PlayedPage, progress = 1): FrameRequest {
    const movesFrom =
      before && progress < 1 && (before.kind === "words" || before.picture || before.words?.ask);
    return {
      before: movesFrom ? this.request(before) : undefined,
      page: this.request(page),
      progress,
      highlightedTone: undefined,
      highlightedSchedule: undefined,
      guess: undefined,
    };
  }

  free(): void {
    this.stage.free();
  }
}
