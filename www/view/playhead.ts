/** Navigation through the story. It stays on the same step when an edit replaces the story with a new one. */

import { batch, type ReadonlySignal, signal } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import type { SolvedLesson } from "../session/query.ts";
import type { Subscription } from "../session/subscription.ts";
import { clamp } from "../ui/dom.ts";
import type { Motion } from "./motion.ts";
import type { Settings } from "./settings.ts";
import {
  type Anchor,
  anchorAt,
  findStep,
  OVERVIEW,
  RangeEnd,
  resolveAnchor,
  withAnswer,
  withFallbacks,
} from "./steps.ts";
import { type StoryState, unlistedKindOf } from "./story-state.ts";

export class Playhead {
  readonly playing = signal(false);
  /** Called with the name of a requested step that is not in the story. */
  onMissing = (_: string): void => {};

  /** The requested step, with its fallbacks. A stale or interim result never changes it. */
  #anchor: Anchor = [];
  /** Calls of `stepBy` that came before the first result. */
  #queuedMoves: (1 | -1)[] = [];
  readonly #from = new RangeEnd("first");
  readonly #to = new RangeEnd("last");

  constructor(
    life: Lifetime,
    private readonly story: StoryState,
    private readonly motion: Motion,
    private readonly subscription: Pick<Subscription, "pending" | "interim" | "failure">,
    private readonly settings: Pick<Settings, "from" | "to" | "why" | "quiz">,
    private readonly dragging: ReadonlySignal<boolean>,
  ) {
    life.watch([settings.from, settings.to, subscription.pending], () => this.#locate());
    life.watch([dragging], () => dragging.value && story.showsOverview.value && this.#setFlow(1));
    life.watch([settings.why, settings.quiz, settings.from, settings.to], () => this.#leaveDetourIfListed());
  }

  /** Shows a new result at the step that was showing, or that was asked for. */
  show(solved: SolvedLesson): void {
    const { story, motion } = this;
    const [before, id] = [story.solved.value, story.currentStep.value?.id];
    if (before) motion.startMorph(this.dragging.value ? "drag" : "jump");
    story.solved.value = solved;
    this.#locate({ replacing: id });
    if (!before && story.showsOverview.value) this.#setFlow(0);
    motion.redraw();
    if (!before || this.dragging.value) motion.paintEarly();
  }

  /**
   * Sets how far the overview's jobs have flowed, from 0 to 1. They flow once, when a view opens on the overview, and
   * a drag cuts that short.
   */
  #setFlow(progress: number): void {
    if (this.story.detour.value) this.motion.detourProgress = progress;
    else this.motion.position = progress - 1;
  }

  /** Makes the next result open at its first step. An open overview stays open. */
  rewind(): void {
    this.#anchor = [];
    if (this.story.detourId.value !== OVERVIEW) this.story.detourId.value = undefined;
  }

  /**
   * Resolves the range and the anchor against the current story. `newResult` is given when a result has just
   * arrived, with the id of the step that was shown before it.
   */
  #locate(newResult?: { replacing: string | undefined }): void {
    const { story, motion, settings, subscription } = this;
    if (!story.solved.value) return;
    const steps = story.steps.value;
    const isUpToDate = !this.#awaitsStory() && !subscription.failure.value;
    const id = newResult ? newResult.replacing : story.currentStep.value?.id;

    const first = this.#from.find(steps, settings.from.value) ?? 0;
    const end = Math.max(first, this.#to.find(steps, settings.to.value) ?? steps.length - 1);
    const last = withAnswer(story.solved.value.questions, end);
    const wanted = resolveAnchor(steps, this.#anchor);
    const sameStep = isUpToDate || id === undefined ? undefined : findStep(steps, id);
    const step = clamp(wanted ?? sameStep ?? 0, first, last);
    const shifted = clamp(motion.position + step - story.step.value, -1, steps.length - 1);
    motion.position = steps[step]?.id === id ? shifted : step;
    if (step !== story.step.value || first !== story.first.value || last !== story.last.value)
      motion.redraw();
    [story.step.value, story.first.value, story.last.value] = [step, first, last];
    if (subscription.interim.value) this.#runQueuedMoves();
    if (!isUpToDate) return;

    const [name] = this.#anchor;
    const missingStep = wanted === undefined && this.#anchor.length === 1 ? String(name) : undefined;
    if (wanted === undefined) this.#anchor = [];
    else this.#anchor = typeof name === "number" ? anchorAt(steps, step) : withFallbacks(steps, this.#anchor);
    // Report a missing `from` or `to` only on a new result, because it may be meant for an instance that is
    // about to be set.
    const ends = [this.#from.check(steps), this.#to.check(steps)].filter(() => newResult);
    const missing = [missingStep, ...ends, this.#locateDetour()].find((name) => name !== undefined);
    if (missing !== undefined) this.onMissing(missing);
    this.#runQueuedMoves();
  }

  #runQueuedMoves(): void {
    for (const direction of this.#queuedMoves.splice(0)) this.stepBy(direction);
  }

  /** Whether another result is expected, which may have different steps from the current one. */
  #awaitsStory(): boolean {
    return this.subscription.pending.value || this.subscription.interim.value;
  }

  /**
   * Moves to the step from which the requested unlisted page opens. Returns the page's id if there is no such
   * step.
   */
  #locateDetour(): string | undefined {
    const { story } = this;
    const wanted = story.detourId.value;
    const hasPages = story.solved.value?.request.unlisted === unlistedKindOf(wanted, this.settings);
    if (wanted === undefined || !hasPages || story.detour.value) return undefined;
    const found = story.findDetour(wanted);
    if (found) this.#move(found.host, false);
    story.detourId.value = found?.id;
    return found ? undefined : wanted;
  }

  /**
   * Goes to a step, a chapter or an unlisted page. If a solve is pending, the name is looked up again in its
   * result.
   */
  goTo(name: string | number, animate = true): void {
    const { story } = this;
    this.#queuedMoves = [];
    batch(() => {
      if (typeof name === "string" && unlistedKindOf(name, this.settings)) {
        if (name === OVERVIEW && animate) this.motion.startMorph("jump");
        this.#playDetour(name, animate && name !== OVERVIEW);
        if (!this.#awaitsStory() && this.#locateDetour() !== undefined) this.onMissing(name);
        return;
      }
      if (story.detourId.value !== undefined) this.#jumpTo(undefined);
      const index = story.solved.value && findStep(story.steps.value, name);
      if (index !== undefined) this.#move(clamp(index, story.first.value, story.last.value), animate);
      if (this.#awaitsStory()) this.#anchor = [name];
      else if (index === undefined) this.onMissing(String(name));
    });
  }

  /**
   * Moves one page forward or back at the user's request, and stops autoplay. Returns false at the end of the
   * range.
   */
  stepBy(direction: 1 | -1): boolean {
    const { story } = this;
    if (!story.solved.value) {
      if (this.subscription.pending.value) this.#queuedMoves.push(direction);
      return this.subscription.pending.value;
    }
    this.playing.value = false;
    const [detour, step] = [story.detour.value, story.step.value + direction];
    if (detour) {
      // Over the first step, the overview stands before the story.
      if (story.showsOverview.value && step < story.first.value) return false;
      const id = story.pageAt(direction > 0 ? detour.next : detour.previous)?.id;
      if (id !== undefined && direction > 0) this.#playDetour(id);
      else this.#jumpTo(id);
      return true;
    }
    if (step < story.first.value || step > story.last.value) return false;
    this.#move(step, true);
    return true;
  }

  /** For autoplay: moves to the next step, or from the last to the first. */
  advance(): void {
    const { step, first, last } = this.story;
    this.#move(step.value < last.value ? step.value + 1 : first.value, true);
  }

  togglePlay(): void {
    batch(() => {
      this.playing.value = !this.playing.value;
      if (this.story.detourId.value === OVERVIEW) this.#jumpTo(undefined);
      this.story.detourId.value = undefined;
      if (this.playing.value && !this.motion.moving) this.advance();
      else this.motion.redraw();
    });
  }

  /** Opens the current step's “Why?” detour, or returns from the open detour. */
  toggleDetour(): void {
    const whyDetour = this.story.whyDetour.value;
    if (this.story.detourId.value !== undefined) this.#jumpTo(undefined);
    else if (whyDetour) this.#playDetour(whyDetour.first);
  }

  /** Opens the overview, or returns from it to the step that it was opened over. */
  toggleOverview(): void {
    if (this.story.detourId.value === OVERVIEW) this.#jumpTo(undefined);
    else this.goTo(OVERVIEW);
  }

  /** If a change of the settings makes the open unlisted page a listed one, keeps showing it, now as a step. */
  #leaveDetourIfListed(): void {
    const { detourId } = this.story;
    if (detourId.value === undefined || unlistedKindOf(detourId.value, this.settings)) return;
    this.#anchor = [detourId.value, ...this.#anchor];
    detourId.value = undefined;
    this.motion.redraw();
  }

  /** Holds the animation at any position, including between steps, until `endScrub`. */
  scrub(position: number): void {
    const { motion, story } = this;
    motion.scrubbing = true;
    motion.position = clamp(position, story.first.value, story.last.value);
    this.playing.value = false;
    this.#select(Math.ceil(motion.position));
  }

  endScrub(): void {
    this.motion.scrubbing = false;
    this.motion.redraw();
  }

  #playDetour(id: string, animate = true): void {
    const { motion, story } = this;
    motion.position = story.step.value;
    motion.detourProgress = animate ? 0 : 1;
    this.playing.value = false;
    story.detourId.value = id;
    motion.redraw();
  }

  /** Morphs to the final frame of a detour's page or, given `undefined`, back to the step. */
  #jumpTo(id: string | undefined): void {
    this.motion.startMorph("jump");
    this.motion.detourProgress = 1;
    this.story.detourId.value = id;
    this.motion.redraw();
  }

  #move(step: number, animate: boolean): void {
    const { motion } = this;
    if (!animate) {
      motion.position = step;
      motion.morph = 1;
    } else if (Math.abs(step - this.story.step.value) > 1) {
      motion.startMorph("jump");
      motion.position = step;
    } else {
      motion.position = clamp(motion.position, step - 1, step + 1);
    }
    this.#select(step);
  }

  #select(step: number): void {
    const { story } = this;
    this.#anchor = anchorAt(story.steps.value, step);
    batch(() => {
      story.step.value = step;
      story.detourId.value = undefined;
    });
    this.motion.redraw();
  }
}
