/** The page's address: its fragment follows the state, and the state follows a new fragment. */

import type { App } from "../app.ts";
import { PARAM_NAMES, type Params } from "../host.ts";
import { complete, quoted, SOURCE_NAMES, TOUR } from "./params.ts";

/** Safari throws past 100 calls of `replaceState` in 10 s. */
const SPACING_MS = 200;

/** The fragment on top of the element's attributes, which is how an exported page holds its state. */
function openFragment(app: App, attributes: Params): void {
  const given = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const unknown = Object.keys(given).find((name) => !PARAM_NAMES.some((known) => known === name));
  const base: Params =
    Object.keys({ ...given, ...attributes }).length > 0 ? { ...attributes } : { example: TOUR };
  if (SOURCE_NAMES.some((name) => name in given)) for (const name of SOURCE_NAMES) delete base[name];
  // A link that the page wrote leaves out what is at its default, so it stands alone.
  const faults = app.apply(complete("v" in given ? given : { ...base, ...given }), attributes);
  if (unknown !== undefined) faults.push(`${quoted(unknown)} means nothing here.`);
  if (faults.length > 0) app.refuse(`This link is damaged. ${faults.join(" ")}`);
}

export function followAddress(app: App, attributes: Params): void {
  const { store, signal } = app;
  const fragment = () => `#${new URLSearchParams(app.params())}`;
  /** The state that the address stands for, known once it is solved. */
  let shown: string | undefined;
  let timer = 0;
  let due = false;

  const write = () => {
    if (!due || store.state.solving || store.state.dragged !== undefined || signal.aborted) return;
    due = false;
    const next = fragment();
    const changed = next !== (shown ?? next);
    shown = next;
    if (!changed) return;
    try {
      history.replaceState(
        history.state,
        "",
        location.href.replace(/#.*|$/, () => next),
      );
    } catch {
      // A srcdoc or data: frame has no address of its own to keep.
    }
  };
  const pace = () => {
    if (timer || !due) return;
    timer = window.setTimeout(() => {
      timer = 0;
      if (!store.state.solving && store.state.dragged === undefined) pace();
    }, SPACING_MS);
    queueMicrotask(write);
  };

  openFragment(app, attributes);
  store.watch(
    (state) => [
      ...[state.source, state.solving, state.dragged, state.solution, state.machine, state.seed, state.best],
      ...[state.step, state.point, state.from, state.to, state.mode, state.theme, state.autoplay, state.loop],
      ...[state.speed, state.editor, state.why, state.detour],
    ],
    (state) => {
      due = true;
      if (!state.solving && state.dragged === undefined) pace();
    },
  );
  app.onSettled.push(write);
  const reopen = () => {
    shown = undefined;
    openFragment(app, attributes);
  };
  addEventListener("hashchange", reopen, { signal });
  addEventListener("beforeunload", write, { signal });
}
