/** Navigation through a talk or a story. It stays on the same step when an edit changes the list of steps. */

import { batch, computed, type ReadonlySignal, signal } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import type { SolvedLesson } from "../session/query.ts";
import type { Anchor } from "../talk/step-list.ts";
import { OVERVIEW } from "../talk/step-names.ts";
import { clamp } from "../ui/dom.ts";
import type { LessonFeed } from "./lesson-feed.ts";
import type { Motion } from "./motion.ts";
import { RangeEnd } from "./range-end.ts";
import type { Settings } from "./settings.ts";
import type { StepParams, StoryState } from "./story-state.ts";

export class Playhead {
  readonly playing = signal(false);
  /** Called with the name of a requested step that is not in the story. */
  onMissing = (_: string): void => {};

  /** The requested step, with its fallbacks. A stale or interim result never changes it. */
  #anchor: Anchor = [];
  /** The name of the current step. */
  #shownName: string | undefined;
  /** Calls of `stepBy` that came before the scene's first result. */
  #queuedMoves: (1 | -1)[] = [];
  readonly #from = new RangeEnd("first");
  readonly #to = new RangeEnd("last");

  constructor(
    life: Lifetime,
    private readonly story: StoryState,
    private readonly motion: Motion,
    /** Another result is expected for some scene, so the steps may change. */
    private readonly awaitsSteps: ReadonlySignal<boolean>,
    private readonly settings: Pick<Settings, "from" | "to" | "why" | "quiz">,
    private readonly dragging: ReadonlySignal<boolean>,
  ) {
    const pending = computed(() => story.feed.value.subscription.pending.value);
    life.watch([settings.from, settings.to, pending, awaitsSteps], () => this.#locate());
    life.watch([dragging], () => dragging.value && story.showsOverview.value && this.#setFlow(1));
    life.watch([settings.why, settings.quiz, settings.from, settings.to], () => this.#leaveDetourIfListed());
  }

  /** Takes a new result, and stays on the step that was showing or that was asked for. */
  show(feed: LessonFeed, solved: SolvedLesson): void {
    const { story, motion } = this;
    const [before, isOnShow] = [feed.solved.value, feed === story.feed.value];
    if (before && isOnShow) motion.startMorph(this.dragging.value ? "drag" : "jump");
    feed.solved.value = solved;
    this.#locate({ isNewResult: true });
    if (!isOnShow) return void (story.shownPage.value?.picture?.solved === solved && motion.redraw());
    if (!before && story.showsOverview.value) this.#setFlow(0);
    motion.redraw();
    if (!before || this.dragging.value) motion.paintEarly();
  }

  /** Shows newly loaded scenes from their first step, or from `anchor`. */
  restart(anchor: Anchor = []): void {
    const { story, motion } = this;
    motion.startMorph("jump");
    [this.#anchor, this.#shownName, this.#queuedMoves] = [anchor, undefined, []];
    this.playing.value = false;
    story.detourId.value = undefined;
    story.first.value = story.last.value = motion.position = 0;
    this.#setStep(0);
    this.#locate();
    motion.redraw();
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

  /** Resolves the range and the anchor against the current steps. */
  #locate({ isNewResult = false } = {}): void {
    const { story, motion, settings } = this;
    const list = story.list.value;
    if (list.steps.length === 0) return;
    const isUpToDate = !this.awaitsSteps.value && !story.feed.value.subscription.failure.value;

    const first = this.#from.find(list, settings.from.value) ?? 0;
    const last = list.withAnswer(
      Math.max(first, this.#to.find(list, settings.to.value) ?? list.steps.length - 1),
    );
    const wanted = list.resolve(this.#anchor);
    const sameStep = isUpToDate || this.#shownName === undefined ? undefined : list.find(this.#shownName);
    const step = clamp(wanted ?? sameStep ?? 0, first, last);
    const shifted = clamp(motion.position + step - story.step.value, -1, list.steps.length - 1);
    motion.position = list.nameAt(step) === this.#shownName ? shifted : step;
    if (step !== story.step.value || first !== story.first.value || last !== story.last.value)
      motion.redraw();
    [story.first.value, story.last.value] = [first, last];
    this.#setStep(step);

    const missing: (string | undefined)[] = [];
    if (isUpToDate) {
      const [name] = this.#anchor;
      if (wanted === undefined && this.#anchor.length === 1) missing.push(String(name));
      if (wanted === undefined) this.#anchor = [];
      else this.#anchor = typeof name === "number" ? list.anchorAt(step) : list.withFallbacks(this.#anchor);
      // Report a missing `from` or `to` only on a new result, because it may be meant for an instance that is
      // about to be set.
      missing.push(...[this.#from.check(list), this.#to.check(list)].filter(() => isNewResult));
    }
    const { awaitsResult, subscription } = story.feed.value;
    if (!awaitsResult.value && !subscription.failure.value) missing.push(this.#locateDetour());
    const name = missing.find((name) => name !== undefined);
    if (name !== undefined) this.onMissing(name);
    if (!subscription.pending.value) this.#runQueuedMoves();
  }

  #runQueuedMoves(): void {
    for (const direction of this.#queuedMoves.splice(0)) this.stepBy(direction);
  }

  /**
   * Moves to the step from which the requested unlisted page opens. Returns the page's id if there is no such
   * step.
   */
  #locateDetour(): string | undefined {
    const { story } = this;
    const wanted = story.detourId.value;
    const kind = story.feed.value.unlistedKindOf(wanted);
    const hasPages = kind && story.solved.value?.request.unlisted.includes(kind);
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
      const list = story.list.value;
      const index = list.steps.length > 0 ? list.find(name) : undefined;
      const isDetour = story.feed.value.unlistedKindOf(name) && (!list.isTalk || index === undefined);
      if (typeof name === "string" && isDetour) return this.openDetour(name, animate);
      if (index !== undefined) this.select(index, animate);
      else if (story.detourId.value !== undefined) this.#jumpTo(undefined);
      if (this.awaitsSteps.value) this.#anchor = [name];
      else if (index === undefined) this.onMissing(String(name));
    });
  }

  /** Goes to the step that has this index now. */
  select(index: number, animate = true): void {
    const { story } = this;
    batch(() => {
      if (story.detourId.value !== undefined) this.#jumpTo(undefined);
      this.#move(clamp(index, story.first.value, story.last.value), animate);
    });
  }

  /** Goes to the page that the `step` and `over` parameters name. */
  goToStepParams({ step = "0", over }: StepParams, animate = false): void {
    if (over === undefined) return void this.goTo(/^\d+$/.test(step) ? Number(step) : step, animate);
    batch(() => {
      if (over !== this.#shownName) this.goTo(over, false);
      if (this.story.feed.value.unlistedKindOf(step)) this.openDetour(step, animate);
      else this.goTo(step, animate);
    });
  }

  /** Opens an unlisted page of the scene on show. */
  openDetour(id: string, animate = true): void {
    if (id === OVERVIEW && animate) this.motion.startMorph("jump");
    this.#playDetour(id, animate && id !== OVERVIEW);
    if (!this.story.feed.value.awaitsResult.value && this.#locateDetour() !== undefined) this.onMissing(id);
  }

  /**
   * Moves one page forward or back at the user's request, and stops autoplay. Returns false at the end of the
   * range.
   */
  stepBy(direction: 1 | -1): boolean {
    const { story } = this;
    if ((story.currentStep.value?.kind ?? "unsolved") === "unsolved") {
      const pending = story.feed.value.subscription.pending.value;
      if (pending) this.#queuedMoves.push(direction);
      return pending;
    }
    this.playing.value = false;
    const [detour, step] = [story.detour.value, story.step.value + direction];
    if (detour) {
      // Over the first step, the overview stands before the story.
      if (story.showsOverview.value && step < story.first.value) return false;
      const id = (direction > 0 ? detour.next : detour.previous)?.id;
      if (id !== undefined && direction > 0) this.#playDetour(id);
      else this.#jumpTo(id);
      return true;
    }
    if (step < story.first.value || step > story.last.value) return false;
    this.#move(step, true);
    return true;
  }

  togglePlay(): void {
    batch(() => {
      this.playing.value = !this.playing.value;
      if (this.story.detourId.value === OVERVIEW) this.#jumpTo(undefined);
      this.story.detourId.value = undefined;
      const { step, first, last } = this.story;
      if (this.playing.value && !this.motion.moving)
        this.select(step.value < last.value ? step.value + 1 : first.value);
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
    else this.showOverview();
  }

  /** Shows the overview of the instance on show. */
  showOverview(): void {
    if (this.story.showsOverview.value) return;
    if (this.story.feed.value.unlistedKindOf(OVERVIEW)) this.openDetour(OVERVIEW);
    else this.goTo(OVERVIEW);
  }

  /** If a change of the settings makes the open unlisted page a listed one, keeps showing it, now as a step. */
  #leaveDetourIfListed(): void {
    const { detourId, feed } = this.story;
    if (detourId.value === undefined || feed.value.unlistedKindOf(detourId.value)) return;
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
    this.#anchorTo(Math.ceil(motion.position));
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
    const { motion, story } = this;
    // A drag belongs to its instance, so that must stay on show.
    if (this.dragging.value && this.#sceneOf(step)?.feed.session !== story.feed.value.session) return;
    if (!animate) {
      motion.position = step;
      motion.morph = 1;
    } else if (Math.abs(step - story.step.value) > 1) {
      motion.startMorph("jump");
      motion.position = step;
    } else {
      motion.position = clamp(motion.position, step - 1, step + 1);
    }
    this.#anchorTo(step);
  }

  #anchorTo(step: number): void {
    this.#anchor = this.story.list.value.anchorAt(step);
    batch(() => {
      this.#setStep(step);
      this.story.detourId.value = undefined;
    });
    this.motion.redraw();
  }

  #sceneOf(step: number) {
    return this.story.scenes.value[this.story.steps.value[step]?.scene ?? 0];
  }

  #setStep(step: number): void {
    const { story } = this;
    this.#shownName = story.list.value.nameAt(step);
    batch(() => {
      story.step.value = step;
      story.scene.value = this.#sceneOf(step) ?? story.scene.value;
    });
  }
}
