/**
 * Sends and receives the edits that a deck's script relays between views that cannot share a session, such as
 * those in different frames.
 */

import { batch } from "@preact/signals-core";
import type { Edit } from "../element-types.ts";
import type { Lifetime } from "../lifetime.ts";
import { OPTION_NAMES } from "../session/options.ts";
import type { Session } from "../session/session.ts";
import { type Params, readSettings, readSource, sourceParams } from "./params.ts";
import { assign } from "./settings.ts";
import type { View } from "./view.ts";

type SharedState = Record<"source" | (typeof OPTION_NAMES)[number], string>;

/**
 * The state of each session that the deck last sent or was sent, so that an edit from the deck is not echoed
 * back.
 */
const knownToDeck = new WeakMap<Session, SharedState>();

function sharedStateOf({ inputs }: Session): SharedState {
  const { source, solution, seed, best } = inputs.value;
  return {
    source: JSON.stringify(sourceParams(source)),
    solution,
    seed: String(seed),
    best: best ? "1" : "0",
  };
}

/**
 * Once a deck's script has called `follow`, announces the view with an empty edit, and then sends every edit.
 */
export function reportEdits(life: Lifetime, { session, deckScale }: View, send: (edit: Edit) => void): void {
  let opened: string | undefined;
  life.watch([session.inputs, session.dragging, deckScale], () => {
    if (deckScale.value === undefined || session.dragging.value) return;
    const now = sharedStateOf(session);
    const before = knownToDeck.get(session) ?? now;
    knownToDeck.set(session, now);
    if (opened === undefined) {
      opened = now.source;
      send({ opened, changes: {} });
    }
    const changes: Edit["changes"] = {};
    if (now.source !== before.source) Object.assign(changes, sourceParams(session.source.value));
    for (const name of OPTION_NAMES) if (now[name] !== before[name]) changes[name] = now[name];
    if (Object.keys(changes).length > 0) send({ opened, changes });
  });
}

/** Applies an edit that was made in another view. */
export function adopt({ session, editing, settings, messages }: View, changes: Params): void {
  const named = OPTION_NAMES.filter((name) => name in changes);
  const { values, errors } = readSettings(Object.fromEntries(named.map((name) => [name, changes[name]])));
  batch(() => {
    try {
      const source = "v" in changes ? readSource(changes) : undefined;
      if (source && JSON.stringify(sourceParams(source)) !== sharedStateOf(session).source)
        editing.open(source, { keepStep: true, keepMachine: true });
      assign(settings, values);
      if (errors.length > 0) messages.refuse(errors.join(" "));
    } catch (error) {
      messages.fail(error);
    }
    knownToDeck.set(session, sharedStateOf(session));
  });
}
