/** Edits that a deck's script carries from one view to others that cannot share its session. */

import { batch } from "@preact/signals-core";
import type { Edit } from "../element-types.ts";
import type { Lifetime } from "../lifetime.ts";
import { OPTION_NAMES } from "../session/options.ts";
import type { Session } from "../session/session.ts";
import { type Params, readSettings, readSource, sourceParams } from "./params.ts";
import { assign } from "./settings.ts";
import type { View } from "./view.ts";

type State = Record<"source" | (typeof OPTION_NAMES)[number], string>;

/** What the deck knows of each session. An edit that came from there is thus not sent back. */
const known = new WeakMap<Session, State>();

function stateOf({ inputs }: Session): State {
  const { source, solution, seed, best } = inputs.value;
  return {
    source: JSON.stringify(sourceParams(source)),
    solution,
    seed: String(seed),
    best: best ? "1" : "0",
  };
}

/** Once a deck's script follows the view, greets it with an edit of no changes, and tells it of each edit. */
export function reportEdits(life: Lifetime, { session, deckScale }: View, tell: (edit: Edit) => void): void {
  let opened: string | undefined;
  life.watch([session.inputs, session.dragging, deckScale], () => {
    if (deckScale.value === undefined || session.dragging.value) return;
    const now = stateOf(session);
    const before = known.get(session) ?? now;
    known.set(session, now);
    if (opened === undefined) {
      opened = now.source;
      tell({ opened, changes: {} });
    }
    const changes: Edit["changes"] = {};
    if (now.source !== before.source) Object.assign(changes, sourceParams(session.source.value));
    for (const name of OPTION_NAMES) if (now[name] !== before[name]) changes[name] = now[name];
    if (Object.keys(changes).length > 0) tell({ opened, changes });
  });
}

export function adopt({ session, editing, settings, messages }: View, changes: Params): void {
  const named = OPTION_NAMES.filter((name) => name in changes);
  const { values, faults } = readSettings(Object.fromEntries(named.map((name) => [name, changes[name]])));
  batch(() => {
    try {
      const source = "v" in changes ? readSource(changes) : undefined;
      if (source && JSON.stringify(sourceParams(source)) !== stateOf(session).source)
        editing.open(source, { keepStep: true, keepMachine: true });
      assign(settings, values);
      if (faults.length > 0) messages.refuse(faults.join(" "));
    } catch (error) {
      messages.fail(error);
    }
    known.set(session, stateOf(session));
  });
}
