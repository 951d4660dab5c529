/** What a view shows, as scenes for a talk. */

import { DEFAULT_OPTIONS } from "../session/options.ts";
import type { Source } from "../session/source.ts";
import { sourceParams } from "../view/params.ts";
import type { PlayedScene } from "../view/scenes.ts";
import type { View } from "../view/view.ts";
import type { PlayedPage } from "./steps.ts";
import { kindOf, type Scene } from "./talk.ts";

/** Leaves out the fields that are `undefined`. */
export const tidy = (scene: { [Field in keyof Scene]: Scene[Field] | undefined }): Scene =>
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

/** The story from one step to another, by default those of its range. */
export function sceneOfStory(
  { story, settings }: View,
  first = story.first.value,
  last = story.last.value,
): Scene {
  const woven = { why: settings.why.value || undefined, quiz: settings.quiz.value || undefined };
  return tidy({ ...stateOf(story.scene.value), ...story.list.value.namesOf(first, last), ...woven });
}

/** One step or page of a detour, with the words that it has. */
export function sceneOfPage({ story }: View, page: PlayedPage): Scene {
  const played = story.scenes.value[page.scene] ?? story.scene.value;
  const { ask, section: _, ...given } = played.given;
  if (page.kind === "ask") return tidy({ ask, notes: given.notes });
  if (kindOf(played.given) !== "pages" && !page.picture) return given;
  const { title, caption } = page.words ?? {};
  return tidy({ ...stateOf(played), step: page.id, title, caption, notes: page.words && given.notes });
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
    return tidy({ ...played.given, ...(played.given === played.origin && stateOf(played)) });
  });
}

export function sceneOnShow(view: View): Scene | undefined {
  const [{ practice, problem }, page] = [view.ownSettings, view.story.shownPage.value];
  if (practice.value) return { practice: practice.value, seed: problem.value };
  return page && page.kind !== "unsolved" ? sceneOfPage(view, page) : undefined;
}
