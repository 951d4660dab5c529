/**
 * Reads and writes a view's state as string parameters: the element's attributes, and the fragment of a link.
 */

import { decodeDocument, encodeDocument, exampleDocument, normalize } from "../../pkg/roundsmith.js";
import { invalid, quoted } from "../engine/failure.ts";
import { readSeed } from "../engine/seed.ts";
import { allKinds } from "../practice/kinds.ts";
import { DEFAULT_EXAMPLE, exampleSource, type Source } from "../session/source.ts";
import { DEFAULTS, type Settings, type SettingValues } from "./settings.ts";

export const LINK_VERSION = "1";

export const PARAM_NAMES = [
  "v",
  "example",
  "size",
  "solution",
  "machine",
  "practice",
  "seed",
  "best",
  "why",
  "quiz",
  "over",
  "step",
  "point",
  "from",
  "to",
  "embed",
  "theme",
  "autoplay",
  "loop",
  "speed",
  "editor",
  // Last, so that a link that is cut short fails a checksum.
  "edits",
  "talk",
  "doc",
] as const;

export type ParamName = (typeof PARAM_NAMES)[number];
export type Params = { [Name in ParamName]?: string | undefined };

/** The parameters that say which instance is shown. */
export const SOURCE_NAMES: readonly ParamName[] = ["v", "example", "size", "doc"];

/** The instance that the parameters describe. Throws if they are not valid. */
export function readSource({ v = LINK_VERSION, example, size, doc }: Params): Source {
  if (v !== LINK_VERSION)
    throw invalid(`It has version ${quoted(v)}, and this Roundsmith reads version ${LINK_VERSION}.`);
  if (size !== undefined && !/^\d{1,4}$/.test(size))
    throw invalid(`The size ${quoted(size)} is not a count.`);
  const member = exampleSource(example ?? DEFAULT_EXAMPLE, size === undefined ? undefined : Number(size));
  if (doc === undefined) return member;
  return { ...(example === undefined ? {} : member), document: JSON.parse(decodeDocument(doc)) };
}

interface SettingCodec {
  readonly key: keyof SettingValues;
  /**
   * The allowed values, for an error message. It is a function if they are known only once the engine has
   * loaded.
   */
  readonly expected: string | (() => string);
  /** `undefined` if the text is not allowed. */
  read(text: string): unknown;
  write(value: never): string;
}

function codec<Key extends keyof SettingValues>(
  key: Key,
  expected: SettingCodec["expected"],
  read: (text: string) => SettingValues[Key] | undefined,
  write: (value: SettingValues[Key]) => string = String,
): SettingCodec {
  return { key, expected, read, write };
}

const readFlag = (text: string) =>
  /^(|1|true)$/.test(text) ? true : /^(0|false)$/.test(text) ? false : undefined;
const readNumberIn = (text: string, low: number, high: number) =>
  text.trim() !== "" && Number(text) >= low && Number(text) <= high ? Number(text) : undefined;
const oneOf = <Word extends string>(text: string, ...words: Word[]) => words.find((word) => word === text);
const flagCodec = (key: "best" | "why" | "quiz" | "autoplay" | "loop" | "editor") =>
  codec(
    key,
    "1 or 0",
    (text) => readFlag(text === key ? "" : text),
    (on) => (on ? "1" : "0"),
  );

const CODECS: { readonly [Name in ParamName]?: SettingCodec } = {
  solution: codec("solution", "auto, vertex or spread", (text) => oneOf(text, "auto", "vertex", "spread")),
  machine: codec("machine", "a name", String),
  seed: codec("seed", "a whole number", readSeed),
  best: flagCodec("best"),
  why: flagCodec("why"),
  quiz: flagCodec("quiz"),
  practice: codec(
    "practice",
    () => `one of ${allKinds().join(", ")}`,
    (text) => oneOf(text, ...allKinds()),
  ),
  point: codec("point", "two numbers with a comma", (text) => {
    const [t, r, ...rest] = text.split(",").map((part) => readNumberIn(part, 0, 1000));
    return t === undefined || r === undefined || rest.length > 0 ? undefined : [t, r];
  }),
  from: codec("from", "a step", String),
  to: codec("to", "a step", String),
  embed: codec(
    "mode",
    "1, 0, present or speaker",
    (text) =>
      oneOf(text, "embed", "present", "speaker") ??
      (readFlag(text) ? "embed" : readFlag(text) === false ? "page" : undefined),
    (mode) => (mode === "embed" ? "1" : mode),
  ),
  theme: codec("theme", "light, dark or auto", (text) => oneOf(text, "light", "dark")),
  autoplay: flagCodec("autoplay"),
  loop: flagCodec("loop"),
  speed: codec("speed", "a number from 0.1 to 10", (text) => readNumberIn(text, 0.1, 10)),
  editor: flagCodec("editor"),
};

/**
 * Reads the settings that are present in `params`. An undefined or invalid value gives the default. While an
 * exercise is shown, `seed` sets the exercise's seed, and not that of the story's random draw.
 */
export function readSettings(
  params: Params,
  practising = false,
): { values: Partial<SettingValues>; errors: string[] } {
  const values: Record<string, unknown> = {};
  const errors: string[] = [];
  for (const name of PARAM_NAMES) {
    const paramCodec = CODECS[name];
    if (!paramCodec || !(name in params)) continue;
    const text = name === "theme" && params.theme === "auto" ? undefined : params[name];
    const value = text === undefined ? undefined : paramCodec.read(text);
    if (text !== undefined && value === undefined) {
      const expected = typeof paramCodec.expected === "string" ? paramCodec.expected : paramCodec.expected();
      errors.push(`“${name}” must be ${expected}, not ${quoted(text)}.`);
    }
    const key =
      name === "seed" && ("practice" in params ? values.practice : practising) ? "problem" : paramCodec.key;
    values[key] = value ?? DEFAULTS[key];
  }
  return { values, errors };
}

const encoded = new WeakMap<Source, string | undefined>();

/** An example that has not been edited needs no document in its link. */
function encodeSource(source: Source): string | undefined {
  if (!encoded.has(source)) {
    const text = normalize(JSON.stringify(source.document));
    const pristine = source.example !== undefined && text === exampleDocument(source.example, source.size);
    encoded.set(source, pristine ? undefined : encodeDocument(text));
  }
  return encoded.get(source);
}

/** The inverse of `readSource`. */
export function sourceParams(source: Source): Params {
  return {
    v: LINK_VERSION,
    example: source.example,
    size: source.size?.toString(),
    doc: encodeSource(source),
  };
}

/** Two sources have the same key if a link would hold the same instance for both. */
export const sourceKey = (source: Source): string => JSON.stringify(sourceParams(source));

/** The inverse of `readSettings`, for one parameter. */
export const writeSetting = (name: ParamName, value: unknown): string | undefined =>
  value === undefined ? undefined : CODECS[name]?.write(value as never);

/** The parameters that a talk's scenes set for themselves, so that a link to a talk has none of them. */
export const PARAMS_SET_BY_SCENES: readonly ParamName[] = [
  "solution",
  "machine",
  "seed",
  "best",
  "why",
  "quiz",
  "point",
];

/** The settings that differ from their defaults, except for those that are `leftOut`. */
export function settingParams(settings: Settings, leftOut: readonly ParamName[] = []): Params {
  const params: Params = { v: LINK_VERSION };
  for (const name of PARAM_NAMES.filter((name) => !leftOut.includes(name))) {
    const key = CODECS[name]?.key;
    if (key && settings[key].value !== DEFAULTS[key]) params[name] = writeSetting(name, settings[key].value);
  }
  if (params.practice) params.seed = String(settings.problem.value);
  return params;
}

/** The parameters that have a value, in the order in which a link lists them. */
export const definedParams = (params: Params): Record<string, string> =>
  Object.fromEntries(
    PARAM_NAMES.flatMap((name) => (params[name] === undefined ? [] : [[name, params[name]]])),
  );

/** Adds each missing parameter as `undefined`, so that applying the result resets it to its default. */
export const withAllParams = (params: Params): Params =>
  Object.fromEntries(PARAM_NAMES.map((name) => [name, params[name]]));
