/** The state as named texts: the element's attributes, and the fragment of a link. */

import * as wasm from "../../pkg/roundsmith.js";
import { PARAM_NAMES, type ParamName, type Params, type Source } from "../host.ts";
import { toError } from "./calls.ts";
import { currentStep, DEFAULTS, type PageState } from "./store.ts";

const VERSION = "1";
/** What shows when no example is named. */
export const OPENING = "opening";
/** What a page with an empty address shows instead. */
export const TOUR = "tour";

/** The parameters that say which instance is shown. */
export const SOURCE_NAMES: readonly ParamName[] = ["v", "example", "size", "doc"];

export const invalid = (message: string): Error => toError({ code: "invalid", message });
export const quoted = (text: string): string => `“${text.length > 30 ? `${text.slice(0, 30)}…` : text}”`;

export function exampleSource(example: string, size?: number): Source {
  return { document: JSON.parse(wasm.exampleDocument(example, size)), example, size };
}

/** Throws if the instance cannot be had. */
export function readSource({ v = VERSION, example, size, doc }: Params): Source {
  if (v !== VERSION)
    throw invalid(`It has version ${quoted(v)}, and this Roundsmith reads version ${VERSION}.`);
  if (size !== undefined && !/^\d{1,4}$/.test(size))
    throw invalid(`The size ${quoted(size)} is not a count.`);
  const member = exampleSource(example ?? OPENING, size === undefined ? undefined : Number(size));
  if (doc === undefined) return member;
  return { ...(example === undefined ? {} : member), document: JSON.parse(wasm.decodeDocument(doc)) };
}

type Settings = Pick<PageState, keyof typeof DEFAULTS>;

interface Setting {
  readonly key: keyof Settings;
  readonly expected: string;
  /** `undefined` if the text is not allowed. */
  read(text: string): unknown;
  write(value: never): string;
}

function setting<Key extends keyof Settings>(
  key: Key,
  expected: string,
  read: (text: string) => Settings[Key] | undefined,
  write: (value: Settings[Key]) => string = String,
): Setting {
  return { key, expected, read, write };
}

const flag = (text: string) =>
  /^(|1|true)$/.test(text) ? true : /^(0|false)$/.test(text) ? false : undefined;
const within = (text: string, low: number, high: number) =>
  text.trim() !== "" && Number(text) >= low && Number(text) <= high ? Number(text) : undefined;
const oneOf = <Word extends string>(text: string, ...words: Word[]) => words.find((word) => word === text);
const switched = (key: "best" | "why" | "autoplay" | "loop" | "editor") =>
  setting(
    key,
    "1 or 0",
    (text) => flag(text === key ? "" : text),
    (on) => (on ? "1" : "0"),
  );

const SETTINGS: { readonly [Name in ParamName]?: Setting } = {
  solution: setting("solution", "auto, vertex or spread", (text) => oneOf(text, "auto", "vertex", "spread")),
  machine: setting("machine", "a name", String),
  seed: setting("seed", "a whole number", (text) =>
    /^\d+$/.test(text) ? within(text, 0, 2 ** 32 - 1) : undefined,
  ),
  best: switched("best"),
  why: switched("why"),
  point: setting("point", "two numbers with a comma", (text) => {
    const [t, r, ...rest] = text.split(",").map((part) => within(part, 0, 1000));
    return t === undefined || r === undefined || rest.length > 0 ? undefined : [t, r];
  }),
  from: setting("from", "a step", String),
  to: setting("to", "a step", String),
  embed: setting(
    "mode",
    "1, 0 or present",
    (text) =>
      oneOf(text, "embed", "present") ?? (flag(text) ? "embed" : flag(text) === false ? "page" : undefined),
    (mode) => (mode === "embed" ? "1" : mode),
  ),
  theme: setting("theme", "light, dark or auto", (text) => oneOf(text, "light", "dark")),
  autoplay: switched("autoplay"),
  loop: switched("loop"),
  speed: setting("speed", "a number from 0.1 to 10", (text) => within(text, 0.1, 10)),
  editor: switched("editor"),
};

/** The settings that `params` names. An absent or faulty value gives the default. */
export function readSettings(params: Params): { settings: Partial<Settings>; faults: string[] } {
  const settings: Record<string, unknown> = {};
  const faults: string[] = [];
  for (const name of PARAM_NAMES) {
    const known = SETTINGS[name];
    if (!known || !(name in params)) continue;
    const text = name === "theme" && params.theme === "auto" ? undefined : params[name];
    const value = text === undefined ? undefined : known.read(text);
    if (text !== undefined && value === undefined) {
      faults.push(`“${name}” must be ${known.expected}, not ${quoted(text)}.`);
    }
    settings[known.key] = value ?? DEFAULTS[known.key];
  }
  return { settings, faults };
}

const encoded = new WeakMap<Source, string | undefined>();

/** An example that has not been edited needs no document in its link. */
function encodeSource(source: Source): string | undefined {
  if (!encoded.has(source)) {
    const text = wasm.normalize(JSON.stringify(source.document));
    const pristine =
      source.example !== undefined && text === wasm.exampleDocument(source.example, source.size);
    encoded.set(source, pristine ? undefined : wasm.encodeDocument(text));
  }
  return encoded.get(source);
}

export function writeParams(state: PageState, changes: Params = {}): Record<string, string> {
  const { source } = state;
  const params: Params = {
    v: VERSION,
    example: source.example,
    size: source.size?.toString(),
    step: state.detour ?? (state.step > state.first ? currentStep(state)?.id : undefined),
    doc: encodeSource(source),
  };
  for (const name of PARAM_NAMES) {
    const known = SETTINGS[name];
    if (known && state[known.key] !== DEFAULTS[known.key])
      params[name] = known.write(state[known.key] as never);
  }
  const all = { ...params, ...changes };
  return Object.fromEntries(
    PARAM_NAMES.flatMap((name) => (all[name] === undefined ? [] : [[name, all[name]]])),
  );
}

/** Every parameter, absent ones too, so that applying them leaves nothing of the state before. */
export const complete = (params: Params): Params =>
  Object.fromEntries(PARAM_NAMES.map((name) => [name, params[name]]));
