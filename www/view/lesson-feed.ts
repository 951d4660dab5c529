/** The latest lesson of one instance with one set of options. Scenes that need the same lesson share a feed. */

import { computed, type ReadonlySignal, signal } from "@preact/signals-core";
import { type Unlisted, unlistedKind } from "../../pkg/roundsmith.js";
import { renamedMachine } from "../editor/edits.ts";
import type { Lifetime } from "../lifetime.ts";
import { isInterim, type LessonOptions, type SolvedLesson } from "../session/query.ts";
import type { Session } from "../session/session.ts";
import { isCheapToSolve } from "../session/source.ts";
import { type SolvePriority, Subscription } from "../session/subscription.ts";
import { OVERVIEW } from "../talk/step-names.ts";
import type { Settings } from "./settings.ts";

export interface FeedOptions {
  readonly settings: Pick<Settings, "machine" | "point" | "why" | "quiz">;
  /** The overview is the first step, so that a deck, autoplay and the exports go through it as through any. */
  readonly listsOverview: ReadonlySignal<boolean>;
  /** The unlisted pages that its scenes show. */
  readonly unlisted: readonly Unlisted[];
}

/** What a feed asks of the view that it feeds. */
export interface FeedConsumer {
  /** The id of the unlisted page that is open over one of this feed's steps. */
  detourId(feed: LessonFeed): string | undefined;
  priority(feed: LessonFeed): SolvePriority;
  onSolved(feed: LessonFeed, solved: SolvedLesson): void;
}

export class LessonFeed {
  /** The last successful result. The playhead writes it. */
  readonly solved = signal<SolvedLesson | undefined>(undefined);
  readonly subscription: Subscription;
  /** Another result is expected, which may have other steps. */
  readonly awaitsResult = computed(() => this.subscription.pending.value || this.subscription.interim.value);

  constructor(
    readonly session: Session,
    readonly options: FeedOptions,
    private readonly consumer: FeedConsumer,
  ) {
    const { settings, listsOverview } = options;
    // Unlisted pages are computed only when one of them is requested.
    const detourKind = computed(() => this.unlistedKindOf(consumer.detourId(this)));
    const unlisted = computed(() => [...new Set([...options.unlisted, detourKind.value ?? []].flat())]);
    // On a larger instance the overview comes first, and its optimum follows once the instance is at rest.
    const withOptimum = computed(() => {
      if (!listsOverview.value && !unlisted.value.includes("overview")) return false;
      const [source, solved] = [session.source.value, this.solved.value];
      const isAtRest = !session.dragging.value && solved?.source === source && !isInterim(solved);
      return isCheapToSolve(source) || isAtRest;
    });
    const lessonOptions = computed(
      (): LessonOptions => ({
        machine: settings.machine.value,
        why: settings.why.value,
        quiz: settings.quiz.value,
        unlisted: unlisted.value,
        listsOverview: listsOverview.value,
        withOptimum: withOptimum.value,
      }),
    );
    this.subscription = new Subscription(
      session.inputs,
      lessonOptions,
      computed(() => consumer.priority(this)),
    );
  }

  /** Keeps the lesson up to date until `life` ends. */
  start(life: Lifetime): void {
    const { session, subscription } = this;
    subscription.onSolved = (solved) => this.consumer.onSolved(this, solved);
    session.solver.subscribe(life, subscription);
    life.watch([subscription.interim, subscription.priority, session.dragging], () => {
      const solved = this.solved.value;
      const isWanted = subscription.interim.value && subscription.priority.value !== "none";
      if (solved && isWanted && !session.dragging.value) void session.refiner.refine(solved);
    });

    // Machines are referred to by name. A rename can also come from undo, or from another view.
    const { machine } = this.options.settings;
    let before = session.source.peek().document;
    life.watch([session.source], () => {
      const { document } = session.source.value;
      if (machine.value !== undefined)
        machine.value = renamedMachine(before, document, machine.value) ?? machine.value;
      before = document;
    });
  }

  /** Which kind of unlisted page has this id. `undefined` if that page is listed in this lesson, or unknown. */
  unlistedKindOf(name: string | number | undefined): Unlisted | undefined {
    const { settings, listsOverview } = this.options;
    if (typeof name !== "string" || (name === OVERVIEW && listsOverview.value)) return undefined;
    return unlistedKind(name, settings.why.value, settings.quiz.value);
  }
}
