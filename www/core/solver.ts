/** Keeps `solved` up with the edits. The newest edit wins, and a failure leaves the last good result. */

import type { Progress, Request } from "../../pkg/roundsmith.js";
import type { Solved, State } from "../host.ts";
import { toFailure } from "./calls.ts";
import { Lane } from "./lane.ts";
import type { Store } from "./store.ts";

/** A solve that an edit has overtaken may run this long in all, so that a drag still shows results. */
const OVERTAKEN_MS = 400;
/** Progress shows only for solves longer than this. */
const QUIET_MS = 350;
/** What counts as a pause in the edits. The slow cost rows wait for one. */
const PAUSE_MS = 120;
/** After a solve too long to keep up with the edits, the next waits for a pause as long as this. */
const REST_MS = 250;

interface Run {
  readonly state: State;
  readonly since: number;
  readonly stop: AbortController;
}

const inputs = (state: State) => [
  state.source,
  state.solution,
  state.machine,
  state.seed,
  state.best,
  state.why,
];

export function request({ source, solution, machine, seed, best, why, detour }: State): Request {
  const known = source.document.machines?.some(({ name }) => name === machine);
  const document = JSON.stringify(source.document);
  const reasons = why ? "woven" : detour === undefined ? "later" : "aside";
  return {
    document,
    solution,
    example: source.example,
    machine: known ? machine : undefined,
    seed,
    best,
    reasons,
  };
}

export class Solver {
  #lane: Lane;
  #slowLane: Lane;
  #run: Run | undefined;
  #stale = false;
  #overtaking = 0;
  #quiet = 0;
  #resting = 0;
  #comparing = new AbortController();

  constructor(
    private readonly store: Store,
    module: WebAssembly.Module,
    private readonly closed: AbortSignal,
    private readonly show: (solved: Solved) => void,
  ) {
    this.#lane = new Lane(module, closed);
    this.#slowLane = new Lane(module, closed);
    store.watch(inputs, () => this.solve());
    // Reasons that are not woven in are worked out only when one is asked for.
    const lacksReasons = (state: State) => state.detour !== undefined && state.solved?.asides.length === 0;
    store.watch(
      (state) => [lacksReasons(state)],
      (state) => lacksReasons(state) && this.solve(),
    );
    store.watch(
      (state) => [state.solved, state.solving, state.mode],
      (state) => {
        this.#comparing.abort();
        if (!state.solving && !state.failure && !state.compared && state.mode === "page")
          this.#compare(state);
      },
    );
  }

  solve(): void {
    const { state } = this.store;
    this.#stale = true;
    this.store.set({ solving: true });
    this.#quiet ||= window.setTimeout(() => this.#report({ phase: "Solving", fraction: 0 }), QUIET_MS);
    const run = this.#run;
    if (this.#resting) {
      this.#rest();
    } else if (!run) {
      queueMicrotask(() => this.#next());
    } else if (run.state.source !== state.source || run.state.solution !== state.solution) {
      const giveUp = () => {
        if (this.store.state.dragged !== undefined) this.#rest();
        run.stop.abort();
      };
      this.#overtaking ||= window.setTimeout(giveUp, run.since + OVERTAKEN_MS - performance.now());
    }
  }

  #rest(): void {
    clearTimeout(this.#resting);
    this.#resting = window.setTimeout(() => this.#resume(), REST_MS);
  }

  #resume(): void {
    clearTimeout(this.#resting);
    this.#resting = 0;
    void this.#next();
  }

  cancel(): void {
    // A solve that is waiting starts, so that it ends as cancelled like any other.
    if (this.#resting) this.#resume();
    this.#stale = false;
    this.#run?.stop.abort();
  }

  #report(progress: Progress): void {
    if (this.store.state.solving) this.store.set({ progress });
  }

  async #next(): Promise<void> {
    if (this.#run || this.#resting || !this.#stale || this.closed.aborted) return;
    const { state } = this.store;
    const stop = new AbortController();
    this.#run = { state, since: performance.now(), stop };
    this.#stale = false;
    const onProgress = (progress: Progress) => this.store.state.progress && this.#report(progress);
    const outcome = await this.#lane.call("tell", [request(state), onProgress], stop.signal).catch(toFailure);
    clearTimeout(this.#overtaking);
    this.#overtaking = 0;
    this.#run = undefined;
    if (this.closed.aborted) return;

    const failure = "code" in outcome ? outcome : undefined;
    if (!failure || !this.#stale) {
      clearTimeout(this.#quiet);
      this.#quiet = 0;
    }
    // The worker goes on with the next edit while this one is shown.
    void this.#next();
    if ("lesson" in outcome) {
      this.store.set({ failure: undefined, progress: undefined });
      this.show({ source: state.source, ...outcome });
    }
    if (!this.#run && !this.#stale) this.store.set({ solving: false, progress: undefined, failure });
  }

  #compare(state: State): void {
    this.#comparing = new AbortController();
    const { signal } = this.#comparing;
    setTimeout(async () => {
      const rows = await this.#slowLane.call("costs", [request(state)], signal).catch(() => undefined);
      if (!signal.aborted) this.store.set({ compared: rows ?? state.solved?.summary.costs });
    }, PAUSE_MS);
  }
}
