/** A detour: the reasons that a step offers, played in its place while the story waits. */

import type { Offer, StepInfo } from "../../pkg/roundsmith.js";
import type { State } from "../host.ts";
import { stepsOf } from "./store.ts";

/** Pages of the lesson, and the place of the one on show, counted from 1. */
export interface Detour {
  readonly page: number;
  readonly previous: number | undefined;
  readonly next: number | undefined;
  readonly number: number;
  readonly count: number;
}

export const isReason = (name: string | number): name is string => /^why-/.test(String(name));

export const offerOf = (state: State): Offer | undefined =>
  state.solved?.offers.find(({ host }) => host === state.step);

export function pageAt(state: State, page: number | undefined): StepInfo | undefined {
  const steps = stepsOf(state);
  return page === undefined ? undefined : (steps[page] ?? state.solved?.asides[page - steps.length]);
}

/** `undefined` also while the reasons are being worked out. */
export function detourOf(state: State): Detour | undefined {
  const pages = (state.detour !== undefined && offerOf(state)?.pages) || [];
  const at = pages.findIndex((page) => pageAt(state, page)?.id === state.detour);
  const [previous, page, next] = [pages[at - 1], pages[at], pages[at + 1]];
  return page === undefined ? undefined : { page, previous, next, number: at + 1, count: pages.length };
}

export const shownPage = (state: State): number => detourOf(state)?.page ?? state.step;
export const shownStep = (state: State): StepInfo | undefined => pageAt(state, shownPage(state));

/** A step of the range that offers this reason or, if an edit has removed its page, its first page. */
export function findReason(state: State, wanted: string): { host: number; id: string } | undefined {
  const offers = state.solved?.offers.filter(({ host }) => state.first <= host && host <= state.last) ?? [];
  for (const id of [wanted, wanted.replace(/-\d$/, "")]) {
    const hosts = offers.filter(({ pages }) => pages.some((page) => pageAt(state, page)?.id === id));
    const offer = hosts.find(({ host }) => host === state.step) ?? hosts[0];
    if (offer) return { host: offer.host, id };
  }
  return undefined;
}
