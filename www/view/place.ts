/** Where the story stands. The playhead moves it, and everything else reads it. */

import { computed, signal } from "@preact/signals-core";
import type { StepInfo } from "../../pkg/roundsmith.js";
import type { Solved } from "../session/order.ts";

/** A step's reasons, played in its place: pages of the lesson, and the number of the one on show, from 1. */
export interface Detour {
  readonly page: number;
  readonly previous: number | undefined;
  readonly next: number | undefined;
  readonly number: number;
  readonly count: number;
}

export class Place {
  /** The last good result, which is what the stage shows. */
  readonly solved = signal<Solved | undefined>(undefined);
  /** Indices into `steps`; `first` and `last` bound the range, inclusive. */
  readonly step = signal(0);
  readonly first = signal(0);
  readonly last = signal(0);
  /** The id of the reason that shows, or is about to, in place of the step that offers it. */
  readonly reason = signal<string | undefined>(undefined);

  readonly steps = computed((): readonly StepInfo[] => this.solved.value?.summary.steps ?? []);
  readonly current = computed(() => this.steps.value[this.step.value]);
  /** What the current step has under “Why?”. */
  readonly offer = computed(() => this.solved.value?.offers.find(({ host }) => host === this.step.value));

  /** The question that the current step asks. */
  readonly poll = computed(() => this.solved.value?.polls.find(({ page }) => page === this.step.value));

  /** `undefined` also while the reasons are being worked out. */
  readonly detour = computed((): Detour | undefined => {
    const pages = (this.reason.value !== undefined && this.offer.value?.pages) || [];
    const at = pages.findIndex((page) => this.pageAt(page)?.id === this.reason.value);
    const [previous, page, next] = [pages[at - 1], pages[at], pages[at + 1]];
    return page === undefined ? undefined : { page, previous, next, number: at + 1, count: pages.length };
  });

  /** The page of the lesson that is on show, and what it is: the current step, or a reason. */
  readonly page = computed(() => this.detour.value?.page ?? this.step.value);
  readonly shown = computed(() => this.pageAt(this.page.value));

  readonly machineInFocus = computed(() => {
    const summary = this.solved.value?.summary;
    return summary?.machines[summary.focus];
  });

  /** How a link names this place. The start needs no name. */
  readonly id = computed(
    () => this.reason.value ?? (this.step.value > this.first.value ? this.current.value?.id : undefined),
  );

  pageAt(page: number | undefined): StepInfo | undefined {
    const steps = this.steps.value;
    return page === undefined ? undefined : (steps[page] ?? this.solved.value?.asides[page - steps.length]);
  }

  /** A step of the range that offers this reason or, if an edit has removed its page, its first page. */
  findReason(wanted: string): { host: number; id: string } | undefined {
    const inRange = (host: number) => this.first.value <= host && host <= this.last.value;
    const offers = this.solved.value?.offers.filter(({ host }) => inRange(host)) ?? [];
    for (const id of [wanted, wanted.replace(/-\d$/, "")]) {
      const hosts = offers.filter(({ pages }) => pages.some((page) => this.pageAt(page)?.id === id));
      const offer = hosts.find(({ host }) => host === this.step.value) ?? hosts[0];
      if (offer) return { host: offer.host, id };
    }
    return undefined;
  }
}
