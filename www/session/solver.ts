/**
 * Runs the queries of a session's views, one at a time. The latest edit takes precedence, and equal queries
 * share one result.
 */

import { batch, type ReadonlySignal, signal } from "@preact/signals-core";
import type { LessonPayload, LessonRequest, Progress } from "../../pkg/roundsmith.js";
import { callHere } from "../engine/calls.ts";
import { CANCELLED, toFailure } from "../engine/failure.ts";
import { call } from "../engine/pool.ts";
import type { Lifetime } from "../lifetime.ts";
import {
  type LessonQuery,
  type QueryOutcome,
  requestFor,
  type SolveInputs,
  sameLp,
  satisfiesQuery,
} from "./query.ts";
import { isCheapToSolve } from "./source.ts";
import type { Subscription } from "./subscription.ts";

/**
 * A solve that a later edit has made stale may still run this long from its start, so that results keep
 * appearing during a drag.
 */
const STALE_SOLVE_MS = 400;
/** Progress shows only for solves longer than this. */
const PROGRESS_DELAY_MS = 350;
/** After a solve is aborted as too slow for a drag, the next starts once the drag has paused this long. */
const DEBOUNCE_MS = 250;
/** How many outcomes are cached for the current inputs. They differ in their `LessonOptions`. */
const MAX_CACHED = 8;

interface RunningSolve {
  readonly query: LessonQuery;
  readonly startedAt: number;
  readonly stop: AbortController;
}

function success(query: LessonQuery, request: LessonRequest, payload: LessonPayload): QueryOutcome {
  return { query, solved: { ...query.inputs, ...payload, request } };
}

export class Solver {
  /** The running solve's progress, once it has lasted `PROGRESS_DELAY_MS`. */
  readonly progress = signal<Progress | undefined>(undefined);
  hasSolved = false;

  readonly #subscriptions = new Set<Subscription>();
  #cache: QueryOutcome[] = [];
  #running: RunningSolve | undefined;
  #staleTimer = 0;
  #progressTimer = 0;
  #debounceTimer = 0;

  constructor(
    private readonly inputs: ReadonlySignal<SolveInputs>,
    private readonly dragging: ReadonlySignal<boolean>,
  ) {}

  subscribe(life: Lifetime, subscription: Subscription): void {
    this.#subscriptions.add(subscription);
    life.watch([subscription.query, subscription.priority, this.dragging], () => this.#schedule());
    life.onEnd(() => {
      this.#subscriptions.delete(subscription);
      if (this.#subscriptions.size > 0) return;
      this.#cache = [];
      this.#running?.stop.abort();
      this.#hideProgress();
    });
  }

  cancel(): void {
    clearTimeout(this.#debounceTimer);
    this.#debounceTimer = 0;
    this.#running?.stop.abort();
    const [first] = this.#waiting();
    if (first) this.#publish({ query: first.query.value, failure: CANCELLED });
  }

  /** Runs a view's query synchronously on the main thread, because printing cannot wait for a worker. */
  solveNow(subscription: Subscription): void {
    this.serveCached();
    if (!subscription.pending.value) return;
    const query = subscription.query.value;
    const request = requestFor(query);
    let outcome: QueryOutcome;
    try {
      outcome = success(query, request, callHere("tell", [request, () => {}]));
    } catch (error) {
      outcome = { query, failure: toFailure(error) };
    }
    this.#publish(outcome);
  }

  /** Gives each waiting subscription its outcome, if that is in the cache. */
  serveCached(): void {
    batch(() => {
      for (const subscription of this.#waiting()) {
        const cached = this.#cache.find((outcome) => satisfiesQuery(outcome, subscription.query.value));
        if (cached) subscription.receive(cached);
      }
    });
  }

  /** The subscriptions that need a solve now, those in the foreground first. */
  #waiting(): Subscription[] {
    const pending = [...this.#subscriptions].filter(({ pending }) => pending.value);
    const priorities = this.dragging.value ? ["foreground"] : ["foreground", "background"];
    return priorities.flatMap((wanted) => pending.filter(({ priority }) => priority.value === wanted));
  }

  #schedule(): void {
    const run = this.#running;
    if (this.#debounceTimer) {
      this.#debounce();
    } else if (!run) {
      queueMicrotask(() => this.#solveNext());
    } else if (!sameLp(run.query.inputs, this.inputs.value)) {
      const giveUp = () => {
        if (this.dragging.value) this.#debounce();
        run.stop.abort();
      };
      this.#staleTimer ||= window.setTimeout(giveUp, run.startedAt + STALE_SOLVE_MS - performance.now());
    }
  }

  #debounce(): void {
    clearTimeout(this.#debounceTimer);
    this.#debounceTimer = window.setTimeout(() => {
      this.#debounceTimer = 0;
      void this.#solveNext();
    }, DEBOUNCE_MS);
  }

  #hideProgress(): void {
    clearTimeout(this.#progressTimer);
    this.#progressTimer = 0;
    this.progress.value = undefined;
  }

  async #solveNext(): Promise<void> {
    this.serveCached();
    if (this.#running || this.#debounceTimer) return;
    const waiting = this.#waiting();
    const query = waiting[0]?.query.value;
    if (!query) return this.#hideProgress();
    const recipients = waiting.filter((subscription) => satisfiesQuery({ query }, subscription.query.value));
    const outcome = await this.#solve(query);

    if (query.inputs === this.inputs.value && outcome.failure?.code !== "cancelled") {
      this.#publish(outcome);
    } else if (outcome.solved) {
      // The result is stale but worth showing. Start the next solve first, so that the worker runs while this
      // is painted.
      this.#hideProgress();
      void this.#solveNext();
      for (const recipient of recipients)
        if (this.#subscriptions.has(recipient) && recipient.pending.value) recipient.receive(outcome);
    }
    void this.#solveNext();
  }

  async #solve(query: LessonQuery): Promise<QueryOutcome> {
    const stop = new AbortController();
    this.#running = { query, startedAt: performance.now(), stop };
    const show = (progress: Progress) => {
      this.progress.value = progress;
    };
    this.#progressTimer ||= window.setTimeout(
      () => show({ phase: "Solving", fraction: 0 }),
      PROGRESS_DELAY_MS,
    );
    const onProgress = (progress: Progress) => this.progress.value && show(progress);
    const request = requestFor(query);
    try {
      const cheap = isCheapToSolve(query.inputs.source);
      const options = {
        signal: stop.signal,
        urgency: "picture",
        affinity: query.inputs.affinity,
        cheap,
      } as const;
      return success(query, request, await call("tell", [request, onProgress], options));
    } catch (error) {
      return { query, failure: toFailure(error) };
    } finally {
      clearTimeout(this.#staleTimer);
      this.#staleTimer = 0;
      this.#running = undefined;
    }
  }

  /** Caches an outcome for the current inputs, and delivers it to the subscriptions that it satisfies. */
  #publish(outcome: QueryOutcome): void {
    const current = this.#cache.filter(({ query }) => query.inputs === outcome.query.inputs);
    this.#cache = [...current.slice(1 - MAX_CACHED), outcome];
    this.hasSolved ||= outcome.solved !== undefined;
    batch(() => {
      this.#hideProgress();
      this.serveCached();
    });
  }
}
