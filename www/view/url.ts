/** Keeps the URL's fragment and the view in sync, in both directions. */

import { computed } from "@preact/signals-core";
import { quoted } from "../engine/failure.ts";
import type { Lifetime } from "../lifetime.ts";
import { TOUR_EXAMPLE } from "../session/source.ts";
import { framed } from "./deck.ts";
import { PARAM_NAMES, type Params, SOURCE_NAMES, withAllParams } from "./params.ts";
import { OVERVIEW } from "./steps.ts";
import type { View } from "./view.ts";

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
  const base: Params = Object.keys({ ...given, ...attributes }).length > 0 ? { ...attributes } : FIRST_SCREEN;
  if (SOURCE_NAMES.some((name) => name in given)) for (const name of SOURCE_NAMES) delete base[name];
  // A link with `v` was written by the page and omits default values, so the attributes must not fill them
  // in.
  const errors = view.apply(withAllParams("v" in given ? given : { ...base, ...given }), attributes);
  if (unknown !== undefined) errors.push(`${quoted(unknown)} means nothing here.`);
  if (errors.length > 0) view.messages.refuse(`This link is damaged. ${errors.join(" ")}`);
}

export function syncWithUrl(life: Lifetime, view: View, attributes: Params): void {
  const { signal } = life;
  const busy = computed(() => view.subscription.pending.value || view.session.dragging.value);
  /**
   * The view's state as a fragment, when it was last compared. `undefined` until the opened link has been
   * solved.
   */
  let lastFragment: string | undefined;
  let timer = 0;
  let dirty = false;

  const write = () => {
    if (!dirty || busy.value || signal.aborted) return;
    dirty = false;
    const next = `#${new URLSearchParams(view.params())}`;
    const changed = next !== (lastFragment ?? next);
    lastFragment = next;
    if (!changed) return;
    try {
      history.replaceState(
        history.state,
        "",
        location.href.replace(/#.*|$/, () => next),
      );
    } catch {
      // A srcdoc or data: frame has no URL that can be updated.
    }
  };
  const throttle = () => {
    if (timer || !dirty || busy.value) return;
    timer = window.setTimeout(() => {
      timer = 0;
      throttle();
    }, THROTTLE_MS);
    queueMicrotask(write);
  };

  openFragment(view, attributes);
  life.watch([busy, view.session.source, view.story.linkId, ...Object.values(view.settings)], () => {
    dirty = true;
    throttle();
  });
  view.onFlush.push(write);
  const reopen = () => {
    lastFragment = undefined;
    openFragment(view, attributes);
  };
  addEventListener("hashchange", reopen, { signal });
  addEventListener("beforeunload", write, { signal });
}
