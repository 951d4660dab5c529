/** The worker's side of `thread.ts`. */

import { initSync } from "../../pkg/roundsmith.js";
import { CALLBACK, callHere, type Reply, type Task } from "./calls.ts";
import { isCrash, toFailure } from "./failure.ts";

const reply = (message: Reply) => postMessage(message);

addEventListener("message", ({ data }: MessageEvent<WebAssembly.Module | Task>) => {
  if (data instanceof WebAssembly.Module) {
    initSync({ module: data });
    return reply({ kind: "ready" });
  }
  const args = data.args.map((arg, index) =>
    arg === CALLBACK ? (...args: unknown[]) => reply({ kind: "callback", index, args }) : arg,
  );
  try {
    reply({ kind: "done", value: callHere(data.name, args) });
  } catch (error) {
    reply({ kind: "failed", failure: toFailure(error), crashed: isCrash(error) });
  }
});
