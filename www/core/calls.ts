/** The calls that a lane can make, in a worker or on the main thread. */

import * as wasm from "../../pkg/roundsmith.js";
import type { Failure, Tools } from "../host.ts";

export type Calls = Tools & Pick<wasm.Session, "tell" | "costs" | "notes">;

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

let session: wasm.Session | undefined;
let resets = 0;

export function dispatch({ name, args }: Task): unknown {
  if (name !== "tell" && name !== "costs" && name !== "notes") {
    // biome-ignore lint/performance/noDynamicNamespaceImportAccess: every binding can be called
    return Reflect.apply(wasm[name], undefined, args);
  }
  session ??= new wasm.Session();
  return Reflect.apply(session[name], session, args);
}

/** A trap leaves the wasm memory in any state. This gives the thread a new one, without its objects. */
export function resetWasm(): void {
  session = undefined;
  resets++;
  wasm.__wbg_reset_state();
}

/** Changes when `resetWasm` has made every wasm object stale. */
export const generation = (): number => resets;

export function toFailure(error: unknown): Failure {
  const { code, message } = Object(error) as Partial<Failure>;
  if (typeof code === "string" && message) return { code, message };
  return { code: "solver", message: `The solver crashed (${message ?? error}).` };
}

export const toError = ({ code, message }: Failure): Error => Object.assign(new Error(message), { code });
