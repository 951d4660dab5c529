/** A worker that takes one call at a time, and ends when a call is stopped, crashes or hangs. */

import workerScript from "roundsmith:worker";
import { CALLBACK, type Reply, type Task } from "./calls.ts";
import { CANCELLED, type Failure, toFailure } from "./failure.ts";
import { engineModule } from "./load.ts";

/** A call that neither ends nor reports progress for this long is taken to hang. */
const SILENCE_MS = 45_000;
/** An abandoned call may run this long in all, since most end sooner than a new worker would start. */
const GRACE_MS = 150;

const HUNG: Failure = { code: "solver", message: "The solver stopped answering and was restarted." };

/** How a call ends. `unstarted`: the worker failed before it got to the call. */
export type Ending = { value: unknown } | { failure: Failure } | "unstarted";

interface Running {
  readonly task: Task;
  readonly since: number;
  readonly end: (ending: Ending) => void;
  abandoned: boolean;
}

/** The blob URL of the worker's script. */
let scriptUrl: string | undefined;

export class Thread {
  alive = true;
  readonly #worker: Worker;
  #ready = false;
  #running: Running | undefined;
  #timer = 0;

  /** Throws where there are no workers. */
  constructor() {
    // A classic worker from a blob is the one kind that starts on file:// and in a sandbox.
    scriptUrl ??= URL.createObjectURL(new Blob([workerScript], { type: "text/javascript" }));
    this.#worker = new Worker(scriptUrl);
    this.#worker.onmessage = ({ data }) => this.alive && this.#receive(data);
    this.#worker.onmessageerror = () => this.stop({ failure: toFailure("its answer could not be read") });
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.stop(this.#ready ? { failure: toFailure(event) } : "unstarted");
    };
    this.#worker.postMessage(engineModule());
  }

  /** A function among the arguments stays on this thread, and the worker calls it by messages. */
  run(task: Task, end: (ending: Ending) => void): void {
    this.#running = { task, end, since: performance.now(), abandoned: false };
    this.#stopAfter(SILENCE_MS, HUNG);
    const args = task.args.map((arg) => (typeof arg === "function" ? CALLBACK : arg));
    this.#worker.postMessage({ name: task.name, args } satisfies Task);
  }

  /** Nobody waits for the call any more. */
  abandon(): void {
    if (!this.#running) return;
    this.#running.abandoned = true;
    this.#stopAfter(this.#running.since + GRACE_MS - performance.now(), CANCELLED);
  }

  stop(ending: Ending = { failure: CANCELLED }): void {
    this.alive = false;
    this.#worker.terminate();
    this.#finish(ending);
  }

  #stopAfter(delay: number, failure: Failure): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.stop({ failure }), delay);
  }

  #receive(reply: Reply): void {
    const running = this.#running;
    if (reply.kind === "ready") {
      this.#ready = true;
    } else if (reply.kind === "callback") {
      if (!running || running.abandoned) return;
      this.#stopAfter(SILENCE_MS, HUNG);
      (running.task.args[reply.index] as (...args: unknown[]) => void)(...reply.args);
    } else if (reply.kind === "failed" && reply.crashed) {
      this.stop(reply);
    } else {
      this.#finish(reply);
    }
  }

  #finish(ending: Ending): void {
    const running = this.#running;
    clearTimeout(this.#timer);
    this.#running = undefined;
    running?.end(ending);
  }
}
