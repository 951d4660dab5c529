/** The Contents tab: the talks, the steps of what is playing, and the search. */

import { batch, computed, signal } from "@preact/signals-core";
import { proofStage } from "../../pkg/roundsmith.js";
import type { Lifetime } from "../lifetime.ts";
import { allExamples, exampleOf, TOUR_EXAMPLE } from "../session/source.ts";
import { button, type Child, fill, h, setAttributes } from "../ui/dom.ts";
import { ignoreSecondClick } from "../ui/double-click.ts";
import { icon, iconButton } from "../ui/icons.ts";
import type { View } from "../view/view.ts";
import { instanceFields, sceneOfPage, scenesOfSteps, withoutUndefined } from "./capture.ts";
import { sharedDraft } from "./draft.ts";
import type { Lessons } from "./lessons.ts";
import { type Candidate, glossaryEntry, search } from "./search.ts";
import { OVERVIEW } from "./step-names.ts";
import { lessonPage, type PlayedPage } from "./steps.ts";
import { BUILT_IN_TALKS, instanceKey, type Scene, sourceOf, talkFromParam } from "./talk.ts";

export interface ContentsDeps {
  readonly lessons: Lessons;
  /** Adds scenes to the draft, and says whether that worked. */
  add(scenes: readonly Scene[]): boolean;
  /** Called after the user has chosen a talk or a page. */
  onNavigate(): void;
}

const EVERY_PAGE = {
  why: true,
  quiz: true,
  unlisted: ["reasons", "questions"],
  listsOverview: true,
} as const;
const MOST_RESULTS = 60;
/** How long a button shows that it has added its page. */
const ADDED_MS = 1200;

function addButton(label: string, scenes: () => readonly Scene[], { add }: ContentsDeps): HTMLElement {
  const run = () => {
    if (!add(scenes())) return;
    fill(element, icon("tick"));
    setTimeout(() => fill(element, icon("add")), ADDED_MS);
  };
  const element = ignoreSecondClick(iconButton("add", label, run, "icon add page-only"));
  return element;
}

/** The list of talks. It is hidden on a slide, which shows only what its author chose. */
function buildTalks(life: Lifetime, view: View, { onNavigate }: ContentsDeps): HTMLElement {
  const { story, editing } = view;
  const entry = (label: string, length: string, isPlaying: () => boolean, play: () => void) => {
    const run = () => {
      if (!isPlaying()) play();
      onNavigate();
    };
    const element = button(h("b", {}, label), run, { class: "talk" });
    element.append(" ", h("span", { class: "muted" }, length));
    life.effect(() => setAttributes(element, { "aria-current": isPlaying() && "true" }));
    return element;
  };
  const draft = sharedDraft().talk;
  const mine = entry(
    "My talk",
    "your own",
    () => story.talk.value?.text === draft.value.text,
    () => view.play(draft.value),
  );
  life.effect(() => setAttributes(mine, { disabled: !draft.value.text }));
  return h(
    "div",
    { class: "talks page-only", role: "group", "aria-label": "Talks" },
    ...BUILT_IN_TALKS.map(({ name, label, length }) =>
      entry(
        label,
        length,
        () => story.talk.value?.name === name,
        () => view.play(talkFromParam(name)),
      ),
    ),
    entry(
      "The story",
      "this instance",
      () => !story.talk.value,
      () => editing.open(editing.source.value),
    ),
    mine,
  );
}

function stepRows(view: View, deps: ContentsDeps): Child[] {
  const { story, playhead } = view;
  const list = story.list.value;
  const row = (step: PlayedPage, index: number) => {
    const go = () => {
      view.ownSettings.practice.value = undefined;
      playhead.select(index);
      deps.onNavigate();
    };
    const number = h(
      "span",
      { class: "number", "aria-hidden": "true" },
      String(index - story.first.value + 1),
    );
    const link = button(number, go, { class: `line ${step.kind}`, "data-step": index });
    link.append(h("span", {}, step.title || step.caption || "(empty)"));
    const scenes = () => [sceneOfPage(view, story.steps.value[index] ?? step)];
    return h("li", {}, link, addButton(`Add to my talk: ${step.title}`, scenes, deps));
  };
  return list.sections(story.first.value, story.last.value).flatMap(({ name, first, last }) => {
    const rows: HTMLElement[] = [];
    let lemma: string | undefined;
    for (const [offset, step] of list.steps.slice(first, last + 1).entries()) {
      const own = proofStage(step.id)?.reverse().join(" · ");
      if (own && own !== lemma) rows.push(h("li", { class: "lemma muted" }, own));
      lemma = own ?? lemma;
      rows.push(row(step, first + offset));
    }
    const add = addButton(
      `Add the chapter to my talk: ${name}`,
      () => scenesOfSteps(view, first, last),
      deps,
    );
    return [h("div", { class: "heading" }, h("h2", { class: "clipped" }, name), add), h("ol", {}, ...rows)];
  });
}

/** An index into the steps that are playing, or a page of an instance. */
type Target = number | Scene;

/** The steps that are playing come first, then the pages of the instance on show, and then those of the examples. */
function candidates(view: View, lessons: Lessons): { all: Candidate<Target>[]; isComplete: boolean } {
  const { story, editing, settings } = view;
  const source = editing.source.value;
  const all: Candidate<Target>[] = story.steps.value
    .map((page, where) => ({ page, where, context: "" }))
    .slice(story.first.value, story.last.value + 1);
  if (settings.mode.value !== "page") return { all, isComplete: true };
  const instances = [
    withoutUndefined(instanceFields(source)),
    { example: TOUR_EXAMPLE },
    ...allExamples().map(({ id }) => ({ example: id })),
  ];
  let isComplete = true;
  for (const where of new Map(instances.map((scene: Scene) => [instanceKey(scene), scene])).values()) {
    const solved = lessons.of(where, EVERY_PAGE).value;
    isComplete &&= solved !== undefined;
    if (!solved) continue;
    const context = `${where.example ?? ""} ${exampleOf(solved.source)?.title ?? ""}`;
    for (let page = 0; page < solved.steps.length + solved.unlisted.length; page++) {
      const found = lessonPage(solved, page);
      if (found) all.push({ page: found, where, context });
    }
  }
  return { all, isComplete };
}

function openPage(view: View, instance: Scene, id: string): void {
  const { story, editing, ownSettings, playhead } = view;
  const isOnShow =
    instanceKey(instance) === instanceKey(withoutUndefined(instanceFields(editing.source.value)));
  batch(() => {
    ownSettings.practice.value = undefined;
    if (story.talk.value || !isOnShow) editing.open(isOnShow ? editing.source.value : sourceOf(instance));
    ownSettings.from.value = ownSettings.to.value = undefined;
  });
  playhead.goTo(id, id !== OVERVIEW);
}

function describeCount(pages: number): string {
  if (pages === 0) return "No page has these words. Try fewer, or a lemma’s number.";
  if (pages === 1) return "1 page";
  return pages > MOST_RESULTS ? `The best ${MOST_RESULTS} of ${pages} pages` : `${pages} pages`;
}

function resultRows(view: View, query: string, deps: ContentsDeps): Child[] {
  const { all, isComplete } = candidates(view, deps.lessons);
  const [found, entry] = [search(query, all), glossaryEntry(query)];
  const row = ({ page, where }: Candidate<Target>) => {
    const isStep = typeof where === "number";
    const go = () => {
      if (isStep) view.playhead.select(where);
      else openPage(view, where, page.id);
      deps.onNavigate();
    };
    const example = isStep ? undefined : exampleOf(where);
    const place = isStep ? `Step ${where - view.story.first.value + 1}` : (example?.title ?? "This instance");
    const link = button(h("span", {}, page.title || page.caption), go, { class: "line found" });
    link.append(" ", h("span", { class: "muted" }, `${place} · ${proofStage(page.id)?.[1] ?? page.section}`));
    const scenes = () => [isStep ? sceneOfPage(view, page) : { ...where, step: page.id }];
    return h("li", {}, link, addButton(`Add to my talk: ${page.title}`, scenes, deps));
  };
  const status = isComplete ? describeCount(found.length) : "Searching…";
  return [
    entry && h("p", { class: "definition" }, h("b", {}, `${entry.term}: `), entry.meaning),
    h("p", { class: "muted", role: "status" }, status),
    h("ol", {}, ...found.slice(0, MOST_RESULTS).map(row)),
  ];
}

export function buildContents(
  life: Lifetime,
  view: View,
  deps: ContentsDeps,
): { element: HTMLElement; field: HTMLElement } {
  const { story } = view;
  const query = signal("");
  const field = h("input", {
    type: "search",
    "aria-label": "Search the pages",
    placeholder: "Search: a title, a word, “Lemma 4.7”",
  });
  const body = h("div", { class: "panel-body" });
  const talks = buildTalks(life, view, deps);
  const lines = () => [...body.querySelectorAll<HTMLElement>(".line")];
  field.addEventListener("input", () => {
    query.value = field.value.trim();
    body.scrollTop = 0;
  });
  const element = h("div", { class: "tab" }, field, talks, body);
  element.addEventListener("keydown", (event) => {
    const [target, by] = [event.target as HTMLElement, { ArrowDown: 1, ArrowUp: -1 }[event.key]];
    const all = [field, ...lines()];
    if (event.key === "Enter" && target === field && query.value) all[1]?.click();
    else if (by && all.includes(target)) all[all.indexOf(target) + by]?.focus();
    else return;
    event.preventDefault();
  });

  const markStep = () => {
    for (const line of body.querySelectorAll<HTMLElement>("[data-step]")) {
      const isCurrent = Number(line.dataset.step) === story.step.value && story.detourId.value !== OVERVIEW;
      setAttributes(line, { "aria-current": isCurrent && "step" });
      if (!isCurrent) continue;
      const top = line.getBoundingClientRect().top - body.getBoundingClientRect().top;
      if (top < 0 || top + line.offsetHeight > body.clientHeight)
        body.scrollTop += top - body.clientHeight / 3;
    }
  };
  const show = (rows: Child[]) => {
    const focused = [...body.querySelectorAll("button")].findIndex((other) => other.matches(":focus"));
    fill(body, ...rows);
    body.querySelectorAll("button")[focused]?.focus({ preventScroll: true });
  };
  const outline = computed(() =>
    JSON.stringify([
      story.first.value,
      story.last.value,
      story.steps.value.map(({ title, section }) => [title, section]),
    ]),
  );
  life.effect(() => {
    talks.hidden = !!query.value;
    if (query.value && !view.dragging.value) show(resultRows(view, query.value, deps));
  });
  life.watch([outline, query], () => query.value || show(stepRows(view, deps)));
  // The list can scroll only once it is in the page.
  life.watch([outline, query, story.step, story.detourId], () => queueMicrotask(markStep));
  return { element, field };
}
