/**
 * Sends and receives the edits that a deck's script relays between views that cannot share a session, such as
 * those in different frames.
 */

import { batch, computed } from "@preact/signals-core";
import type { Edit } from "../element-types.ts";
import type { Lifetime } from "../lifetime.ts";
import { OPTION_NAMES } from "../session/options.ts";
import type { Session } from "../session/session.ts";
import { talkParam } from "../talk/talk.ts";
import { type Params, readSettings, readSource, sourceKey, sourceParams } from "./params.ts";
import { assign } from "./settings.ts";
import { applyEdits } from "./talk-edits.ts";
import type { View } from "./view.ts";

type SharedState = Record<"source" | "edits" | (typeof OPTION_NAMES)[number], string>;

/**
 * The state of each session that the deck last sent or was sent, so that an edit from the deck is not echoed
 * back.
 */
const knownToDeck = new WeakMap<Session, SharedState>();

function sharedStateOf({ ownSession, playback }: View): SharedState {
  const { source, solution, seed, best } = ownSession.inputs.value;
  return {
    source: sourceKey(source),
    edits: playback.edits.value ?? "",
    solution,
    seed: String(seed),
    best: best ? "1" : "0",
  };
}

/**
 * Once a deck's script has called `follow`, announces the view with an empty edit, and then sends every edit.
 */
export function reportEdits(life: Lifetime, view: View, send: (edit: Edit) => void): void {
  const { ownSession: session, deckScale, dragging, playback, story } = view;
  const isReporting = computed(() => deckScale.value !== undefined && !dragging.value);
  let opened: string | undefined;
  life.watch([session.inputs, isReporting, computed(() => isReporting.value && playback.edits.value)], () => {
    if (!isReporting.value) return;
    const now = sharedStateOf(view);
    const before = knownToDeck.get(session) ?? now;
    knownToDeck.set(session, now);
    if (opened === undefined) {
      opened = story.talk.value ? talkParam(story.talk.value) : now.source;
      send({ opened, changes: {} });
    }
    const changes: Edit["changes"] = {};
    if (now.source !== before.source) Object.assign(changes, sourceParams(session.source.value));
    if (now.edits !== before.edits) changes.edits = now.edits || undefined;
    for (const name of OPTION_NAMES) if (now[name] !== before[name]) changes[name] = now[name];
    if (Object.keys(changes).length > 0) send({ opened, changes });
  });
}

/** Applies an edit that was made in another view. */
export function adopt(view: View, changes: Params): void {
  const { ownSession: session, story, editing, settings, messages } = view;
  const named = OPTION_NAMES.filter((name) => name in changes);
  const { values, errors } = readSettings(Object.fromEntries(named.map((name) => [name, changes[name]])));
  batch(() => {
    try {
      if (story.talk.value && "edits" in changes) applyEdits(story.scenes.value, changes.edits);
      const source = "v" in changes && !story.talk.value ? readSource(changes) : undefined;
      if (source && sourceKey(source) !== sharedStateOf(view).source)
        editing.open(source, { keepStep: true, keepMachine: true });
      assign(settings, values);
      if (errors.length > 0) messages.refuse(errors.join(" "));
    } catch (error) {
      messages.fail(error);
    }
    knownToDeck.set(session, sharedStateOf(view));
  });
}
