/** The talk or story that a view plays, and the current step and page in it. Only the playhead moves in it. */

import { computed, signal } from "@preact/signals-core";
import type { Detour } from "../../pkg/roundsmith.js";
import { StepList } from "../talk/step-list.ts";
import { OVERVIEW, runOf } from "../talk/step-names.ts";
import { lessonPage, type PlayedPage, talkSteps } from "../talk/steps.ts";
import type { LoadedTalk } from "../talk/talk.ts";
import type { PlayedScene } from "./scenes.ts";

/**
 * A page of a detour: a run of unlisted pages, such as a reason, that is shown in place of a step. `number`
 * counts the detour's pages from 1.
 */
export interface DetourPage {
  readonly page: PlayedPage;
  readonly previous: PlayedPage | undefined;
  readonly next: PlayedPage | undefined;
  readonly number: number;
  readonly count: number;
  readonly isReason: boolean;
}

/** The parameters that name the page on show. `over` is the step under a detour, if `step` alone would open it over another. */
export interface StepParams {
  readonly step?: string | undefined;
  readonly over?: string | undefined;
}

export class StoryState {
  /** `undefined` while an instance's story plays. */
  readonly talk = signal<LoadedTalk | undefined>(undefined);
  readonly scenes;
  /** The scene of the current step. */
  readonly scene;
  /** Indices into `steps`; `first` and `last` bound the range, inclusive. */
  readonly step = signal(0);
  readonly first = signal(0);
  readonly last = signal(0);
  /** The id of the unlisted page that shows, or is about to, in place of the step. */
  readonly detourId = signal<string | undefined>(undefined);

  constructor(story: PlayedScene) {
    this.scenes = signal<readonly PlayedScene[]>([story]);
    this.scene = signal(story);
  }

  readonly feed = computed(() => this.scene.value.feed);
  /** The last successful result for the scene on show. */
  readonly solved = computed(() => this.feed.value.solved.value);
  readonly list = computed(() => {
    const [talk, byScene] = [this.talk.value, this.scenes.value.map(({ steps }) => steps.value)];
    return new StepList(talk ? talkSteps(talk.scenes, byScene) : byScene.flat(), !!talk);
  });
  readonly steps = computed(() => this.list.value.steps);
  readonly currentStep = computed(() => this.steps.value[this.step.value]);
  /** The detour that the current step's “Why?” button opens. */
  readonly whyDetour = computed(() =>
    this.solved.value?.detours.find((detour) => detour.offered && this.#isHost(this.step.value, detour)),
  );

  /**
   * The detour page that is shown, if any. It is also `undefined` while the unlisted pages are being
   * computed.
   */
  readonly detour = computed((): DetourPage | undefined => {
    const id = this.detourId.value;
    const detour = this.#detoursWith(id).find((detour) => this.#isHost(this.step.value, detour));
    const pages = detour ? this.#pagesOf(detour) : [];
    const at = pages.findIndex((page) => page.id === id);
    const [previous, page, next] = [pages[at - 1], pages[at], pages[at + 1]];
    return page && { page, previous, next, number: at + 1, count: pages.length, isReason: !!detour?.why };
  });

  /** The current step, or a page of a detour. */
  readonly shownPage = computed(() => this.detour.value?.page ?? this.currentStep.value);
  readonly showsOverview = computed(() => this.shownPage.value?.id === OVERVIEW);
  /** The question whose prompt is the page that is shown, if any. */
  readonly question = computed(() => {
    const picture = this.shownPage.value?.picture;
    return picture?.solved.questions.find(({ page }) => page === picture.page);
  });

  readonly machineInFocus = computed(() => {
    const summary = this.solved.value?.summary;
    return summary?.machines[summary.focus];
  });

  /** The range's first step is not named, because it is the default. */
  readonly stepParams = computed((): StepParams => {
    const [list, step, first, id] = [this.list.value, this.step.value, this.first.value, this.detourId.value];
    if (id === undefined) return { step: step > first ? list.nameAt(step) : undefined, over: undefined };
    const isImplied = !list.isTalk && (this.findDetour(id, first)?.host ?? first) === step;
    return { step: id, over: isImplied ? undefined : list.nameAt(step) };
  });

  /**
   * Finds the step in the range (`host`) from which an unlisted page opens, and prefers `step`. If an edit has
   * removed a numbered page, such as `why-grow-3`, it falls back to the id without the number, which is the first
   * page's.
   */
  findDetour(wanted: string, step = this.step.value): { host: number; id: string } | undefined {
    for (const id of [wanted, runOf(wanted)]) {
      const detours = this.#detoursWith(id);
      if (detours.some((detour) => this.#isHost(step, detour))) return { host: step, id };
      for (const detour of detours)
        for (let host = this.first.value; host <= this.last.value; host++)
          if (this.#isHost(host, detour)) return { host, id };
    }
    return undefined;
  }

  #isHost(index: number, { host }: Detour): boolean {
    const step = this.steps.value[index];
    if (host === undefined) return true;
    return step?.kind === "page" && step.picture?.solved === this.solved.value && step.picture?.page === host;
  }

  #pagesOf({ pages }: Detour): PlayedPage[] {
    const [solved, scene] = [this.solved.value, this.currentStep.value?.scene];
    return pages.flatMap((page) => (solved && lessonPage(solved, page, scene)) ?? []);
  }

  #detoursWith(id: string | undefined): Detour[] {
    const detours = (id !== undefined && this.solved.value?.detours) || [];
    return detours.filter((detour) => this.#pagesOf(detour).some((page) => page.id === id));
  }
}
