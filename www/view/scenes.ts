/** Sets up the scenes that a view plays: those of a talk, or the one scene of an instance's story. */

import { computed, type ReadonlySignal, signal } from "@preact/signals-core";
import { Lifetime } from "../lifetime.ts";
import { History } from "../session/history.ts";
import { Session } from "../session/session.ts";
import { OVERVIEW } from "../talk/step-names.ts";
import { lessonPage, type PlayedPage, pagesNeeded, sceneSteps } from "../talk/steps.ts";
import {
  instanceKey,
  kindOf,
  lessonKey,
  optionsOf,
  type Scene,
  sceneWithInstance,
  sourceOf,
} from "../talk/talk.ts";
import { type FeedConsumer, LessonFeed } from "./lesson-feed.ts";
import { inPageWords } from "./page-words.ts";
import type { Settings } from "./settings.ts";

export interface PlayedScene {
  /** The scene as written in the talk, without the edits made while it plays. */
  readonly given: Scene;
  /** The scene that sets its instance and options. That is itself, if it shows pages. */
  readonly origin: Scene;
  readonly feed: LessonFeed;
  /** The settings that override the view's own while the scene is on show. */
  readonly settings: Partial<Settings>;
  readonly steps: ReadonlySignal<readonly PlayedPage[]>;
}

/** A story is one scene with every listed page. The view's own session and settings decide what it shows. */
export function storyScene(session: Session, settings: Settings, consumer: FeedConsumer): PlayedScene {
  const listsOverview = computed(() => settings.from.value === OVERVIEW || settings.to.value === OVERVIEW);
  const feed = new LessonFeed(session, { settings, listsOverview, unlisted: [] }, consumer);
  const steps = computed(() => {
    const solved = feed.solved.value;
    return solved?.steps.flatMap((_, page) => lessonPage(solved, page) ?? []) ?? [];
  });
  return { given: {}, origin: {}, feed, settings: {}, steps };
}

/** Makes each value once for its key. */
class Registry {
  readonly #values = new Map<string, unknown>();

  get<Value>(key: unknown[], make: () => Value): Value {
    const text = JSON.stringify(key);
    if (!this.#values.has(text)) this.#values.set(text, make());
    return this.#values.get(text) as Value;
  }
}

/** The instances and sessions of the talks that elements play under a `session` name. */
const namedSessions = new Registry();

/**
 * The scenes of a talk, and what they share. Scenes on one instance share its edits. If they also start with the same
 * options, machine or ring, they share the changes to those.
 */
export class TalkScenes {
  readonly #own = new Registry();
  readonly #running = new Map<LessonFeed, Lifetime>();

  constructor(
    private readonly consumer: FeedConsumer,
    private readonly sessionName: string | null,
  ) {}

  /** Sets up the scenes. When it is called again with changed scenes, they keep their edits and results. */
  build(scenes: readonly Scene[]): PlayedScene[] {
    const played = scenes.map((given, index): PlayedScene => {
      const origin = sceneWithInstance(scenes, index);
      const feed = this.#feedOf(origin);
      const steps = computed(() => {
        if (origin !== given) return sceneSteps(scenes, index, { solved: undefined });
        const [solved, failure] = [feed.solved.value, feed.subscription.failure.value];
        return sceneSteps(scenes, index, { solved, fault: failure && inPageWords(failure) });
      });
      const settings = { ...feed.session.options, ...feed.options.settings, ...ownSettings(given) };
      return { given, origin, feed, settings, steps };
    });
    this.#run(new Set(played.map(({ feed }) => feed)));
    return played;
  }

  stop(): void {
    this.#run(new Set());
  }

  /** Keeps just these feeds up to date. */
  #run(feeds: ReadonlySet<LessonFeed>): void {
    for (const [feed, life] of this.#running) {
      if (feeds.has(feed)) continue;
      life.end();
      this.#running.delete(feed);
    }
    for (const feed of feeds) {
      if (this.#running.has(feed)) continue;
      const life = new Lifetime();
      this.#running.set(feed, life);
      feed.start(life);
    }
  }

  #feedOf(scene: Scene): LessonFeed {
    const { machine, point } = scene;
    const [instance, options, needs] = [instanceKey(scene), optionsOf(scene), pagesNeeded(scene)];
    const [own, shared] = [this.#own, this.sessionName ? namedSessions : this.#own];
    return own.get(["feed", lessonKey(scene, needs), point], () => {
      const history = shared.get([this.sessionName, instance], () => new History(sourceOf(scene)));
      const session = shared.get([this.sessionName, instance, options], () => new Session(history, options));
      const settings = {
        machine: own.get(["machine", instance, machine], () => signal(machine)),
        point: own.get(["point", instance, point], () => signal(point)),
        why: signal(needs.why),
        quiz: signal(needs.quiz),
      };
      const listsOverview = signal(!!needs.listsOverview);
      return new LessonFeed(session, { settings, listsOverview, unlisted: needs.unlisted }, this.consumer);
    });
  }
}

function ownSettings(scene: Scene): Partial<Settings> {
  const { practice, seed = 1, theme, speed, editor } = scene;
  return {
    ...(kindOf(scene) === "exercise" && { practice: signal(practice), problem: signal(seed) }),
    ...(theme && { theme: signal(theme === "auto" ? undefined : theme) }),
    ...(speed !== undefined && { speed: signal(speed) }),
    ...(editor !== undefined && { editor: signal<boolean | undefined>(editor) }),
  };
}
