/**
 * The `edits` parameter: what has been changed in a talk's instances and options while it plays. It is packed JSON,
 * with the changed parameters under the index of the first scene that shows them.
 */

import { packText, unpackText } from "../../pkg/roundsmith.js";
import { invalid } from "../engine/failure.ts";
import type { Source } from "../session/source.ts";
import { type Params, readSettings, readSource, sourceKey, sourceParams, writeSetting } from "./params.ts";
import type { PlayedScene } from "./scenes.ts";
import { assign, DEFAULTS, type Settings } from "./settings.ts";

const NAMES = ["solution", "seed", "best", "machine", "point"] as const;

/** Each scene, with the instance and the settings that no earlier scene shares. */
function firstUses(scenes: readonly PlayedScene[]) {
  const seen = new Set<unknown>();
  const isNew = (shared: unknown) => !seen.has(shared) && !!seen.add(shared);
  return scenes.map(({ origin, feed: { session }, settings }) => ({
    history: isNew(session.history) ? session.history : undefined,
    settings: settings as Settings,
    names: NAMES.filter((name) => isNew(settings[name])),
    initial: (name: (typeof NAMES)[number]) => writeSetting(name, origin[name] ?? DEFAULTS[name]),
  }));
}

const sameSource = (a: Source, b: Source) => a === b || sourceKey(a) === sourceKey(b);

/** `undefined` if nothing has been changed. */
export function writeEdits(scenes: readonly PlayedScene[]): string | undefined {
  const edits: Record<number, Params> = {};
  for (const [index, { history, settings, names, initial }] of firstUses(scenes).entries()) {
    const isEdited = history && !sameSource(history.present.value, history.first);
    const changes = isEdited ? sourceParams(history.present.value) : {};
    for (const name of names) {
      const text = writeSetting(name, settings[name].value);
      if (text !== undefined && text !== initial(name)) changes[name] = text;
    }
    if (Object.keys(changes).length > 0) edits[index] = changes;
  }
  return Object.keys(edits).length > 0 ? packText(JSON.stringify(edits)) : undefined;
}

function readEdits(packed: string): Record<number, Params | undefined> {
  const text = unpackText(packed);
  try {
    return Object(JSON.parse(text));
  } catch {
    throw invalid("The edits of the talk cannot be read.");
  }
}

/** Makes the scenes have just these edits. Throws, with nothing changed, if they cannot be read. */
export function applyEdits(scenes: readonly PlayedScene[], packed: string | undefined): void {
  const edits = packed === undefined ? {} : readEdits(packed);
  const changes = firstUses(scenes).map(({ history, settings, names, initial }, index) => {
    const params: Params = Object(edits[index]);
    const source = params.v ? readSource(params) : history?.first;
    const { values, errors } = readSettings(
      Object.fromEntries(names.map((name) => [name, params[name] ?? initial(name)])),
    );
    if (errors.length > 0) throw invalid(errors.join(" "));
    return { history, source, settings, values };
  });
  for (const { history, source, settings, values } of changes) {
    if (history && source && !sameSource(source, history.present.value)) history.push(source);
    assign(settings, values);
  }
}
