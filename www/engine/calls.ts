/** The calls that the pool can make, in a worker or on the main thread. */

import {
  leastCap,
  nearestFractional,
  surprise,
  sweepPoint,
  Teller,
  worksheet,
} from "../../pkg/roundsmith.js";
import { type Failure, isCrash } from "./failure.ts";
import { Renewed, resetWasm } from "./objects.ts";

/** It keeps this thread's last analysis. */
const teller = new Renewed(() => new Teller());

const CALLS = {
  tell: (...args: Parameters<Teller["tell"]>) => teller.get().tell(...args),
  costs: (...args: Parameters<Teller["costs"]>) => teller.get().costs(...args),
  notes: (...args: Parameters<Teller["notes"]>) => teller.get().notes(...args),
  solve: (...args: Parameters<Teller["solve"]>) => teller.get().solve(...args),
  lab: (...args: Parameters<Teller["lab"]>) => teller.get().lab(...args),
  leastCap,
  nearestFractional,
  surprise,
  sweepPoint,
  worksheet,
};

export type Calls = typeof CALLS;

export interface Task {
  readonly name: keyof Calls;
  readonly args: readonly unknown[];
}

export type Reply =
  | { kind: "ready" }
  | { kind: "callback"; index: number; args: unknown[] }
  | { kind: "done"; value: unknown }
  | { kind: "failed"; failure: Failure; crashed: boolean };

/** Stands for a function among the arguments, which cannot be posted. */
export const CALLBACK = "\0callback";

/** Makes the call on this thread. */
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
