/** The steps that a talk's scenes make of their solved lessons. It needs no browser, so the command uses it too. */

import {
  exerciseKinds,
  type OwnWords,
  pageFallbacks,
  type StepInfo,
  unlistedKind,
} from "../../pkg/roundsmith.js";
import type { ExerciseKind } from "../library-types.ts";
import { type LessonOptions, requestFor, type SolvedLesson, type SolveInputs } from "../session/query.ts";
import { findStep, OVERVIEW, type RangeSide } from "./step-names.ts";
import { instanceKey, kindOf, optionsOf, type Scene, sceneWithInstance, sourceOf } from "./talk.ts";

/** A page as it is played: a step of a talk or a story, or a page of a detour. */
export interface PlayedPage extends Omit<StepInfo, "chapter"> {
  /** Empty for a page that no lesson has. */
  readonly chapter: string;
  /** The index of its scene. */
  readonly scene: number;
  /** `unsolved` stands for a scene's pages until they are known. */
  readonly kind: "page" | "words" | "ask" | "exercise" | "unsolved";
  /** The lesson's page whose picture it shows. */
  readonly picture?: { readonly solved: SolvedLesson; readonly page: number } | undefined;
  readonly exercise?: [kind: ExerciseKind, seed: number];
  readonly words?: OwnWords;
  /** The next step gives the answer. */
  readonly isQuestion?: boolean;
}

const APPEAR_SECONDS = 0.6;
const CHARACTERS_PER_SECOND = 45;
/** How long a video or a loop stays on a question, after it has been read. */
export const THINKING_SECONDS = 5;

/** How long autoplay stays on a step after its animation, for the caption to be read. */
export const readingSeconds = (step: Pick<StepInfo, "caption">): number =>
  Math.max(1, step.caption.length / CHARACTERS_PER_SECOND);

export function lessonPage(solved: SolvedLesson, page: number, scene = 0): PlayedPage | undefined {
  const info = solved.steps[page] ?? solved.unlisted[page - solved.steps.length];
  const isQuestion = solved.questions.some((question) => question.page === page);
  return info && { ...info, scene, kind: "page", picture: { solved, page }, isQuestion };
}

/** The step with its picture taken from another lesson, which has the same page. */
export function withLesson(step: PlayedPage, solved: SolvedLesson | undefined): PlayedPage {
  if (!solved || !step.picture) return step;
  const id = lessonPage(step.picture.solved, step.picture.page)?.id;
  const page = [...solved.steps, ...solved.unlisted].findIndex((other) => other.id === id);
  return { ...step, picture: { solved, page } };
}

/** The pages that a scene's lesson must have. */
export function pagesNeeded(
  scene: Scene,
): Pick<LessonOptions, "why" | "quiz" | "unlisted" | "listsOverview"> {
  const { step, from, to, why = false, quiz = false } = scene;
  const listsOverview = from === OVERVIEW || to === OVERVIEW;
  const kind = listsOverview ? undefined : unlistedKind(step ?? from ?? "", why, quiz);
  return { why, quiz, listsOverview, unlisted: kind ? [kind] : [] };
}

/** The request for a scene's lesson as the talk gives it, with no edits. */
export function sceneQuery(scene: Scene, pages: Omit<LessonOptions, "machine">) {
  const plan = { solveMode: "quick", isFinal: false, affinity: Symbol() } as const;
  const inputs: SolveInputs = { source: sourceOf(scene), ...optionsOf(scene), ...plan };
  return { ...inputs, request: requestFor({ inputs, ...pages, machine: scene.machine }) };
}

/** The page of this name or, if the instance lacks it, the nearest one. */
function findPage({ steps, unlisted }: SolvedLesson, id: string, end: RangeSide, laterFirst = false) {
  for (const name of pageFallbacks(id, laterFirst)) {
    const [listed, other] = [findStep(steps, name, end), findStep(unlisted, name)];
    if (listed !== undefined) return listed;
    if (other !== undefined) return steps.length + other;
  }
  return 0;
}

/** The indices of a scene's pages in its lesson. A question comes with its answer, unless `next` shows that. */
function pagesOf({ step, from, to }: Scene, next: Scene | undefined, solved: SolvedLesson): number[] {
  const { steps, detours, questions } = solved;
  const first = step ? findPage(solved, step, "first") : from ? findPage(solved, from, "first", true) : 0;
  const last = step ? first : to ? findPage(solved, to, "last") : steps.length - 1;
  // The pages of one argument need not be adjacent in the lesson.
  const detour =
    first >= steps.length && detours.find(({ pages }) => pages.includes(first) && pages.includes(last));
  const count = first < steps.length === last < steps.length ? last - first + 1 : 1;
  const between = detour
    ? detour.pages.slice(detour.pages.indexOf(first), detour.pages.indexOf(last) + 1)
    : Array.from({ length: count }, (_, at) => first + at);
  const pages = between.length > 0 ? between : [first];
  const end = pages.at(-1) ?? first;
  const isAnsweredNext = (next?.step ?? next?.from) === `${step ?? to}-answer`;
  return questions.some(({ page }) => page === end) && !isAnsweredNext ? [...pages, end + 1] : pages;
}

function ownPage(kind: PlayedPage["kind"], scene: number, id: string, title = "", caption = ""): PlayedPage {
  const rest = { chapter: "", section: "", note: "", seconds: APPEAR_SECONDS, perMachine: false };
  return { kind, scene, id, title, caption, ...rest };
}

/** What the solver has given for a scene so far. */
export interface SceneResult {
  readonly solved: SolvedLesson | undefined;
  /** Why it could not be solved. */
  readonly fault?: string | undefined;
}

/** A scene's steps, less its question. The author's title and caption go on the first. */
export function sceneSteps(scenes: readonly Scene[], index: number, result: SceneResult): PlayedPage[] {
  const [scene = {}, { solved, fault }] = [scenes[index], result];
  const { title, caption, text = [], practice, seed = 1 } = scene;
  const [kind, words] = [kindOf(scene), { title, caption }];
  if (kind === "ask") return [];
  if (kind === "words") {
    const page = ownPage("words", index, "words", title, [...text, caption ?? []].flat().join(" "));
    return [{ ...page, words: { ...words, text: [...text], cover: index === 0 && text.length < 2 } }];
  }
  if (practice) {
    const [, name, topic] = exerciseKinds().find(([own]) => own === practice) ?? [];
    const page = ownPage("exercise", index, "practice", title ?? name, caption ?? topic);
    return [{ ...page, exercise: [practice, seed], words }];
  }
  if (!solved) {
    const id = scene.step ?? scene.from ?? "problem";
    if (fault === undefined) return [ownPage("unsolved", index, id, title ?? "…")];
    const errorWords = { title: `Scene ${index + 1} cannot be shown`, text: [fault] };
    return [{ ...ownPage("words", index, id, errorWords.title, fault), words: errorWords }];
  }
  const pages = pagesOf(scene, scenes[index + 1], solved).flatMap(
    (page) => lessonPage(solved, page, index) ?? [],
  );
  return pages.map((page, at) =>
    at > 0 ? page : { ...page, title: title ?? page.title, caption: caption ?? page.caption, words },
  );
}

/** A question is asked over the picture before it, which the hall has seen already, if that is of the same instance. */
function askStep(
  scenes: readonly Scene[],
  index: number,
  ask: string,
  before: PlayedPage | undefined,
): PlayedPage {
  const isAboutIt =
    before?.kind === "page" &&
    !/^(quiz-|overview)/.test(before.id) &&
    instanceKey(scenes[before.scene] ?? {}) === instanceKey(sceneWithInstance(scenes, index));
  const isQuestion = kindOf(scenes[index] ?? {}) !== "ask";
  const picture = isAboutIt ? before.picture : undefined;
  return { ...ownPage("ask", index, "ask", ask, ask), picture, words: { ask }, isQuestion };
}

/**
 * All steps of a talk, from those of each scene. A step is in the section that the author has named last. Where there
 * is none it stays in its own, and a page that has none either joins the next.
 */
export function talkSteps(
  scenes: readonly Scene[],
  byScene: readonly (readonly PlayedPage[])[],
): PlayedPage[] {
  const steps: PlayedPage[] = [];
  let named: string | undefined;
  for (const [index, { ask, section }] of scenes.entries()) {
    named = section || named;
    const question = ask === undefined ? [] : [askStep(scenes, index, ask, steps.at(-1))];
    for (const step of [...question, ...(byScene[index] ?? [])])
      steps.push({ ...step, section: named ?? step.section });
  }
  let next = steps.findLast(({ section }) => section)?.section ?? "Talk";
  for (const step of steps.toReversed()) step.section = next = step.section || next;
  return steps;
}
