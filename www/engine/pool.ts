/** The page's workers, which all its elements share. They start when needed and end with the last element. */

import type { Lifetime } from "../lifetime.ts";
import { type Calls, callHere, type Task } from "./calls.ts";
import { CANCELLED, toError, toFailure } from "./failure.ts";
import { type Ending, Thread } from "./thread.ts";

const MAX_WORKERS = 4;
/**
 * For each urgency, how many workers the calls of that urgency or lower may occupy together. So one is always
 * left for a picture.
 */
const WORKER_LIMITS = { picture: MAX_WORKERS, costs: 3, background: 2 } as const;
/**
 * A call for which this many workers failed to start runs on the main thread. The next call tries a worker
 * again.
 */
const MAX_FAILED_STARTS = 2;

export interface CallOptions {
  /** Aborting rejects with the code `cancelled`. */
  readonly signal: AbortSignal;
  readonly urgency?: keyof typeof WORKER_LIMITS;
  /** Calls with the same affinity go to the same worker if possible, because it has their analysis cached. */
  readonly affinity?: symbol;
  /** The call takes less time than starting a worker. If it is the page's first, it runs on the main thread. */
  readonly cheap?: boolean;
}

interface Call extends Task {
  readonly signal: AbortSignal;
  readonly workerLimit: number;
  readonly affinity: symbol | undefined;
  failedStarts: number;
  resolve(value: unknown): void;
  reject(error: Error): void;
}

interface Slot {
  readonly thread: Thread;
  affinity?: symbol | undefined;
  call?: Call | undefined;
}

let slots: Slot[] = [];
let queue: Call[] = [];
let elementCount = 0;
let hasBeenCalled = false;
/** Set when a content security policy blocks workers. Unlike other failures to start, that is permanent. */
let workersForbidden = false;

/** Registers an element as a user of the pool. When the last one's lifetime ends, all workers stop. */
export function useWorkers(life: Lifetime): void {
  const noteViolation = ({ blockedURI, effectiveDirective, disposition }: SecurityPolicyViolationEvent) => {
    workersForbidden ||=
      disposition === "enforce" && effectiveDirective === "worker-src" && blockedURI.startsWith("blob");
  };
  document.addEventListener("securitypolicyviolation", noteViolation, { signal: life.signal });
  elementCount++;
  life.onEnd(() => {
    if (--elementCount > 0) return;
    for (const call of queue.splice(0)) call.reject(toError(CANCELLED));
    for (const { thread } of slots.splice(0)) thread.stop();
  });
}

/**
 * Calls the engine in a worker. A function among `args` stays on this thread, and the worker calls it by
 * message.
 */
export function call<Name extends keyof Calls>(
  name: Name,
  args: Parameters<Calls[Name]>,
  { signal, urgency = "background", affinity, cheap }: CallOptions,
): Promise<ReturnType<Calls[Name]>> {
  if (signal.aborted || elementCount === 0) return Promise.reject(toError(CANCELLED));
  const finished = new AbortController();
  return new Promise<unknown>((resolve, reject) => {
    const call = {
      name,
      args,
      signal,
      workerLimit: WORKER_LIMITS[urgency],
      affinity,
      failedStarts: 0,
      resolve,
      reject,
    };
    signal.addEventListener("abort", () => abandon(call), { signal: finished.signal });
    if (cheap && !hasBeenCalled) runFirstHere(call);
    else queue.push(call);
    hasBeenCalled = true;
    dispatch();
  }).finally(() => finished.abort()) as Promise<ReturnType<Calls[Name]>>;
}

function abandon(call: Call): void {
  call.reject(toError(CANCELLED));
  queue = queue.filter((other) => other !== call);
  slots.find((slot) => slot.call === call)?.thread.abandon();
  dispatch();
}

function addSlot(): Slot | undefined {
  try {
    if (workersForbidden) return undefined;
    const slot = { thread: new Thread() };
    slots.push(slot);
    return slot;
  } catch {
    return undefined;
  }
}

/** Starts every queued call that can start, the most urgent first. */
function dispatch(): void {
  for (const call of [...queue].sort((a, b) => b.workerLimit - a.workerLimit)) {
    slots = slots.filter(({ thread }) => thread.alive);
    if (!queue.includes(call) || mustWait(call)) continue;
    queue = queue.filter((other) => other !== call);
    const slot = call.failedStarts < MAX_FAILED_STARTS ? slotFor(call) : undefined;
    if (slot) start(call, slot);
    else setTimeout(() => runHere(call));
  }
}

function mustWait({ workerLimit, affinity }: Call): boolean {
  const running = slots.flatMap(({ call }) => call ?? []);
  const isFull = (limit: number) => running.filter((other) => other.workerLimit <= limit).length >= limit;
  const affinityBusy = running.some(
    (other) => affinity && other.affinity === affinity && !other.signal.aborted,
  );
  return affinityBusy || Object.values(WORKER_LIMITS).some((limit) => limit >= workerLimit && isFull(limit));
}

/**
 * Prefers an idle worker with the call's affinity, then one with none, then a new one, and last one with
 * another affinity. `undefined` if no worker is available.
 */
function slotFor({ affinity }: Call): Slot | undefined {
  const idle = slots.filter(({ call }) => !call);
  const preferred = idle.find((slot) => slot.affinity === affinity) ?? idle.find((slot) => !slot.affinity);
  return preferred ?? (slots.length < MAX_WORKERS ? addSlot() : undefined) ?? idle[0];
}

function start(call: Call, slot: Slot): void {
  for (const other of slots) if (other.affinity === call.affinity) other.affinity = undefined;
  Object.assign(slot, { call, affinity: call.affinity });
  slot.thread.run(call, (ending: Ending) => {
    slot.call = undefined;
    if (ending === "unstarted") {
      call.failedStarts++;
      if (!call.signal.aborted) queue.unshift(call);
    } else if ("value" in ending) {
      call.resolve(ending.value);
    } else {
      call.reject(toError(ending.failure));
    }
    dispatch();
  });
}

/**
 * Runs the page's first call on the main thread, so that the first picture does not wait for a worker. A
 * worker is then started, to be ready for the first drag.
 */
function runFirstHere(call: Call): void {
  queueMicrotask(() => runHere(call));
  setTimeout(() => elementCount > 0 && slots.length === 0 && addSlot());
}

function runHere(call: Call): void {
  try {
    if (!call.signal.aborted) call.resolve(callHere(call.name, call.args));
  } catch (error) {
    call.reject(toError(toFailure(error)));
  }
}
