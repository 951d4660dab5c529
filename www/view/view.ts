/**
 * The state of one element's view of a session: the playhead, and everything else that is not shared. It does
 * not depend on the parts that display it.
 */

import { batch, computed, signal } from "@preact/signals-core";
import { type Failure, quoted, toFailure } from "../engine/failure.ts";
import type { Lifetime } from "../lifetime.ts";
import { isInterim, type LessonOptions } from "../session/query.ts";
import type { Session } from "../session/session.ts";
import { isCheapToSolve } from "../session/source.ts";
import { type SolvePriority, Subscription } from "../session/subscription.ts";
import { startAutoplay } from "./autoplay.ts";
import { Editing } from "./editing.ts";
import { Guesses } from "./guesses.ts";
import { Highlights } from "./highlights.ts";
import { Messages } from "./messages.ts";
import { Motion } from "./motion.ts";
import { type Params, readSettings, readSource, SOURCE_NAMES, withAllParams, writeParams } from "./params.ts";
import { Playhead } from "./playhead.ts";
import { Practice } from "./practice.ts";
import { assign, settingsFor } from "./settings.ts";
import { listsOverview, StoryState, unlistedKindOf } from "./story-state.ts";
import type { Visibility } from "./visibility.ts";

/** During a drag, the slow cost rows are computed only after a pause this long. */
const COSTS_DEBOUNCE_MS = 120;

export class View {
  readonly settings;
  readonly messages;
  readonly subscription;
  readonly story = new StoryState();
  readonly highlights = new Highlights();
  readonly motion;
  readonly playhead;
  readonly editing;
  readonly guesses;
  readonly practice;
  /**
   * The factor by which the deck enlarges the slide. It is set only when a deck's script has sent `follow`,
   * and so steps the story and handles the stepping keys.
   */
  readonly deckScale = signal<number | undefined>(undefined);
  /** The cost panel is not shown, so its slow rows are not needed. */
  readonly hidesCosts = signal(false);
  /** The page is in a frame, and reveal.js has shown its slide. */
  readonly inReveal = signal(false);
  /**
   * Callbacks that bring the DOM and the canvas up to date synchronously, before `settled` resolves or a
   * print starts.
   */
  readonly onFlush: (() => void)[] = [];

  /** The steps that a deck may go through. While an exercise is shown, that is only the current step. */
  readonly range = computed(() => {
    const { first, last, step } = this.story;
    return this.settings.practice.value
      ? { first: step.value, last: step.value }
      : { first: first.value, last: last.value };
  });
  /** All cost rows, including the slow ones, once they have been computed. */
  readonly allCosts = computed(() => {
    const solved = this.story.solved.value;
    return solved && this.session.costs.rowsOf(solved);
  });
  /** The progress of the solve that this view waits for, once it has lasted long enough to be shown. */
  readonly progress = computed(() =>
    this.subscription.pending.value ? this.session.solver.progress.value : undefined,
  );

  readonly #waiters = signal<readonly { costs: boolean; resolve(): void }[]>([]);
  /** Another result is expected. An interim result does not count during a drag, when it is not refined. */
  readonly #solving = computed(
    () =>
      this.subscription.pending.value || (this.subscription.interim.value && !this.session.dragging.value),
  );
  /** The current result, if its slow cost rows should be shown but have not been computed yet. */
  readonly #awaitingCosts = computed(() => {
    const { pending, failure } = this.subscription;
    const isInSight = this.settings.mode.value === "page" && !this.hidesCosts.value;
    const lacks = isInSight && !pending.value && !failure.value && !this.allCosts.value;
    return lacks ? this.story.solved.value : undefined;
  });

  constructor(
    private readonly life: Lifetime,
    readonly session: Session,
    readonly visibility: Visibility,
    onFailure: (failure: Failure) => void,
  ) {
    const { story, highlights } = this;
    const settings = settingsFor(session);
    const messages = new Messages(onFailure);
    // Unlisted pages are computed only when one of them is requested.
    const unlisted = computed(() => unlistedKindOf(story.detourId.value, settings));
    const isListed = computed(() => listsOverview(settings));
    // On a larger instance the overview comes first, and its optimum follows once the instance is at rest.
    const withOptimum = computed(() => {
      if (!isListed.value && unlisted.value !== "overview") return false;
      const [source, solved] = [session.source.value, story.solved.value];
      const isAtRest = !session.dragging.value && solved?.source === source && !isInterim(solved);
      return isCheapToSolve(source) || isAtRest;
    });
    const lessonOptions = computed(
      (): LessonOptions => ({
        machine: settings.machine.value,
        why: settings.why.value,
        quiz: settings.quiz.value,
        unlisted: unlisted.value,
        listsOverview: isListed.value,
        withOptimum: withOptimum.value,
      }),
    );
    const priority = computed((): SolvePriority => {
      if (visibility.near.value || this.#waiters.value.length > 0) return "foreground";
      return visibility.awake.value ? "background" : "none";
    });
    const subscription = new Subscription(session.inputs, lessonOptions, priority);
    const motion = new Motion(life, story, settings.speed, visibility.visible);
    const playhead = new Playhead(life, story, motion, subscription, settings, session.dragging);
    const { machine, point } = settings;
    this.editing = new Editing(life, session, { story, playhead, highlights, messages, machine, point });
    this.guesses = new Guesses(life, story, playhead);
    this.practice = new Practice(life, settings, messages);
    this.settings = settings;
    this.messages = messages;
    this.subscription = subscription;
    this.motion = motion;
    this.playhead = playhead;

    subscription.onSolved = (solved) => playhead.show(solved);
    playhead.onMissing = (name) => messages.refuse(`This story has no step or chapter ${quoted(name)}.`);
    life.watch([subscription.failure], () => {
      const failure = subscription.failure.value;
      if (failure && failure.code !== "cancelled") onFailure(failure);
    });
    const waitsForReader = computed(() => !!(story.question.value || settings.practice.value));
    const autoplaySuspended = computed(
      () =>
        !visibility.visible.value ||
        subscription.pending.value ||
        session.dragging.value ||
        waitsForReader.value,
    );
    startAutoplay(life, this, settings, autoplaySuspended);
    session.solver.subscribe(life, subscription);
    life.watch([session.source], () => session.dragging.value && motion.yieldFrame());
    this.#askForCosts();
    life.watch([subscription.interim, session.dragging], () => {
      const solved = story.solved.value;
      if (solved && subscription.interim.value && !session.dragging.value)
        void session.refiner.refine(solved);
    });

    const check = () => this.#waiters.peek().length > 0 && queueMicrotask(() => this.#resolveWaiters());
    life.watch([this.#waiters, this.#solving, this.#awaitingCosts, this.practice.moving], check);
    motion.onFrame.push(check);
    life.onEnd(check);
  }

  #askForCosts(): void {
    const { life, session } = this;
    let timer = 0;
    life.watch([this.#awaitingCosts, session.dragging], () => {
      const solved = this.#awaitingCosts.value;
      clearTimeout(timer);
      if (!solved) return;
      timer = window.setTimeout(
        () => session.costs.compute(solved),
        session.dragging.value ? COSTS_DEBOUNCE_MS : 0,
      );
    });
    life.onEnd(() => clearTimeout(timer));
  }

  /**
   * Applies the parameters that are present in `params`, and returns the error messages. If they describe no
   * valid instance, `fallback` is applied instead; without one, the current instance stays.
   */
  apply(params: Params, fallback?: Params): string[] {
    return batch(() => {
      const { values, errors } = readSettings(params, this.settings.practice.value !== undefined);
      try {
        if (SOURCE_NAMES.some((name) => name in params)) this.editing.open(readSource(params));
      } catch (error) {
        errors.unshift(toFailure(error).message);
        if (fallback) {
          this.apply(withAllParams({ ...fallback, embed: params.embed, theme: params.theme }));
          return [...errors, "The default instance is shown instead."];
        }
      }
      assign(this.settings, values);
      if (values.autoplay !== undefined) this.playhead.playing.value = values.autoplay;
      if ("step" in params) {
        const { step = "0" } = params;
        this.playhead.goTo(/^\d+$/.test(step) ? Number(step) : step, false);
      }
      return errors;
    });
  }

  /** All parameters in the order of a link, overridden by `changes`, in which `undefined` removes one. */
  params(changes?: Params): Record<string, string> {
    return writeParams(this.session.source.value, this.settings, {
      step: this.story.linkId.value,
      ...changes,
    });
  }

  /** Like `Playhead.goTo`, for an unchecked value from a script or a message. */
  goTo(step: unknown, animate = true): void {
    if (typeof step === "string" || typeof step === "number") this.playhead.goTo(step, animate);
    else this.playhead.onMissing(String(step));
  }

  /** From now on the view is solved after every edit, even off screen. A cached result is applied at once. */
  wake(): void {
    this.visibility.awake.value = true;
    this.session.solver.serveCached();
  }

  /**
   * Resolves when solving and motion are done and the picture is painted. With `costs`, it also waits for the
   * slow cost rows.
   */
  settled({ costs = true } = {}): Promise<void> {
    if (this.life.signal.aborted) return Promise.resolve();
    this.wake();
    return new Promise((resolve) => {
      this.#waiters.value = [...this.#waiters.value, { costs, resolve }];
    });
  }

  /**
   * Solves and paints synchronously, for printing. It does not solve if a long solve is already running in a
   * worker.
   */
  settleNow(): void {
    const { solver, costs } = this.session;
    this.wake();
    if (!this.progress.value) solver.solveNow(this.subscription);
    const solved = this.#awaitingCosts.value;
    if (solved) costs.computeNow(solved);
    this.#flush();
  }

  /**
   * Puts off work that the first picture should not wait for. It runs once, after the next frame, or sooner if the
   * view is flushed.
   */
  afterFirstFrame(work: () => void): void {
    const run = this.life.once(work);
    this.onFlush.unshift(run);
    requestAnimationFrame(() => setTimeout(run));
  }

  #flush(): void {
    this.motion.flush();
    for (const run of this.onFlush) run();
  }

  #resolveWaiters(): void {
    const ended = this.life.signal.aborted;
    if (!ended && (this.#solving.value || this.motion.moving || this.practice.moving.value)) return;
    const ready = this.#waiters.value.filter(({ costs }) => ended || !costs || !this.#awaitingCosts.value);
    if (ready.length === 0) return;
    this.#waiters.value = this.#waiters.value.filter((waiter) => !ready.includes(waiter));
    if (!ended) this.#flush();
    for (const { resolve } of ready) resolve();
  }
}
