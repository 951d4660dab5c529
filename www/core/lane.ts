/** A worker that takes one call at a time, and is replaced when a call is stopped, crashes or hangs. */

import source from "roundsmith:worker";
import type { Failure } from "../host.ts";
import {
  CALLBACK,
  type Calls,
  dispatch,
  type Reply,
  resetWasm,
  type Task,
  toError,
  toFailure,
} from "./calls.ts";

/** A call that neither ends nor reports progress for this long is taken to hang. */
const SILENCE_MS = 45_000;
/** An aborted call may run this long in all, since most end sooner than a new worker would start. */
const GRACE_MS = 150;

const CANCELLED: Failure = { code: "cancelled", message: "Solving was cancelled." };
const HUNG: Failure = { code: "solver", message: "The solver stopped answering and was restarted." };

interface Call extends Task {
  readonly signal: AbortSignal | undefined;
  resolve(value: unknown): void;
  reject(error: Error): void;
}

/** A content security policy forbids workers, so calls run on the main thread. */
let forbidden = false;
let address: string | undefined;
let spare: Worker | undefined;

/** A classic worker from a blob is the one kind that starts on file:// and in a sandbox. */
function newWorker(): Worker {
  address ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  return new Worker(address);
}

/** Starts a worker for the next lane that needs one, so that it is up by the time the wasm is. */
export function warmUp(closed: AbortSignal): void {
  const drop = () => {
    spare?.terminate();
    spare = undefined;
  };
  try {
    spare ??= newWorker();
    spare.onerror = (event) => {
      event.preventDefault();
      drop();
    };
    closed.addEventListener("abort", drop);
  } catch {
    // The lane finds out for itself that workers are forbidden.
  }
}

export class Lane {
  #worker: Worker | undefined;
  #ready = false;
  #queue: Call[] = [];
  #running: Call | undefined;
  #since = 0;
  #timer = 0;

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly closed: AbortSignal,
  ) {
    closed.addEventListener("abort", () => {
      for (const call of this.#queue.splice(0)) call.reject(toError(CANCELLED));
      this.#restart(CANCELLED);
    });
  }

  call<Name extends keyof Calls>(
    name: Name,
    args: Parameters<Calls[Name]>,
    signal?: AbortSignal,
  ): Promise<ReturnType<Calls[Name]>> {
    if (signal?.aborted || this.closed.aborted) return Promise.reject(toError(CANCELLED));
    const over = new AbortController();
    return new Promise<unknown>((resolve, reject) => {
      const call = { name, args, signal, resolve, reject };
      signal?.addEventListener("abort", () => this.#abort(call), { signal: over.signal });
      this.#queue.push(call);
      this.#advance();
    }).finally(() => over.abort()) as Promise<ReturnType<Calls[Name]>>;
  }

  #abort(call: Call): void {
    call.reject(toError(CANCELLED));
    this.#queue = this.#queue.filter((other) => other !== call);
    if (call === this.#running && this.#worker) {
      this.#after(this.#since + GRACE_MS - performance.now(), () => this.#restart(CANCELLED));
    }
  }

  #after(delay: number, run: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(run, delay);
  }

  #advance(): void {
    if (this.#running) return;
    this.#running = this.#queue.shift();
    if (this.#running) this.#start(this.#running);
  }

  #start(call: Call): void {
    this.#since = performance.now();
    if (!forbidden) this.#worker ??= this.#spawn();
    if (this.#worker) {
      const args = call.args.map((arg) => (typeof arg === "function" ? CALLBACK : arg));
      this.#worker.postMessage({ name: call.name, args } satisfies Task);
      this.#after(SILENCE_MS, () => this.#restart(HUNG));
    } else {
      this.#after(0, () => this.#runHere(call));
    }
  }

  #runHere(call: Call): void {
    try {
      if (!call.signal?.aborted) call.resolve(dispatch(call));
    } catch (error) {
      if (!(error instanceof Error && "code" in error)) resetWasm();
      call.reject(toError(toFailure(error)));
    }
    this.#finish();
  }

  #spawn(): Worker | undefined {
    try {
      const worker = spare ?? newWorker();
      spare = undefined;
      worker.onmessage = ({ data }) => worker === this.#worker && this.#receive(data);
      worker.onerror = (event) => {
        event.preventDefault();
        if (worker !== this.#worker) return;
        if (this.#ready) return this.#restart(toFailure(event));
        forbidden = true;
        this.#drop();
        if (this.#running) this.#start(this.#running);
      };
      worker.postMessage(this.module);
      return worker;
    } catch {
      forbidden = true;
      return undefined;
    }
  }

  #receive(reply: Reply): void {
    const call = this.#running;
    if (reply.kind === "ready") {
      this.#ready = true;
    } else if (reply.kind === "callback") {
      if (!call || call.signal?.aborted) return;
      this.#after(SILENCE_MS, () => this.#restart(HUNG));
      (call.args[reply.index] as (...args: unknown[]) => void)(...reply.args);
    } else if (reply.kind === "done") {
      call?.resolve(reply.value);
      this.#finish();
    } else {
      if (reply.crashed) this.#drop();
      call?.reject(toError(reply.failure));
      this.#finish();
    }
  }

  #drop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#ready = false;
  }

  #restart(failure: Failure): void {
    this.#drop();
    this.#running?.reject(toError(failure));
    this.#finish();
  }

  #finish(): void {
    clearTimeout(this.#timer);
    this.#running = undefined;
    this.#advance();
  }
}
