/** The worker's side of `core/lane.ts`. */

import { initSync } from "../pkg/roundsmith.js";
import { CALLBACK, dispatch, type Reply, type Task, toFailure } from "./core/calls.ts";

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
    reply({ kind: "done", value: dispatch({ name: data.name, args }) });
  } catch (error) {
    reply({
      kind: "failed",
      failure: toFailure(error),
      crashed: !(error instanceof Error && "code" in error),
    });
  }
});
