/**
 * The state of one element: what it plays, the playhead, and everything else that is not shared. It does not depend
 * on the parts that display it.
 */

import { batch, computed, type ReadonlySignal, signal } from "@preact/signals-core";
import type { Failure } from "../engine/failure.ts";
import type { Lifetime } from "../lifetime.ts";
import { type Session, sessionNamed } from "../session/session.ts";
import type { SolvePriority } from "../session/subscription.ts";
import type { Anchor } from "../talk/step-list.ts";
import type { LoadedTalk } from "../talk/talk.ts";
import { startAutoplay } from "./autoplay.ts";
import { Editing } from "./editing.ts";
import { Guesses } from "./guesses.ts";
import { Highlights } from "./highlights.ts";
import { Messages } from "./messages.ts";
import { Motion } from "./motion.ts";
import { Playback } from "./playback.ts";
import { Playhead } from "./playhead.ts";
import { Practice } from "./practice.ts";
import { type Settings, settingsFor, settingsInForce } from "./settings.ts";
import type { Visibility } from "./visibility.ts";

/** During a drag, the slow cost rows are computed only after a pause this long. */
const COSTS_DEBOUNCE_MS = 120;

export class View {
  /** The session and the settings of the view itself. Its story uses them, and a talk's scenes have their own. */
  readonly ownSession: Session;
  readonly ownSettings: Settings;
  /** The settings in force for the scene on show. */
  readonly settings: Settings;
  readonly messages;
  readonly playback: Playback;
  readonly story: Playback["story"];
  /** The session of the scene on show. */
  readonly session = computed(() => this.story.feed.value.session);
  readonly dragging = computed(() => this.session.value.dragging.value);
  /** How the solve of the scene on show stands. */
  readonly subscription = {
    pending: computed(() => this.story.feed.value.subscription.pending.value),
    failure: computed(() => this.story.feed.value.subscription.failure.value),
  };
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
  /** A deck has made itself known by a message: `follow`, or reveal.js's `slide:start`. */
  readonly hasHeardFromDeck = computed(() => this.inReveal.value || this.deckScale.value !== undefined);
  /**
   * Callbacks that bring the DOM and the canvas up to date synchronously, before `settled` resolves or a
   * print starts.
   */
  readonly onFlush: (() => void)[] = [];

  /** The steps that a deck may go through. While an exercise covers them, that is only the current step. */
  readonly range = computed(() => {
    const { first, last, step } = this.story;
    return this.ownSettings.practice.value
      ? { first: step.value, last: step.value }
      : { first: first.value, last: last.value };
  });
  /** All cost rows, including the slow ones, once they have been computed. */
  readonly allCosts = computed(() => {
    const solved = this.story.solved.value;
    return solved && this.session.value.costs.rowsOf(solved);
  });
  /** The progress of the solve that this view waits for, once it has lasted long enough to be shown. */
  readonly progress = computed(() =>
    this.subscription.pending.value ? this.session.value.solver.progress.value : undefined,
  );

  readonly #waiters = signal<readonly { costs: boolean; resolve(): void }[]>([]);
  /** Another result is expected. An interim result does not count during a drag, when it is not refined. */
  readonly #solving = computed(() =>
    this.playback.feeds.value.some(
      ({ subscription, session }) =>
        subscription.pending.value || (subscription.interim.value && !session.dragging.value),
    ),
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
    sessionName: string | null,
    readonly visibility: Visibility,
    /** The page around the view has a dark colour scheme. */
    readonly hostIsDark: ReadonlySignal<boolean>,
    onFailure: (failure: Failure) => void,
  ) {
    const priority = computed((): SolvePriority => {
      if (visibility.near.value || this.#waiters.value.length > 0) return "foreground";
      return visibility.awake.value ? "background" : "none";
    });
    this.ownSession = sessionNamed(sessionName);
    this.ownSettings = settingsFor(this.ownSession);
    this.playback = new Playback(this.ownSession, this.ownSettings, priority, sessionName);
    this.story = this.playback.story;
    const { playback, story, highlights, subscription, dragging } = this;
    const settings = settingsInForce(this.ownSettings, story.scene);
    const messages = new Messages(onFailure);
    const motion = new Motion(life, story, settings.speed, visibility.visible);
    const playhead = new Playhead(life, story, motion, playback.awaitsSteps, settings, dragging);
    const { machine, point } = settings;
    this.editing = new Editing(life, this.session, {
      story,
      playhead,
      highlights,
      messages,
      machine,
      point,
      leaveTalk: () => story.talk.value && this.play(undefined),
    });
    this.guesses = new Guesses(life, story, playhead);
    this.practice = new Practice(life, settings, messages, story.talk);
    this.settings = settings;
    this.messages = messages;
    this.motion = motion;
    this.playhead = playhead;

    playback.start(life, (feed, solved) => playhead.show(feed, solved));
    playhead.onMissing = (name) => messages.refuse(story.list.value.describeMissing(name));
    life.watch([subscription.failure], () => {
      const failure = subscription.failure.value;
      if (failure && failure.code !== "cancelled") onFailure(failure);
    });
    const autoplaySuspended = computed(
      () =>
        !visibility.visible.value ||
        subscription.pending.value ||
        dragging.value ||
        !!this.ownSettings.practice.value,
    );
    startAutoplay(life, this, settings, autoplaySuspended);
    life.watch([this.editing.source], () => dragging.value && motion.yieldFrame());
    this.#askForCosts();

    const check = () => this.#waiters.peek().length > 0 && queueMicrotask(() => this.#resolveWaiters());
    life.watch([this.#waiters, this.#solving, this.#awaitingCosts, this.practice.moving], check);
    motion.onFrame.push(check);
    life.onEnd(check);
  }

  #askForCosts(): void {
    const { life, dragging } = this;
    let timer = 0;
    life.watch([this.#awaitingCosts, dragging], () => {
      const [solved, { costs }] = [this.#awaitingCosts.value, this.session.value];
      clearTimeout(timer);
      if (!solved) return;
      timer = window.setTimeout(() => costs.compute(solved), dragging.value ? COSTS_DEBOUNCE_MS : 0);
    });
    life.onEnd(() => clearTimeout(timer));
  }

  /** Plays a talk or, given none, the view's own story, from its first step. The range is kept only if asked. */
  play(talk: LoadedTalk | undefined, { keepRange = false } = {}): void {
    const { from, to, practice } = this.ownSettings;
    batch(() => {
      if (!keepRange) from.value = to.value = practice.value = undefined;
      this.messages.dismiss();
      this.playback.load(talk);
      this.playhead.restart();
    });
  }

  /** Plays a changed version of the talk that is playing, with its edits, from `anchor`. */
  revise(talk: LoadedTalk, anchor: Anchor): void {
    batch(() => {
      this.playback.load(talk, { revision: true });
      this.playhead.restart(anchor);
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
    this.session.value.solver.serveCached();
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
    const { solver, costs } = this.session.value;
    this.wake();
    if (!this.progress.value) solver.solveNow(this.story.feed.value.subscription);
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
