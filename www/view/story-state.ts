/** Where the story stands. The playhead moves it, and everything else reads it. */

import { computed, signal } from "@preact/signals-core";
import { type Detour, type StepInfo, type Unlisted, unlistedKind } from "../../pkg/roundsmith.js";
import type { SolvedLesson } from "../session/query.ts";
import type { Settings } from "./settings.ts";

/** A page of a detour, which plays in place of a step. `number` counts the detour's pages from 1. */
export interface DetourPage {
  readonly page: number;
  readonly previous: number | undefined;
  readonly next: number | undefined;
  readonly number: number;
  readonly count: number;
  readonly isReason: boolean;
}

/** `undefined` unless `name` is the id of a page that is not among the steps with these settings. */
export const unlistedKindOf = (
  name: string | number | undefined,
  { why, quiz }: Pick<Settings, "why" | "quiz">,
): Unlisted | undefined => (typeof name === "string" ? unlistedKind(name, why.value, quiz.value) : undefined);

export class StoryState {
  /** The last good result, which is what the stage shows. */
  readonly solved = signal<SolvedLesson | undefined>(undefined);
  /** Indices into `steps`; `first` and `last` bound the range, inclusive. */
  readonly step = signal(0);
  readonly first = signal(0);
  readonly last = signal(0);
  /** The id of the unlisted page that shows, or is about to, in place of the step. */
  readonly detourId = signal<string | undefined>(undefined);

  readonly steps = computed((): readonly StepInfo[] => this.solved.value?.steps ?? []);
  readonly currentStep = computed(() => this.steps.value[this.step.value]);
  /** What the current step has under “Why?”. */
  readonly whyDetour = computed(() =>
    this.solved.value?.detours.find(({ host, why }) => why && host === this.step.value),
  );

  /** `undefined` also while the pages are being worked out. */
  readonly detour = computed((): DetourPage | undefined => {
    const id = this.detourId.value;
    const detour = this.#detoursWith(id).find(({ host }) => host === undefined || host === this.step.value);
    const pages = detour?.pages ?? [];
    const at = pages.findIndex((page) => this.pageAt(page)?.id === id);
    const [previous, page, next] = [pages[at - 1], pages[at], pages[at + 1]];
    if (page === undefined) return undefined;
    return { page, previous, next, number: at + 1, count: pages.length, isReason: !!detour?.why };
  });

  /** The page of the lesson that is on show, and what it is: the current step, or a page of a detour. */
  readonly page = computed(() => this.detour.value?.page ?? this.step.value);
  readonly shownPage = computed(() => this.pageAt(this.page.value));
  /** The question that the page on show asks. */
  readonly question = computed(() =>
    this.solved.value?.questions.find(({ page }) => page === this.page.value),
  );

  readonly machineInFocus = computed(() => {
    const summary = this.solved.value?.summary;
    return summary?.machines[summary.focus];
  });

  /** How a link names this place. The start needs no name. */
  readonly linkId = computed(
    () =>
      this.detourId.value ?? (this.step.value > this.first.value ? this.currentStep.value?.id : undefined),
  );

  pageAt(page: number | undefined): StepInfo | undefined {
    const steps = this.steps.value;
    return page === undefined ? undefined : (steps[page] ?? this.solved.value?.unlisted[page - steps.length]);
  }

  /**
   * The step of the range from which an unlisted page opens. If an edit has removed a numbered page, such as
   * `why-grow-3`, the id is that of the first page.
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
