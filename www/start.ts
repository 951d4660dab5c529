/** Creates an element's view and controls, once the wasm is loaded. */

import { computed } from "@preact/signals-core";
import type { Edit, Result } from "./element-types.ts";
import type { Failure } from "./engine/failure.ts";
import { buildPage } from "./page/page.ts";
import type { Host } from "./ui/host.ts";
import { watchColorScheme } from "./view/color-scheme.ts";
import { framed, reportSteps } from "./view/deck.ts";
import { reportEdits } from "./view/edit-sync.ts";
import type { Params } from "./view/params.ts";
import { paramsOnJoining } from "./view/session-params.ts";
import { syncWithUrl } from "./view/url.ts";
import { View } from "./view/view.ts";
import { applyParams } from "./view/view-params.ts";
import { type Visibility, watchPrinting } from "./view/visibility.ts";

export interface Listener {
  report(): void;
  step(detail: { index: number; id: string }): void;
  range(detail: { first: number; last: number }): void;
  result(detail: Result): void;
  edit(detail: Edit): void;
  failure(failure: Failure): void;
}

/** Views that are out of sight get their controls one at a time, this far apart, after those in sight. */
const BUILD_INTERVAL_MS = 30;
const unbuilt: (() => void)[] = [];

function buildLater(build: () => void): void {
  const next = () => {
    unbuilt.shift()?.();
    if (unbuilt.length > 0) setTimeout(next, BUILD_INTERVAL_MS);
  };
  if (unbuilt.push(build) === 1) setTimeout(next, 5 * BUILD_INTERVAL_MS);
}

export function createView(host: Host, visibility: Visibility, listener: Listener): View {
  const view = new View(
    host,
    host.element.getAttribute("session"),
    visibility,
    watchColorScheme(host),
    listener.failure,
  );
  const { story } = view;
  view.practice.onResult = (result) => {
    listener.result(result);
    if (framed) parent.postMessage({ roundsmith: "result", ...result }, "*");
  };
  reportEdits(host, view, (edit) => {
    listener.edit(edit);
    if (framed && host.isWholePage) parent.postMessage({ roundsmith: "edit", ...edit }, "*");
  });
  const id = computed(() => story.currentStep.value?.kind !== "unsolved" && story.currentStep.value?.id);
  const position = computed(() => `${story.step.value} ${id.value}`);
  const range = computed(() => story.list.value.isComplete && JSON.stringify(view.range.value));
  // One watcher, so that `report` always comes before `step`.
  const current = () => ({ solved: story.solved.value, position: position.value, range: range.value });
  let reported = current();
  host.watch([story.solved, position, range], () => {
    const before = reported;
    reported = current();
    if (reported.solved && reported.solved !== before.solved) listener.report();
    if (reported.position !== before.position && id.value)
      listener.step({ index: story.step.value, id: id.value });
    if (reported.range && reported.range !== before.range) listener.range(view.range.value);
  });
  return view;
}

export function openParams(host: Host, view: View, params: Params): void {
  if (host.isWholePage) {
    syncWithUrl(host, view, params);
    if (framed) reportSteps(host, view.story, view.range, view.deckScale);
  } else {
    const faults = applyParams(view, paramsOnJoining(view.ownSession, params));
    if (faults.length > 0) view.messages.refuse(faults.join(" "));
  }
}

export function addParts(host: Host, view: View): void {
  const build = host.once(() => buildPage(host, view, host.isWholePage));
  host.watch([view.visibility.awake], () => view.visibility.awake.value && build());
  if (!view.visibility.awake.value) buildLater(build);
  watchPrinting(host, view.visibility, () => {
    build();
    view.settleNow();
  });
}
