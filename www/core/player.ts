/** Where the story stands and how it moves. It asks for frames only while something changes. */

import type { StepInfo } from "../../pkg/roundsmith.js";
import type { Solved } from "../host.ts";
import { clamp } from "../ui/dom.ts";
import { detourOf, findReason, isReason, offerOf, pageAt } from "./detour.ts";
import { type Anchor, anchorAt, findStep, resolve } from "./steps.ts";
import { currentStep, type Store, stepsOf } from "./store.ts";

const FRAME_SECONDS = 1 / 60;
const DRAG_MORPH_SECONDS = 0.09;
const MORPH_SECONDS = 0.45;
/** Going back is for finding one's place, so it takes no longer than this. */
const BACK_SECONDS = 0.5;
const CHARACTERS_A_SECOND = 45;

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** How long a step rests when the story plays by itself. */
export const readingSeconds = (step: StepInfo): number =>
  Math.max(1, step.caption.length / CHARACTERS_A_SECOND);

export class Player {
  /** Step `k` rests at `k`, and plays between `k − 1` and `k`. */
  position = 0;
  /** From 0, the frame that was held, to 1, the present one. */
  morph = 1;
  /** Called just before a morph starts. */
  onHold = (): void => {};
  readonly onFrame: (() => void)[] = [];

  #anchor: Anchor = [];
  #ends: { from: Anchor; to: Anchor } = { from: [], to: [] };
  /** How far the reason on show has played, from 0 to 1. */
  #played = 1;
  #morphSeconds = MORPH_SECONDS;
  #scrubbing = false;
  #dirty = false;
  #paintedAhead = false;
  #request = 0;
  #time = 0;
  #dwell = 0;

  constructor(
    private readonly store: Store,
    private readonly closed: AbortSignal,
  ) {
    store.watch(
      (state) => [state.from, state.to],
      ({ from, to, solved }) => {
        this.#ends = { from: from ? [from] : [], to: to ? [to] : [] };
        if (solved) this.#place(solved);
      },
    );
    store.watch(
      (state) => [state.visible, state.playing, state.speed, state.solving, state.dragged],
      () => this.redraw(),
    );
    closed.addEventListener("abort", () => {
      cancelAnimationFrame(this.#request);
      clearTimeout(this.#dwell);
    });
  }

  get moving(): boolean {
    const { state } = this.store;
    if (this.#played < 1 && detourOf(state)) return true;
    return this.morph < 1 || (!this.#scrubbing && this.position !== state.step);
  }

  get moment(): { page: number; before: number | undefined; progress: number } {
    const { state } = this.store;
    const detour = detourOf(state);
    if (detour) return { page: detour.page, before: detour.previous ?? state.step, progress: this.#played };
    const page = Math.max(0, Math.ceil(this.position));
    return { page, before: page > 0 ? page - 1 : undefined, progress: this.position - page + 1 };
  }

  /** Says where the next result is to open. */
  aim(anchor: Anchor): void {
    this.#anchor = anchor;
  }

  /** Shows a new result at the step that was showing. Returns the names it has no step for. */
  show(solved: Solved): string[] {
    const { solved: before, dragged } = this.store.state;
    if (before) this.#startMorph(dragged === undefined ? MORPH_SECONDS : DRAG_MORPH_SECONDS);
    const missing = [this.#anchor, this.#ends.from, this.#ends.to]
      .filter((anchor) => anchor.length === 1 && resolve(solved.summary.steps, anchor) === undefined)
      .map(String);
    this.#place(solved);
    missing.push(...this.#placeDetour());
    // Painted now, the next frame has only the next pointer move to see to.
    if (this.store.state.visible && (!before || dragged !== undefined)) {
      this.#frame(reducedMotion.matches ? Number.POSITIVE_INFINITY : FRAME_SECONDS);
      this.#paintedAhead = true;
    }
    return missing;
  }

  #place(solved: Solved): void {
    const { steps } = solved.summary;
    const { state } = this.store;
    // A name gains its fallbacks when it is first found, and keeps them through later edits.
    const locate = (anchor: Anchor, end?: "last"): [number | undefined, Anchor] => {
      const index = resolve(steps, anchor, end);
      if (index === undefined) return [index, []];
      const named = anchor.length === 1 && steps[index]?.id === anchor[0];
      return [index, named ? anchorAt(steps, index) : anchor];
    };
    const [[first = 0, from], [end = steps.length - 1, to], [wanted = 0, anchor]] = [
      locate(this.#ends.from),
      locate(this.#ends.to, "last"),
      locate(this.#anchor),
    ];
    const last = Math.max(first, end);
    const step = clamp(wanted, first, last);
    this.#ends = { from, to };
    this.#anchor = typeof anchor[0] === "number" ? anchorAt(steps, step) : anchor;
    const same = steps[step]?.id === currentStep(state)?.id;
    this.position = same ? clamp(this.position + step - state.step, -1, steps.length - 1) : step;
    const compared = solved === state.solved ? state.compared : undefined;
    this.store.set({ solved, compared, step, first, last });
    this.redraw();
  }

  /** Goes to the step that offers the reason asked for. Returns the reason's id if there is none. */
  #placeDetour(): string[] {
    const { state } = this.store;
    // The attribute `why` may have been set in the middle of a detour.
    if (state.why) this.store.set({ detour: undefined });
    if (state.why || state.detour === undefined || !state.solved?.asides.length || detourOf(state)) return [];
    const found = findReason(state, state.detour);
    if (found) this.#move(found.host, false);
    this.store.set({ detour: found?.id });
    return found ? [] : [state.detour];
  }

  /** Plays what the step offers under “Why?”, or comes back from it. */
  toggleDetour(): void {
    const { state } = this.store;
    const offer = offerOf(state);
    if (state.detour !== undefined) this.#jumpTo(undefined);
    else if (offer) this.#play(offer.first);
  }

  #play(detour: string, animate = true): void {
    this.position = this.store.state.step;
    this.#played = animate ? 0 : 1;
    this.store.set({ detour, playing: false });
    this.redraw();
  }

  /** To a reason at rest, or back to the step. */
  #jumpTo(detour: string | undefined): void {
    this.#startMorph(MORPH_SECONDS);
    this.#played = 1;
    this.store.set({ detour });
    this.redraw();
  }

  /** Weaves the reasons in or out. One that is on show stays. */
  weave(why: boolean): void {
    const { state } = this.store;
    if (why && state.detour !== undefined) this.#anchor = [state.detour, ...this.#anchor];
    this.store.set({ why, detour: undefined });
  }

  /** Returns false if there is no such step. While solving, the step is looked for in the result too. */
  goTo(name: string | number, animate = true): boolean {
    const { state } = this.store;
    if (!state.why && isReason(name)) {
      this.#play(name, animate);
      return this.store.state.solving || this.#placeDetour().length === 0;
    }
    if (state.detour !== undefined) this.#jumpTo(undefined);
    const index = state.solved && findStep(stepsOf(state), name);
    if (index !== undefined) this.#move(clamp(index, state.first, state.last), animate);
    if (state.solving) this.#anchor = [name];
    return index !== undefined || state.solving;
  }

  /** A step by hand, which stops play. Returns false at the end of the range. */
  turn(direction: 1 | -1): boolean {
    const { step, first, last } = this.store.state;
    this.store.set({ playing: false });
    const detour = detourOf(this.store.state);
    if (detour) {
      const id = pageAt(this.store.state, direction > 0 ? detour.next : detour.previous)?.id;
      if (id !== undefined && direction > 0) this.#play(id);
      else this.#jumpTo(id);
      return true;
    }
    if (step + direction < first || step + direction > last) return false;
    this.#move(step + direction, true);
    return true;
  }

  toggle(): void {
    const { playing, step, first, last } = this.store.state;
    this.store.set({ playing: !playing, detour: undefined });
    if (!playing && !this.moving) this.#move(step < last ? step + 1 : first, true);
  }

  /** Holds the story anywhere, mid-step too, until `release`. */
  scrub(position: number): void {
    const { first, last } = this.store.state;
    this.#scrubbing = true;
    this.position = clamp(position, first, last);
    this.store.set({ playing: false });
    this.#select(Math.ceil(this.position));
  }

  release(): void {
    this.#scrubbing = false;
    this.redraw();
  }

  #move(step: number, animate: boolean): void {
    const from = this.store.state.step;
    if (!animate) {
      this.position = step;
      this.morph = 1;
    } else if (Math.abs(step - from) > 1) {
      this.#startMorph(MORPH_SECONDS);
      this.position = step;
    } else {
      this.position = clamp(this.position, step - 1, step + 1);
    }
    this.#select(step);
  }

  #select(step: number): void {
    this.#anchor = anchorAt(stepsOf(this.store.state), step);
    this.store.set({ step, detour: undefined });
    this.redraw();
  }

  #startMorph(seconds: number): void {
    this.onHold();
    this.morph = 0;
    this.#morphSeconds = seconds;
  }

  /** Asks for a frame. Off screen there are none to be had, so it is painted once, at rest. */
  redraw(): void {
    if (this.closed.aborted) return;
    clearTimeout(this.#dwell);
    this.#dirty = true;
    if (!this.store.state.visible) {
      cancelAnimationFrame(this.#request);
      this.#request = 0;
      queueMicrotask(() => this.#dirty && !this.closed.aborted && this.#frame(Number.POSITIVE_INFINITY));
    } else if (!this.#request) {
      this.#time = performance.now();
      this.#request = requestAnimationFrame(this.#tick);
    }
  }

  /** Paints now what is waiting for the next frame. */
  flush(): void {
    if (this.#dirty && !this.moving) this.#frame(0);
  }

  #tick = (): void => {
    const now = performance.now();
    // The first frame of a motion counts as a whole one, so that it already shows the change.
    const seconds = Math.max(now - this.#time, this.morph === 0 ? 1000 * FRAME_SECONDS : 0) / 1000;
    this.#time = now;
    this.#request = 0;
    if (this.#dirty || (this.moving && !this.#paintedAhead))
      this.#frame(reducedMotion.matches ? Number.POSITIVE_INFINITY : seconds);
    this.#paintedAhead = false;
    if (this.moving) this.#request ||= requestAnimationFrame(this.#tick);
  };

  #frame(seconds: number): void {
    const { state } = this.store;
    this.#dirty = false;
    this.morph = Math.min(1, this.morph + seconds / this.#morphSeconds);
    const reason = pageAt(state, detourOf(state)?.page);
    if (reason) this.#played = Math.min(1, this.#played + (seconds * state.speed) / reason.seconds);
    const gap = this.#scrubbing ? 0 : state.step - this.position;
    const length = Math.max(0.01, stepsOf(state)[gap > 0 ? state.step : state.step + 1]?.seconds ?? 0);
    const stride = (seconds * state.speed) / (gap > 0 ? length : Math.min(length, BACK_SECONDS));
    if (gap !== 0)
      this.position = stride >= Math.abs(gap) ? state.step : this.position + Math.sign(gap) * stride;
    for (const listener of this.onFrame) listener();
    if (!this.moving) this.#playOn();
  }

  #playOn(): void {
    const { state } = this.store;
    const shown = currentStep(state);
    clearTimeout(this.#dwell);
    if (!shown || !state.playing || !state.visible || state.solving || state.dragged !== undefined) return;
    if (state.step === state.last && !state.loop) {
      this.store.set({ playing: false });
      return;
    }
    const next = state.step < state.last ? state.step + 1 : state.first;
    this.#dwell = window.setTimeout(
      () => this.#move(next, true),
      (1000 * readingSeconds(shown)) / state.speed,
    );
  }
}
