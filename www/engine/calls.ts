/** The calls that the pool can make, in a worker or on the main thread. */

import {
  firstRecord,
  nearestFractional,
  SolverService,
  searchAttempt,
  surprise,
  sweepPoint,
  talkNotes,
  trials,
  worksheet,
} from "../../pkg/roundsmith.js";
import { type Failure, isCrash } from "./failure.ts";
import { LazyWasmObject, resetWasm } from "./objects.ts";

/**
 * The service caches this thread's last analysis, so that later calls on the same instance need no new solve.
 */
const service = new LazyWasmObject(() => new SolverService());

const CALLS = {
  tell: (...args: Parameters<SolverService["tell"]>) => service.get().tell(...args),
  costs: (...args: Parameters<SolverService["costs"]>) => service.get().costs(...args),
  notes: (...args: Parameters<SolverService["notes"]>) => service.get().notes(...args),
  solve: (...args: Parameters<SolverService["solve"]>) => service.get().solve(...args),
  lab: (...args: Parameters<SolverService["lab"]>) => service.get().lab(...args),
  firstRecord,
  nearestFractional,
  searchAttempt,
  surprise,
  sweepPoint,
  talkNotes,
  trials,
  worksheet,
};

export type Calls = typeof CALLS;

/** Makes one of these calls, in a worker or on the current thread. */
export type Runner = <Name extends keyof Calls>(
  name: Name,
  args: Parameters<Calls[Name]>,
) => Promise<ReturnType<Calls[Name]>>;

export interface Task {
  readonly name: keyof Calls;
  readonly args: readonly unknown[];
}

export type Reply =
  | { kind: "ready" }
  | { kind: "callback"; index: number; args: unknown[] }
  | { kind: "done"; value: unknown }
  | { kind: "failed"; failure: Failure; crashed: boolean };

/** A placeholder for a function among a call's arguments, since functions cannot be posted to a worker. */
export const CALLBACK = "\0callback";

/** Makes the call synchronously on the current thread. A crash resets the wasm instance. */
export function callHere<Name extends keyof Calls>(
  name: Name,
  args: readonly unknown[],
): ReturnType<Calls[Name]> {
  try {
    return Reflect.apply(CALLS[name], undefined, args);
  } catch (error) {
    if (isCrash(error)) resetWasm();
    throw error;
  }
}
