/** Meets the orders of a session's views, one at a time. The newest edit wins, and like orders share a result. */

import { batch, type ReadonlySignal, signal } from "@preact/signals-core";
import type { LessonPayload, LessonRequest, Progress } from "../../pkg/roundsmith.js";
import { callHere } from "../engine/calls.ts";
import { CANCELLED, toFailure } from "../engine/failure.ts";
import { call } from "../engine/pool.ts";
import type { Lifetime } from "../lifetime.ts";
import { answers, type Inputs, type Order, type Outcome, requestFor, sameLp } from "./order.ts";
import { isQuick } from "./source.ts";
import type { Subscription } from "./subscription.ts";

/** A solve that an edit has overtaken may run this long in all, so that a drag still shows results. */
const OVERTAKEN_MS = 400;
/** Progress shows only for solves longer than this. */
const QUIET_MS = 350;
/** After a solve too long to keep up with a drag, the next waits for a pause as long as this. */
const REST_MS = 250;
/** How many tellings of the present instance are kept. */
const MOST_KEPT = 8;

interface Run {
  readonly order: Order;
  readonly since: number;
  readonly stop: AbortController;
}

function success(order: Order, request: LessonRequest, payload: LessonPayload): Outcome {
  return { order, solved: { ...order.inputs, ...payload, request } };
}

export class Solver {
  /** Of a solve that has lasted long enough to show it. */
  readonly progress = signal<Progress | undefined>(undefined);
  hasSolved = false;

  readonly #subscriptions = new Set<Subscription>();
  #kept: Outcome[] = [];
  #run: Run | undefined;
  #overtaking = 0;
  #quiet = 0;
  #resting = 0;

  constructor(
    private readonly inputs: ReadonlySignal<Inputs>,
    private readonly dragging: ReadonlySignal<boolean>,
  ) {}

  subscribe(life: Lifetime, subscription: Subscription): void {
    this.#subscriptions.add(subscription);
    life.watch([subscription.order, subscription.interest, this.dragging], () => this.#review());
    life.onEnd(() => {
      this.#subscriptions.delete(subscription);
      if (this.#subscriptions.size > 0) return;
      this.#kept = [];
      this.#run?.stop.abort();
      this.#hideProgress();
    });
  }

  cancel(): void {
    clearTimeout(this.#resting);
    this.#resting = 0;
    this.#run?.stop.abort();
    const [first] = this.#due();
    if (first) this.#settle({ order: first.order.value, failure: CANCELLED });
  }

  /** Meets an order on this thread, for a print, which cannot wait. */
  solveNow(subscription: Subscription): void {
    this.serveKept();
    if (!subscription.pending.value) return;
    const order = subscription.order.value;
    const request = requestFor(order);
    let outcome: Outcome;
    try {
      outcome = success(order, request, callHere("tell", [request, () => {}]));
    } catch (error) {
      outcome = { order, failure: toFailure(error) };
    }
    this.#settle(outcome);
  }

  /** Hands out the results that there already are. */
  serveKept(): void {
    batch(() => {
      for (const subscription of this.#due()) {
        const kept = this.#kept.find((outcome) => answers(outcome, subscription.order.value));
        if (kept) subscription.receive(kept);
      }
    });
  }

  /** Those that wait for a result now, the watching first. */
  #due(): Subscription[] {
    const pending = [...this.#subscriptions].filter(({ pending }) => pending.value);
    const interests = this.dragging.value ? ["watching"] : ["watching", "behind"];
    return interests.flatMap((wanted) => pending.filter(({ interest }) => interest.value === wanted));
  }

  #review(): void {
    const run = this.#run;
    if (this.#resting) {
      this.#rest();
    } else if (!run) {
      queueMicrotask(() => this.#next());
    } else if (!sameLp(run.order.inputs, this.inputs.value)) {
      const giveUp = () => {
        if (this.dragging.value) this.#rest();
        run.stop.abort();
      };
      this.#overtaking ||= window.setTimeout(giveUp, run.since + OVERTAKEN_MS - performance.now());
    }
  }

  #rest(): void {
    clearTimeout(this.#resting);
    this.#resting = window.setTimeout(() => {
      this.#resting = 0;
      void this.#next();
    }, REST_MS);
  }

  #hideProgress(): void {
    clearTimeout(this.#quiet);
    this.#quiet = 0;
    this.progress.value = undefined;
  }

  async #next(): Promise<void> {
    this.serveKept();
    if (this.#run || this.#resting) return;
    const due = this.#due();
    const order = due[0]?.order.value;
    if (!order) return this.#hideProgress();
    const askers = due.filter((subscription) => answers({ order }, subscription.order.value));
    const outcome = await this.#solve(order);

    if (order.inputs === this.inputs.value && outcome.failure?.code !== "cancelled") {
      this.#settle(outcome);
    } else if (outcome.solved) {
      // The worker goes on with the next edit while this one is shown.
      this.#hideProgress();
      void this.#next();
      for (const asker of askers)
        if (this.#subscriptions.has(asker) && asker.pending.value) asker.receive(outcome);
    }
    void this.#next();
  }

  async #solve(order: Order): Promise<Outcome> {
    const stop = new AbortController();
    this.#run = { order, since: performance.now(), stop };
    const show = (progress: Progress) => {
      this.progress.value = progress;
    };
    this.#quiet ||= window.setTimeout(() => show({ phase: "Solving", fraction: 0 }), QUIET_MS);
    const onProgress = (progress: Progress) => this.progress.value && show(progress);
    const request = requestFor(order);
    try {
      const brief = isQuick(order.inputs.source);
      const options = { signal: stop.signal, urgency: "picture", owner: order.inputs.owner, brief } as const;
      return success(order, request, await call("tell", [request, onProgress], options));
    } catch (error) {
      return { order, failure: toFailure(error) };
    } finally {
      clearTimeout(this.#overtaking);
      this.#overtaking = 0;
      this.#run = undefined;
    }
  }

  /** Keeps an outcome for the present inputs, and hands it out. */
  #settle(outcome: Outcome): void {
    const current = this.#kept.filter(({ order }) => order.inputs === outcome.order.inputs);
    this.#kept = [...current.slice(1 - MOST_KEPT), outcome];
    this.hasSolved ||= outcome.solved !== undefined;
    batch(() => {
      this.#hideProgress();
      this.serveKept();
    });
  }
}
