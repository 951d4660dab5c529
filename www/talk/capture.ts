/** What a view shows, as scenes for a talk. */

import { DEFAULT_OPTIONS } from "../session/options.ts";
import type { Source } from "../session/source.ts";
import { sourceParams } from "../view/params.ts";
import type { PlayedScene } from "../view/scenes.ts";
import type { View } from "../view/view.ts";
import type { PlayedPage } from "./steps.ts";
import { kindOf, type LoadedTalk, type Scene, talkOf } from "./talk.ts";

/** Leaves out the fields that are `undefined`. */
export const withoutUndefined = (scene: { [Field in keyof Scene]: Scene[Field] | undefined }): Scene =>
  JSON.parse(JSON.stringify(scene));

/** An example that has not been edited needs no document. */
export const instanceFields = (source: Source): Scene => ({
  example: source.example,
  size: source.size,
  document: sourceParams(source).doc ? source.document : undefined,
});

/** The instance and the options of a scene, as they are now. */
function stateOf({ feed: { session, options } }: PlayedScene): Scene {
  const { solution, seed, best } = session.inputs.value;
  const machine = options.settings.machine.value;
  const changed = <Value>(value: Value, usual: Value) => (value === usual ? undefined : value);
  return {
    ...instanceFields(session.source.value),
    solution: changed(solution, DEFAULT_OPTIONS.solution),
    seed: changed(seed, DEFAULT_OPTIONS.seed),
    best: best || undefined,
    machine: session.source.value.document.machines?.find(({ name }) => name === machine)?.name,
    point: options.settings.point.value,
  };
}

const asEdited = (played: PlayedScene): Scene =>
  played.given === played.origin ? withoutUndefined({ ...played.given, ...stateOf(played) }) : played.given;

/** What is playing, as a talk that has its edits in its scenes. A story gives one scene, with its range. */
export function talkOnShow(view: View): LoadedTalk {
  const { talk, scenes } = view.story;
  if (!talk.value) return talkOf(view.editing.document.title, [sceneOfStory(view)]);
  return view.playback.edits.value ? talkOf(talk.value.title, scenes.value.map(asEdited)) : talk.value;
}

/** The story from one step to another, by default those of its range. */
function sceneOfStory({ story, settings }: View, first = story.first.value, last = story.last.value): Scene {
  const woven = { why: settings.why.value || undefined, quiz: settings.quiz.value || undefined };
  return withoutUndefined({
    ...stateOf(story.scene.value),
    ...story.list.value.namesOf(first, last),
    ...woven,
  });
}

/** One step or page of a detour, with the words that it has. */
export function sceneOfPage({ story }: View, page: PlayedPage): Scene {
  const played = story.scenes.value[page.scene] ?? story.scene.value;
  const { ask, section: _, ...given } = played.given;
  if (page.kind === "ask") return withoutUndefined({ ask, notes: given.notes });
  if (kindOf(played.given) !== "pages" && !page.picture) return given;
  const { title, caption } = page.words ?? {};
  return withoutUndefined({
    ...stateOf(played),
    step: page.id,
    title,
    caption,
    notes: page.words && given.notes,
  });
}

/** The steps of a section. In a talk, a scene that lies wholly among them stays one scene. */
export function scenesOfSteps(view: View, first: number, last: number): Scene[] {
  const { story } = view;
  if (!story.talk.value) return [sceneOfStory(view, first, last)];
  const chosen = story.steps.value.slice(first, last + 1);
  return story.scenes.value.flatMap((played, index) => {
    const isOwn = ({ scene }: PlayedPage) => scene === index;
    const own = chosen.filter(isOwn);
    if (own.length < story.steps.value.filter(isOwn).length)
      return own.map((page) => sceneOfPage(view, page));
    return { ...asEdited(played) };
  });
}

export function sceneOnShow(view: View): Scene | undefined {
  const [{ practice, problem }, page] = [view.ownSettings, view.story.shownPage.value];
  if (practice.value) return { practice: practice.value, seed: problem.value };
  return page && page.kind !== "unsolved" ? sceneOfPage(view, page) : undefined;
}
