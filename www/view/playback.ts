/** Switches a view between talks and its instance's story, and decides which scene is solved next. */

import { batch, computed, type ReadonlySignal, signal } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import type { Session } from "../session/session.ts";
import type { SolvePriority } from "../session/subscription.ts";
import type { LoadedTalk } from "../talk/talk.ts";
import type { FeedConsumer } from "./lesson-feed.ts";
import { type PlayedScene, storyScene, TalkScenes } from "./scenes.ts";
import type { Settings } from "./settings.ts";
import { StoryState } from "./story-state.ts";
import { writeEdits } from "./talk-edits.ts";

export class Playback {
  readonly story: StoryState;
  /** Counts the times that another talk, or the story, has taken the place of what was playing. */
  readonly switches = signal(0);

  readonly feeds = computed(() => [...new Set(this.story.scenes.value.map(({ feed }) => feed))]);
  /** Another result is expected for some scene, so the steps may change. */
  readonly awaitsSteps = computed(() => this.feeds.value.some((feed) => feed.awaitsResult.value));
  /** The value of the `edits` parameter. */
  readonly edits = computed(() => this.story.talk.value && writeEdits(this.story.scenes.value));

  readonly #storyScene: PlayedScene;
  readonly #consumer: FeedConsumer;
  #onSolved: FeedConsumer["onSolved"] = () => {};
  #talkScenes: TalkScenes | undefined;

  /** The feeds by their distance from the scene on show, the later one first. */
  readonly #byDistance = computed(() => {
    const scenes = this.story.scenes.value;
    const at = scenes.indexOf(this.story.scene.value);
    return [
      ...new Set(
        scenes.flatMap((_, by) => [scenes[at + by]?.feed ?? [], scenes[at - by]?.feed ?? []].flat()),
      ),
    ];
  });
  /** Other scenes are solved one at a time, after the one on show, so that they never hold it up. */
  readonly #nextToSolve = computed(() => {
    const feeds = this.#byDistance.value;
    return (
      feeds.find(({ subscription }) => subscription.pending.value) ??
      feeds.find((feed) => feed.awaitsResult.value)
    );
  });

  /** `session` and `settings` are the view's own. `priority` is that of the scene on show. */
  constructor(
    session: Session,
    settings: Settings,
    priority: ReadonlySignal<SolvePriority>,
    private readonly sessionName: string | null,
  ) {
    this.#consumer = {
      detourId: (feed) => (feed === this.story.feed.value ? this.story.detourId.value : undefined),
      priority: (feed) => {
        if (feed === this.story.feed.value) return priority.value;
        return priority.value !== "none" && feed === this.#nextToSolve.value ? "background" : "none";
      },
      onSolved: (feed, solved) => this.#onSolved(feed, solved),
    };
    this.#storyScene = storyScene(session, settings, this.#consumer);
    this.story = new StoryState(this.#storyScene);
  }

  /** Solves the scenes until `life` ends. */
  start(life: Lifetime, onSolved: FeedConsumer["onSolved"]): void {
    this.#onSolved = onSolved;
    this.#storyScene.feed.start(life);
    life.onEnd(() => this.#talkScenes?.stop());
  }

  /**
   * Plays a talk or, given none, the story. A `revision` is the playing talk with changed scenes, and keeps its edits.
   * The playhead must be told where to go.
   */
  load(talk: LoadedTalk | undefined, { revision = false } = {}): void {
    const { story } = this;
    batch(() => {
      if (!revision) {
        this.#talkScenes?.stop();
        this.#talkScenes = talk && new TalkScenes(this.#consumer, this.sessionName);
        this.switches.value++;
      }
      const scenes = (talk && this.#talkScenes?.build(talk.scenes)) ?? [this.#storyScene];
      story.talk.value = talk;
      story.scenes.value = scenes;
    });
  }
}
