/** Keeps the URL's fragment and the view in sync, in both directions. */

import { computed } from "@preact/signals-core";
import { quoted } from "../engine/failure.ts";
import type { Lifetime } from "../lifetime.ts";
import { TOUR_EXAMPLE } from "../session/source.ts";
import { OVERVIEW } from "../talk/step-names.ts";
import { framed } from "./deck.ts";
import { PARAM_NAMES, type Params, SOURCE_NAMES, withAllParams } from "./params.ts";
import type { View } from "./view.ts";
import { applyParams, paramsOf } from "./view-params.ts";

/** Safari throws past 100 calls of `replaceState` in 10 s. */
const THROTTLE_MS = 200;

/** What a page with no parameters shows. A frame may be a slide that counts on opening at the first step. */
const FIRST_SCREEN: Params = { example: TOUR_EXAMPLE, step: framed ? undefined : OVERVIEW };

/**
 * Applies the fragment's parameters over the element's attributes, in which an exported page stores its
 * state.
 */
function openFragment(view: View, attributes: Params): void {
  const given = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const unknown = Object.keys(given).find((name) => !PARAM_NAMES.some((known) => known === name));
  const base: Params = {
    ...(Object.keys({ ...given, ...attributes }).length > 0 ? attributes : FIRST_SCREEN),
  };
  if (SOURCE_NAMES.some((name) => name in given))
    for (const name of [...SOURCE_NAMES, "talk", "edits"] as const) delete base[name];
  if ("talk" in given) for (const name of ["edits", "over", "step", "from", "to"] as const) delete base[name];
  // A link with `v` was written by the page and omits default values, so the attributes must not fill them
  // in.
  const params = withAllParams("v" in given ? given : { ...base, ...given });
  const errors = applyParams(view, params, attributes);
  if (unknown !== undefined) errors.push(`${quoted(unknown)} means nothing here.`);
  if (errors.length > 0) view.messages.refuse(`This link is damaged. ${errors.join(" ")}`);
}

export function syncWithUrl(life: Lifetime, view: View, attributes: Params): void {
  const { signal } = life;
  const {
    subscription: { pending },
    dragging,
    playback,
    story,
  } = view;
  // The edits are not packed during a drag, when nothing is written.
  const edits = computed(() => dragging.value || playback.edits.value);
  const state = [view.ownSession.source, story.talk, edits, ...Object.values(view.ownSettings)];
  /** Starting or leaving a talk or the exercises makes an entry in the browser's history, so that Back returns. */
  const activity = computed(() => `${playback.switches.value} ${!!view.ownSettings.practice.value}`);
  let lastActivity = "";
  /** The values of `state` as the link gave them, until its story is solved. */
  let opened: unknown[] | undefined;
  /** The view's state as a fragment, when it was last compared. */
  let lastFragment: string | undefined;
  let timer = 0;
  let dirty = false;

  // An edit is written without waiting for its solve, so that a reload meanwhile loses nothing.
  const write = () => {
    if (!dirty || dragging.value || signal.aborted) return;
    dirty = false;
    const isAsOpened = opened?.every((value, at) => value === state[at]?.value);
    if (isAsOpened && pending.value) return;
    const hasSwitched = lastActivity !== activity.value;
    if (!pending.value || hasSwitched) opened = undefined;
    // Until then, the view does not know the link's step.
    const given = new URLSearchParams(location.hash.slice(1));
    const place = opened && { step: given.get("step") ?? undefined, over: given.get("over") ?? undefined };
    const next = `#${new URLSearchParams(paramsOf(view, place))}`;
    const changed = !isAsOpened && next !== lastFragment;
    lastFragment = next;
    if (!changed) return;
    try {
      lastActivity = activity.value;
      history[hasSwitched && !framed ? "pushState" : "replaceState"](
        history.state,
        "",
        location.href.replace(/#.*|$/, () => next),
      );
    } catch {
      // A srcdoc or data: frame has no URL that can be updated.
    }
  };
  const throttle = () => {
    if (timer || !dirty || dragging.value) return;
    timer = window.setTimeout(() => {
      timer = 0;
      throttle();
    }, THROTTLE_MS);
    queueMicrotask(write);
  };

  const open = () => {
    openFragment(view, attributes);
    opened = state.map(({ value }) => value);
    lastActivity = activity.value;
    lastFragment = undefined;
  };

  open();
  life.watch([pending, dragging, story.stepParams, ...state], () => {
    dirty = true;
    throttle();
  });
  view.onFlush.push(write);
  addEventListener("hashchange", open, { signal });
  addEventListener("beforeunload", write, { signal });
}
