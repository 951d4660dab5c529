/**
 * Keeps the hall's window and the speaker's in step, in both directions. Each is a whole view, and sends the other what
 * has changed. They use `postMessage`, which also works between pages on `file://`, and the speaker's window sends
 * a heartbeat, so that either can be reloaded.
 */

import { batch, computed } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import { OPTION_NAMES } from "../session/options.ts";
import { adopt } from "../view/edit-sync.ts";
import { type ParamName, type Params, SOURCE_NAMES, withAllParams } from "../view/params.ts";
import type { View } from "../view/view.ts";
import { applyParams, paramsOf } from "../view/view-params.ts";
import type { Presenter } from "./presenter.ts";

const HEARTBEAT_MS = 500;
/** The parameters that each window sets for itself. */
const OWN: Params = { embed: undefined, editor: undefined, autoplay: undefined };
const SETTINGS: readonly ParamName[] = [
  "machine",
  "why",
  "quiz",
  "point",
  "from",
  "to",
  "theme",
  "speed",
  "loop",
];

type State = Params & { blank?: string; pinned?: string; guess?: string };
type Name = keyof State;

interface Update {
  readonly state: State;
  /** The names that have changed. Without it, all of the state is new. */
  readonly changed?: Name[];
}

const differing = (a: State, b: State) =>
  (Object.keys({ ...a, ...b }) as Name[]).filter((name) => a[name] !== b[name]);
const only = (state: State, names: readonly Name[]): Params =>
  Object.fromEntries(names.map((name) => [name, state[name]]));

function applyUpdate(view: View, presenter: Presenter, { state, changed }: Update): void {
  const has = (...names: Name[]) => !changed || names.some((name) => changed.includes(name));
  const faults: string[] = [];
  batch(() => {
    if (has("guess") && state.guess) view.guesses.make(Number(state.guess));
    if (has("talk")) {
      faults.push(
        ...applyParams(
          view,
          withAllParams({ ...state, ...only(paramsOf(view), Object.keys(OWN) as Name[]) }),
        ),
      );
    } else {
      const instance = has(...SOURCE_NAMES) ? SOURCE_NAMES : [];
      const options = OPTION_NAMES.filter((name) => has(name) && !state.practice && !state.talk);
      adopt(view, only(state, [...instance, ...options, ...(has("edits") ? (["edits"] as const) : [])]));
      const exercise: Name[] = has("practice") || (state.practice && has("seed")) ? ["practice", "seed"] : [];
      faults.push(...applyParams(view, only(state, [...SETTINGS.filter((name) => has(name)), ...exercise])));
      if (has("step", "over")) view.playhead.goToStepParams(state, true);
    }
    if (has("blank")) presenter.isBlank.value = !!state.blank;
  });
  // After the batch, because a change of instance clears the highlight.
  if (has("pinned")) view.highlights.pinned.value = state.pinned ? Number(state.pinned) : undefined;
  if (faults.length > 0) view.messages.refuse(faults.join(" "));
}

/** `name` is that of the speaker's window, which tells the elements of one page apart. */
export function linkWindows(life: Lifetime, view: View, presenter: Presenter, name: () => string): void {
  const isSpeaker = () => view.settings.mode.value === "speaker";
  const { other } = presenter;
  const current = computed((): State | undefined => {
    if (!other.value || view.dragging.value) return undefined;
    const [blank, pinned, guess] = [
      presenter.isBlank.value || undefined,
      view.highlights.pinned.value,
      view.guesses.current.value?.index,
    ];
    return {
      ...paramsOf(view, OWN),
      blank: blank?.toString(),
      pinned: pinned?.toString(),
      guess: guess?.toString(),
    };
  });
  /** This window's state when it was last compared, and the values that the two last agreed on. */
  let [seen, agreed]: [State, State] = [{}, {}];
  const post = (to: Window | undefined, message: object) =>
    to?.postMessage({ roundsmith: "speaker", name: name(), ...message }, "*");

  life.watch([current], () => {
    const state = current.value;
    if (!state) return;
    // A change that only follows the other window's, perhaps after a solve, is not sent back.
    const changed = differing(seen, state).filter((name) => state[name] !== agreed[name]);
    seen = state;
    agreed = { ...agreed, ...only(state, changed) };
    if (changed.length > 0) post(other.value, { state, changed });
  });

  const connect = (source: Window) =>
    batch(() => {
      other.value = source;
      seen = agreed = current.value ?? {};
    });
  const onMessage = ({ source, data }: MessageEvent) => {
    if (data?.roundsmith !== "speaker" || data.name !== name()) return;
    const sender = source as Window | null;
    if (!sender || (isSpeaker() ? sender !== opener : sender.opener !== window)) return;
    if (data.state) {
      agreed = data.changed ? { ...agreed, ...only(data.state, data.changed) } : data.state;
      batch(() => {
        applyUpdate(view, presenter, data);
        if (!data.changed) connect(sender);
      });
    } else if ((data.isUnlinked || other.value !== sender) && !view.dragging.value) {
      connect(sender);
      post(sender, { state: seen });
    }
  };
  addEventListener("message", onMessage, { signal: life.signal });

  let timer = 0;
  const heartbeat = () => {
    if (other.value?.closed) other.value = undefined;
    if (isSpeaker()) post(opener ?? undefined, { isUnlinked: !other.value });
  };
  life.watch([computed(() => isSpeaker() || !!other.value)], () => {
    clearInterval(timer);
    if (!isSpeaker() && !other.value) return;
    timer = window.setInterval(heartbeat, HEARTBEAT_MS);
    heartbeat();
  });
  life.onEnd(() => clearInterval(timer));
}
