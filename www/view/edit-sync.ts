/** Edits that a deck's script carries from one view to others that cannot share its session. */

import { batch } from "@preact/signals-core";
import type { Edit } from "../element-types.ts";
import type { Lifetime } from "../lifetime.ts";
import { OPTION_NAMES } from "../session/options.ts";
import type { Session } from "../session/session.ts";
import { type Params, readSettings, readSource, sourceParams } from "./params.ts";
import { assign } from "./settings.ts";
import type { View } from "./view.ts";

type SharedState = Record<"source" | (typeof OPTION_NAMES)[number], string>;

/** What the deck knows of each session. An edit that came from there is thus not sent back. */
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

/** Once a deck's script follows the view, greets it with an edit of no changes, and tells it of each edit. */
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
