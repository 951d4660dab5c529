/** A talk as the page holds it: checked, and in normal form. */

import { builtInTalk, normalizeTalk, packText, unpackText } from "../../pkg/roundsmith.js";
import type { Doc } from "../document.ts";
import type { TalkScene } from "../element-types.ts";
import { invalid, quoted } from "../engine/failure.ts";
import { DEFAULT_OPTIONS } from "../session/options.ts";
import { DEFAULT_EXAMPLE, exampleOf, exampleSource, type Source } from "../session/source.ts";

/** From the shortest to the longest. */
export const BUILT_IN_TALKS = [
  { name: "gist", label: "The gist", length: "3 minutes" },
  { name: "seminar", label: "Seminar", length: "10 minutes" },
  { name: "lecture", label: "Lecture", length: "75 minutes" },
  { name: "paper", label: "The paper", length: "every result" },
] as const;

export interface Scene extends Readonly<Omit<TalkScene, "document" | "doc" | "text">> {
  readonly document?: Doc;
  readonly text?: readonly string[];
}

export interface LoadedTalk {
  /** Its JSON, as it was given. */
  readonly text: string;
  /** Only a built-in talk has one. */
  readonly name?: string;
  readonly title?: string | undefined;
  readonly scenes: readonly Scene[];
}

/** Throws if the text is not a valid talk. */
export function readTalk(text: string): LoadedTalk {
  const { title, scenes } = JSON.parse(normalizeTalk(text));
  return { text: text.replace(/^\ufeff/, ""), title, scenes };
}

/** Throws if the scenes do not make a valid talk. They keep their identity. With none, the talk has no text. */
export function talkOf(title: string | undefined, scenes: readonly Scene[]): LoadedTalk {
  if (scenes.length === 0) return { text: "", title, scenes };
  // One scene a line, which is easy to edit by hand.
  const head = JSON.stringify({ talk: 1, title }).slice(0, -1);
  const text = `${head},"scenes":[\n${scenes.map((scene) => JSON.stringify(scene)).join(",\n")}\n]}\n`;
  normalizeTalk(text);
  return { text, title, scenes };
}

/** Reads the value of the `talk` parameter: a built-in talk's name, or a packed talk. */
export function talkFromParam(value: string): LoadedTalk {
  const builtIn = builtInTalk(value);
  if (builtIn !== undefined) return { ...readTalk(builtIn), name: value };
  if (/^\s*\d+\./.test(value)) return readTalk(unpackText(value));
  const names = BUILT_IN_TALKS.map(({ name }) => name).join(", ");
  throw invalid(`There is no talk ${quoted(value)}. Use one of ${names}, or a packed talk.`);
}

const packed = new WeakMap<LoadedTalk, string>();

export function talkParam(talk: LoadedTalk): string {
  const value = talk.name ?? packed.get(talk) ?? packText(talk.text);
  packed.set(talk, value);
  return value;
}

/** A scene of the kind `ask` has only a question. Any other kind may have one too. */
export function kindOf(scene: Scene): "pages" | "exercise" | "words" | "ask" {
  const { example, document, size, step, from, to, title, caption, text } = scene;
  if ((example ?? document ?? size ?? step ?? from ?? to) !== undefined) return "pages";
  if (scene.practice) return "exercise";
  return (title ?? caption ?? text) !== undefined || scene.ask === undefined ? "words" : "ask";
}

export function sourceOf({ example, size, document }: Scene): Source {
  if (!document) return exampleSource(example ?? DEFAULT_EXAMPLE, size);
  const member = example === undefined ? {} : exampleSource(example, size);
  return { ...member, document };
}

/** The example that a scene shows, perhaps edited. `undefined` if it has a document that comes from no example. */
export const sceneExample = ({ document, example = document ? undefined : DEFAULT_EXAMPLE }: Scene) =>
  exampleOf({ example });

const instanceKeys = new WeakMap<Scene, string>();

/** A key that is equal for scenes that share an instance. */
export function instanceKey(scene: Scene): string {
  let key = instanceKeys.get(scene);
  if (key === undefined) {
    const { id, family } = sceneExample(scene) ?? {};
    key = JSON.stringify([id, family && (scene.size ?? family.default), scene.document]);
    instanceKeys.set(scene, key);
  }
  return key;
}

export function optionsOf(scene: Scene): typeof DEFAULT_OPTIONS {
  const {
    solution = DEFAULT_OPTIONS.solution,
    seed = DEFAULT_OPTIONS.seed,
    best = DEFAULT_OPTIONS.best,
  } = scene;
  return { solution, seed, best };
}

/** A key that is equal for scenes that share a lesson. `pages` says which reasons and questions the lesson has. */
export const lessonKey = (scene: Scene, pages: object): string =>
  JSON.stringify([instanceKey(scene), optionsOf(scene), scene.machine, pages]);

const ON_DEFAULT_INSTANCE: Scene = { example: DEFAULT_EXAMPLE };

/**
 * The scene whose instance is shown beside this one. A scene that has none takes the next one's, which it leads up
 * to. A question takes the one before, which it is about.
 */
export function sceneWithInstance(scenes: readonly Scene[], index: number): Scene {
  const hasPages = (scene: Scene) => kindOf(scene) === "pages";
  const [earlier, later] = [scenes.slice(0, index).findLast(hasPages), scenes.slice(index).find(hasPages)];
  const isQuestion = kindOf(scenes[index] ?? {}) === "ask";
  return (isQuestion ? (earlier ?? later) : (later ?? earlier)) ?? ON_DEFAULT_INSTANCE;
}
