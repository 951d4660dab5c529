/** Animates the picture towards the current step. It requests frames only while something is changing. */

import type { ReadonlySignal } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import type { PlayedPage } from "../talk/steps.ts";
import type { StoryState } from "./story-state.ts";

const FRAME_SECONDS = 1 / 60;
/** A morph interpolates from the last painted frame to the current one, after an edit or a jump. */
const MORPH_SECONDS = { drag: 0.09, jump: 0.45 };
/**
 * The longest that stepping backwards takes. It is faster than forwards, because the reader is only
 * navigating.
 */
const BACK_SECONDS = 0.5;

export const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** Cubic ease-out on [0, 1]. It starts fast, so that the picture responds to input at once. */
export const easeOut = (fraction: number): number => 1 - (1 - fraction) ** 3;

export class Motion {
  /** The position in the story, in steps. Step `k` animates from `k − 1` to `k`, and is at rest at `k`. */
  position = 0;
  /** The morph's progress, from 0 (the frame that was painted before it started) to 1 (the current frame). */
  morph = 1;
  /** How far the page of a detour has played, from 0 to 1. */
  detourProgress = 1;
  /** The user is dragging the scrubber, so `position` does not advance by itself. */
  scrubbing = false;
  /** Called just before a morph starts. The painter keeps the frame to morph from, and says whether it has one. */
  onMorphStart = (): boolean => false;
  readonly onFrame: (() => void)[] = [];

  #morphSeconds = MORPH_SECONDS.jump;
  #dirty = false;
  #paintedEarly = false;
  #skipsFrame = false;
  #skippedFrame = false;
  #frameId = 0;
  #lastTick = 0;

  constructor(
    private readonly life: Lifetime,
    private readonly story: StoryState,
    private readonly speed: ReadonlySignal<number>,
    private readonly visible: ReadonlySignal<boolean>,
  ) {
    life.watch([visible], () => this.redraw());
    life.onEnd(() => cancelAnimationFrame(this.#frameId));
  }

  get moving(): boolean {
    if (this.detourProgress < 1 && this.story.detour.value) return true;
    return this.morph < 1 || (!this.scrubbing && this.position !== this.story.step.value);
  }

  /** What to paint: `progress` of the way from the page `before` to `page`. */
  get pageProgress(): { page: PlayedPage | undefined; before: PlayedPage | undefined; progress: number } {
    const {
      detour: { value: detour },
      steps: { value: steps },
      currentStep,
    } = this.story;
    if (detour) {
      // A reason animates out of its step's picture. A question does not, because that picture shows the
      // answer.
      const start = detour.isReason ? currentStep.value : undefined;
      return { page: detour.page, before: detour.previous ?? start, progress: this.detourProgress };
    }
    const index = Math.max(0, Math.ceil(this.position));
    return { page: steps[index], before: steps[index - 1], progress: this.position - index + 1 };
  }

  startMorph(cause: keyof typeof MORPH_SECONDS): void {
    this.morph = this.onMorphStart() ? 0 : 1;
    this.#morphSeconds = MORPH_SECONDS[cause];
  }

  /**
   * Requests a frame. Off screen, where animation frames may not fire, it skips to the end of the motion
   * instead.
   */
  redraw(): void {
    if (this.life.signal.aborted) return;
    this.#dirty = true;
    if (!this.visible.peek()) {
      cancelAnimationFrame(this.#frameId);
      this.#frameId = 0;
      this.#paintInMicrotask(() => this.#frame(Number.POSITIVE_INFINITY));
    } else if (!this.#frameId) {
      this.#lastTick = performance.now();
      this.#frameId = requestAnimationFrame(this.#tick);
    }
  }

  /**
   * Paints without waiting for the next animation frame, which leaves that frame free to handle the next
   * pointer move.
   */
  paintEarly(): void {
    if (!this.visible.peek()) return;
    this.#paintInMicrotask(() => {
      this.#frame(FRAME_SECONDS);
      this.#paintedEarly = true;
    });
  }

  /**
   * Leaves out the next frame of a motion, because a result is about to arrive and would have to wait for it. Two
   * frames in a row are never left out.
   */
  yieldFrame(): void {
    this.#skipsFrame = this.#frameId !== 0 && !this.#skippedFrame;
  }

  /**
   * Paints a requested frame synchronously, if nothing is moving. Off screen, it skips to the end of the
   * motion.
   */
  flush(): void {
    if (!this.#dirty) return;
    if (!this.visible.peek()) this.#frame(Number.POSITIVE_INFINITY);
    else if (!this.moving) this.#frame(0);
  }

  /** Defers painting until the current change has reached every listener. */
  #paintInMicrotask(paint: () => void): void {
    queueMicrotask(() => this.#dirty && !this.life.signal.aborted && paint());
  }

  #tick = (): void => {
    const now = performance.now();
    // The first frame of a motion counts as a whole one, so that it already shows the change.
    const seconds = Math.max(now - this.#lastTick, this.morph === 0 ? 1000 * FRAME_SECONDS : 0) / 1000;
    this.#lastTick = now;
    this.#frameId = 0;
    if (this.#dirty || (this.moving && !this.#paintedEarly && !this.#skipsFrame)) this.#frame(seconds);
    this.#skippedFrame = this.#skipsFrame;
    this.#paintedEarly = this.#skipsFrame = false;
    if (this.moving) this.#frameId ||= requestAnimationFrame(this.#tick);
  };

  #frame(elapsed: number): void {
    const { story } = this;
    const seconds = reducedMotion.matches ? Number.POSITIVE_INFINITY : elapsed;
    const [step, storySeconds] = [story.step.value, seconds * this.speed.value];
    this.#dirty = false;
    this.morph = Math.min(1, this.morph + seconds / this.#morphSeconds);
    const detour = story.detour.value?.page;
    if (detour) this.detourProgress = Math.min(1, this.detourProgress + storySeconds / detour.seconds);
    const gap = this.scrubbing ? 0 : step - this.position;
    const length = Math.max(0.01, story.steps.value[gap > 0 ? step : step + 1]?.seconds ?? 0);
    const stride = storySeconds / (gap > 0 ? length : Math.min(length, BACK_SECONDS));
    if (gap !== 0) this.position = stride >= Math.abs(gap) ? step : this.position + Math.sign(gap) * stride;
    for (const listener of this.onFrame) listener();
  }
}
