/** The lesson that a view shows, and the current step and page in it. Only the playhead writes this state. */

import { computed, signal } from "@preact/signals-core";
import { type Detour, type StepInfo, type Unlisted, unlistedKind } from "../../pkg/roundsmith.js";
import type { SolvedLesson } from "../session/query.ts";
import type { Settings } from "./settings.ts";
import { OVERVIEW } from "./steps.ts";

/**
 * A page of a detour: a run of unlisted pages, such as a reason, that is shown in place of a step. `number`
 * counts the detour's pages from 1.
 */
export interface DetourPage {
  readonly page: number;
  readonly previous: number | undefined;
  readonly next: number | undefined;
  readonly number: number;
  readonly count: number;
  readonly isReason: boolean;
}

/** Whether the overview is the first step, so that a deck, autoplay and the exports go through it as through any. */
export const listsOverview = ({ from, to }: Pick<Settings, "from" | "to">): boolean =>
  from.value === OVERVIEW || to.value === OVERVIEW;

/**
 * Which kind of unlisted page has the id `name`. `undefined` if that page is listed with these settings, or
 * unknown.
 */
export function unlistedKindOf(
  name: string | number | undefined,
  settings: Pick<Settings, "why" | "quiz" | "from" | "to">,
): Unlisted | undefined {
  if (typeof name !== "string" || (name === OVERVIEW && listsOverview(settings))) return undefined;
  return unlistedKind(name, settings.why.value, settings.quiz.value);
}

export class StoryState {
  /** The last successful result, which is what the stage shows. */
  readonly solved = signal<SolvedLesson | undefined>(undefined);
  /** Indices into `steps`; `first` and `last` bound the range, inclusive. */
  readonly step = signal(0);
  readonly first = signal(0);
  readonly last = signal(0);
  /** The id of the unlisted page that shows, or is about to, in place of the step. */
  readonly detourId = signal<string | undefined>(undefined);

  readonly steps = computed((): readonly StepInfo[] => this.solved.value?.steps ?? []);
  readonly currentStep = computed(() => this.steps.value[this.step.value]);
  /** The detour that the current step's “Why?” button opens. */
  readonly whyDetour = computed(() =>
    this.solved.value?.detours.find(({ host, offered }) => offered && host === this.step.value),
  );

  /**
   * The detour page that is shown, if any. It is also `undefined` while the unlisted pages are being
   * computed.
   */
  readonly detour = computed((): DetourPage | undefined => {
    const id = this.detourId.value;
    const detour = this.#detoursWith(id).find(({ host }) => host === undefined || host === this.step.value);
    const pages = detour?.pages ?? [];
    const at = pages.findIndex((page) => this.pageAt(page)?.id === id);
    const [previous, page, next] = [pages[at - 1], pages[at], pages[at + 1]];
    if (page === undefined) return undefined;
    return { page, previous, next, number: at + 1, count: pages.length, isReason: !!detour?.why };
  });

  /** The index of the page that is shown: the current step, or a page of a detour. */
  readonly page = computed(() => this.detour.value?.page ?? this.step.value);
  readonly shownPage = computed(() => this.pageAt(this.page.value));
  readonly showsOverview = computed(() => this.shownPage.value?.id === OVERVIEW);
  /** The question whose prompt is the page that is shown, if any. */
  readonly question = computed(() =>
    this.solved.value?.questions.find(({ page }) => page === this.page.value),
  );

  readonly machineInFocus = computed(() => {
    const summary = this.solved.value?.summary;
    return summary?.machines[summary.focus];
  });

  /**
   * The value of a link's `step` parameter. It is `undefined` on the range's first step, which is the
   * default.
   */
  readonly linkId = computed(
    () =>
      this.detourId.value ?? (this.step.value > this.first.value ? this.currentStep.value?.id : undefined),
  );

  pageAt(page: number | undefined): StepInfo | undefined {
    const steps = this.steps.value;
    return page === undefined ? undefined : (steps[page] ?? this.solved.value?.unlisted[page - steps.length]);
  }

  /**
   * Finds the step in the range (`host`) from which an unlisted page opens. If an edit has removed a numbered
   * page, such as `why-grow-3`, it falls back to the id without the number, which is the first page's.
   */
  findDetour(wanted: string): { host: number; id: string } | undefined {
    const step = this.step.value;
    for (const id of [wanted, wanted.replace(/-\d$/, "")]) {
      const hosts = this.#detoursWith(id).map(({ host = step }) => host);
      const host = hosts.includes(step)
        ? step
        : hosts.find((host) => this.first.value <= host && host <= this.last.value);
      if (host !== undefined) return { host, id };
    }
    return undefined;
  }

  #detoursWith(id: string | undefined): Detour[] {
    const detours = (id !== undefined && this.solved.value?.detours) || [];
    return detours.filter(({ pages }) => pages.some((page) => this.pageAt(page)?.id === id));
  }
}
