/** The “My talk” tab: adding to the draft, its scenes, and saving and opening it. */

import { batch, computed, signal } from "@preact/signals-core";
import { toFailure } from "../engine/failure.ts";
import type { Lifetime } from "../lifetime.ts";
import { withControl } from "../page/shortcut.ts";
import { buildLink } from "../share/link.ts";
import type { Saver } from "../share/saver.ts";
import { button, fill, h, setAttributes, setText } from "../ui/dom.ts";
import { ignoreSecondClick } from "../ui/double-click.ts";
import { icon, iconButton } from "../ui/icons.ts";
import { type MenuItem, menuButton } from "../ui/menu.ts";
import { LINK_VERSION } from "../view/params.ts";
import type { View } from "../view/view.ts";
import { sceneOnShow, scenesOfSteps, talkOnShow } from "./capture.ts";
import { sharedDraft } from "./draft.ts";
import { talkInFile } from "./files.ts";
import type { Lessons } from "./lessons.ts";
import { buildSceneList } from "./scene-list.ts";
import { sceneName } from "./step-list.ts";
import { BUILT_IN_TALKS, type LoadedTalk, type Scene, talkFromParam, talkParam } from "./talk.ts";

export interface ComposerDeps {
  readonly root: HTMLElement;
  readonly lessons: Lessons;
  readonly saver: Saver;
  readonly wholePage: boolean;
  /** The user has asked to see the talk. */
  onPlay(): void;
}

/** While the draft is what plays, the stage follows every change to it, and stays on the same scene. */
export function followDraft(life: Lifetime, view: View): void {
  const [{ story }, draft] = [view, sharedDraft().talk];
  let before = draft.peek();
  life.watch([draft], () => {
    const [old, now] = [before, draft.value];
    before = now;
    if (old === now || !now.text || story.talk.value?.text !== old.text) return;
    const { scene = 0, id } = story.currentStep.value ?? {};
    const moved = now.scenes.indexOf(old.scenes[scene] ?? {});
    const name = sceneName(moved >= 0 ? moved : Math.min(scene, now.scenes.length - 1));
    view.revise(now, [`${name}.${id}`, name]);
  });
}

export function buildComposer(life: Lifetime, view: View, deps: ComposerDeps): HTMLElement {
  const [{ story, playhead }, draft] = [view, sharedDraft()];
  const selected = signal<number | undefined>(undefined);
  const scenes = computed(() => draft.talk.value.scenes);
  const fault = h("p", { class: "error", role: "alert" });
  const link = h("div");

  /** Shows any error, and says whether there was none. */
  const attempt = (work: () => void) => {
    try {
      work();
      fill(fault);
      return true;
    } catch (error) {
      setText(fault, toFailure(error).message);
      return false;
    }
  };
  const isPlaying = () => story.talk.value?.text === draft.talk.value.text;
  const playDraft = (scene?: number) =>
    batch(() => {
      if (!isPlaying()) view.play(draft.talk.value);
      if (scene !== undefined) playhead.goTo(sceneName(scene), false);
    });
  const change = (next: readonly Scene[], gesture?: object) =>
    attempt(() => draft.change({ scenes: next }, gesture));
  const body = h("div", { class: "panel-body", tabindex: -1 });
  const list = buildSceneList(life, {
    lessons: deps.lessons,
    selected,
    scroller: body,
    change,
    preview: playDraft,
  });

  /** Inserts scenes after the selected one, or else at the end. Returns the index of the first. */
  const insert = (added: readonly Scene[]) => {
    const at = (selected.value ?? scenes.value.length - 1) + 1;
    if (added.length === 0 || !change(scenes.value.toSpliced(at, 0, ...added))) return undefined;
    list.element.children[at + added.length - 1]?.scrollIntoView({ block: "nearest" });
    return at;
  };
  const insertAndEdit = (scene: Scene) => {
    const at = insert([scene]);
    if (at === undefined) return;
    selected.value = at;
    playDraft(at);
    list.focusFields();
  };
  const addChapter = () => {
    const section = story.list.value.sectionAt(story.step.value);
    if (section) insert(scenesOfSteps(view, section.first, section.last));
  };
  const addButton = (label: string, name: string, run: () => void) => {
    const element = ignoreSecondClick(button(icon("add"), run, { "aria-label": name, title: name }));
    element.append(label);
    return element;
  };

  const startFrom = (talk?: LoadedTalk) => {
    selected.value = undefined;
    attempt(() => draft.replace(talk));
  };
  const picker = h("input", { type: "file", accept: ".json,.html,.htm,.txt", hidden: true });
  picker.addEventListener("change", () => {
    const [file] = picker.files ?? [];
    picker.value = "";
    if (file) talkInFile(file).then(startFrom, (error) => setText(fault, toFailure(error).message));
  });
  const startOptions = (): MenuItem[] => [
    ...BUILT_IN_TALKS.map(({ name, label }) => ({
      label: `A copy of “${label}”`,
      run: () => startFrom(talkFromParam(name)),
    })),
    { label: "Open a file…", run: () => picker.click() },
    { label: "An empty talk", run: () => startFrom() },
  ];
  /** Writes what has been edited on the stage into the draft, if that is what plays. */
  const keepEdits = () =>
    !isPlaying() ||
    !view.playback.edits.value ||
    attempt(() => draft.change({ scenes: talkOnShow(view).scenes }));
  const editInDraft = () => (isPlaying() ? keepEdits() : attempt(() => draft.replace(talkOnShow(view))));
  const editPlaying = button("", editInDraft, { class: "link clipped" });
  const hasEdits = computed(() => !view.dragging.value && !!view.playback.edits.value);

  const title = h("input", { "aria-label": "Title of the talk", placeholder: "Title of the talk" });
  title.addEventListener("input", () =>
    attempt(() => draft.change({ title: title.value || undefined }, title)),
  );
  const undo = iconButton("undo", "Undo in my talk", () => draft.undoOrRedo("undo"));
  const redo = iconButton("redo", "Redo in my talk", () => draft.undoOrRedo("redo"));

  const play = () => {
    playDraft(0);
    deps.onPlay();
  };
  const save = (format: "html" | "talk") => {
    if (!keepEdits()) return;
    playDraft();
    deps.saver.save(format, { params: { over: undefined, step: undefined, from: undefined, to: undefined } });
  };
  const showLink = () => {
    if (!keepEdits()) return;
    const params = { v: LINK_VERSION, talk: talkParam(draft.talk.value) };
    fill(
      link,
      buildLink({ params, wholePage: deps.wholePage }, "Link to this talk", "The link holds the whole talk."),
    );
  };
  const outputs = [
    button("Play", play, { class: "button primary" }),
    button("HTML", () => save("html"), {
      "aria-label": "Save as HTML",
      title: "One file that works offline",
    }),
    button("Link", showLink, { "aria-label": "Save as a link" }),
    button("JSON", () => save("talk"), { "aria-label": "Save as JSON" }),
  ];
  outputs.forEach(ignoreSecondClick);
  const empty = h(
    "p",
    { class: "muted" },
    "Go to any page and add it here, or press + beside a step in Contents. You can also start from a built-in talk.",
  );
  const warning = h("p", { class: "muted warning" });
  life.effect(() => {
    const [talk, playing] = [draft.talk.value, story.talk.value];
    if (title.value !== (talk.title ?? "")) title.value = talk.title ?? "";
    empty.hidden = talk.scenes.length > 0;
    for (const output of outputs) output.disabled = talk.scenes.length === 0;
    setAttributes(undo, { "aria-disabled": !draft.canUndo.value && "true" });
    setAttributes(redo, { "aria-disabled": !draft.canRedo.value && "true" });
    editPlaying.hidden = !playing || (isPlaying() && !hasEdits.value);
    setText(
      editPlaying,
      isPlaying()
        ? "Keep the changes to its instances"
        : `Edit a copy of “${playing?.title ?? "the talk on show"}”`,
    );
    setText(warning, draft.warning.value ?? "");
  });
  life.watch([draft.talk], () => fill(link));

  body.append(empty, list.element);
  const element = h(
    "div",
    { class: "tab composer" },
    h("div", { class: "row titled" }, title, undo, redo),
    h(
      "div",
      { class: "heading" },
      menuButton(deps.root, ["Start from", icon("down")], startOptions, { class: "link starts" }),
      editPlaying,
      picker,
    ),
    h(
      "div",
      { class: "row adders" },
      addButton("Page", "Add this page to my talk", () => insert([sceneOnShow(view) ?? []].flat())),
      addButton("Chapter", "Add this chapter to my talk", addChapter),
      addButton("Words", "Add a page of words", () => insertAndEdit({ title: "" })),
      addButton("Question", "Add a question for the hall", () => insertAndEdit({ ask: "" })),
    ),
    body,
    h("div", { class: "foot" }, fault, warning, link, h("div", { class: "row" }, ...outputs)),
  );
  element.addEventListener("keydown", (event) => {
    const key = withControl(event) && event.key.toLowerCase();
    if (key !== "z" && key !== "y") return;
    event.preventDefault();
    draft.undoOrRedo(key === "y" || event.shiftKey ? "redo" : "undo");
  });
  return element;
}
