/** Brings a view to life in its element, once the engine is there. */

import { computed } from "@preact/signals-core";
import type { Edit, Result } from "./element-types.ts";
import type { Failure } from "./engine/failure.ts";
import { buildPage } from "./page/page.ts";
import { sessionNamed } from "./session/session.ts";
import type { Host } from "./ui/host.ts";
import { followAddress } from "./view/address.ts";
import { reportEdits } from "./view/carry.ts";
import { framed, reportSteps } from "./view/deck.ts";
import { paramsOnJoining } from "./view/joining.ts";
import type { Params } from "./view/params.ts";
import { followPrints, type Sight } from "./view/sight.ts";
import { View } from "./view/view.ts";

export interface Listener {
  report(): void;
  step(detail: { index: number; id: string }): void;
  result(detail: Result): void;
  edit(detail: Edit): void;
  failure(failure: Failure): void;
}

/** Views that are out of sight get their parts one at a time, this far apart, after those in sight. */
const TURN_MS = 30;
const unbuilt: (() => void)[] = [];

function buildLater(build: () => void): void {
  const next = () => {
    unbuilt.shift()?.();
    if (unbuilt.length > 0) setTimeout(next, TURN_MS);
  };
  if (unbuilt.push(build) === 1) setTimeout(next, 5 * TURN_MS);
}

export function createView(host: Host, sight: Sight, listener: Listener): View {
  const view = new View(host, sessionNamed(host.element.getAttribute("session")), sight, listener.failure);
  const { place } = view;
  view.practice.onResult = (result) => {
    listener.result(result);
    if (framed) parent.postMessage({ roundsmith: "result", ...result }, "*");
  };
  reportEdits(host, view, (edit) => {
    listener.edit(edit);
    if (framed && isWholePage(host)) parent.postMessage({ roundsmith: "edit", ...edit }, "*");
  });
  const id = computed(() => place.current.value?.id);
  const stop = computed(() => `${place.step.value} ${id.value}`);
  // One watcher, so that `report` always comes before `step`.
  let told = { solved: place.solved.value, stop: stop.value };
  host.watch([place.solved, stop], () => {
    const before = told;
    told = { solved: place.solved.value, stop: stop.value };
    if (told.solved !== before.solved) listener.report();
    if (told.stop !== before.stop && id.value) listener.step({ index: place.step.value, id: id.value });
  });
  return view;
}

const isWholePage = ({ element }: Host) => element.hasAttribute("page");

export function openParams(host: Host, view: View, params: Params): void {
  if (isWholePage(host)) {
    followAddress(host, view, params);
    if (framed) reportSteps(host, view.place, view.range, view.deckScale);
  } else {
    const faults = view.apply(paramsOnJoining(view.session, params));
    if (faults.length > 0) view.messages.refuse(faults.join(" "));
  }
}

export function addParts(host: Host, view: View): void {
  const build = host.once(() => buildPage(host, view, isWholePage(host)));
  host.watch([view.sight.awake], () => view.sight.awake.value && build());
  if (!view.sight.awake.value) buildLater(build);
  followPrints(host, view.sight, () => {
    build();
    view.settleNow();
  });
}
