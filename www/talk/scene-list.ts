/** The composer's list of scenes, in which they are reordered, opened for editing and removed. */

import { computed, type Signal } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import { button, clamp, fill, h, setAttributes, setStyles, setText } from "../ui/dom.ts";
import { ignoreSecondClick } from "../ui/double-click.ts";
import { draggable } from "../ui/drag.ts";
import { icon } from "../ui/icons.ts";
import { withoutUndefined } from "./capture.ts";
import { sharedDraft } from "./draft.ts";
import type { Lessons } from "./lessons.ts";
import { buildSceneEditor, type SceneEditor } from "./scene-editor.ts";
import { type PlayedPage, sceneSteps } from "./steps.ts";
import { kindOf, type Scene, sceneExample } from "./talk.ts";

export interface SceneListDeps {
  readonly lessons: Lessons;
  /** The index of the scene whose fields are open. */
  readonly selected: Signal<number | undefined>;
  /** The scrolling element that holds the list. */
  readonly scroller: HTMLElement;
  /** Replaces the draft's scenes, and says whether that worked. */
  change(scenes: readonly Scene[], gesture?: object): boolean;
  /** Shows a scene on the stage. */
  preview(index: number): void;
}

/** A dragged row scrolls the list when it is within this many pixels of an end. */
const SCROLL_ZONE = 36;

function describeInstance(scene: Scene): string | undefined {
  const [{ document }, title] = [scene, sceneExample(scene)?.title];
  if (!document) return title;
  return title ? `${title}, edited` : (document.title ?? `${document.jobs.length} jobs`);
}

function describe(scene: Scene, pages: readonly PlayedPage[]): string {
  const [kind, instance] = [kindOf(scene), describeInstance(scene)];
  return [
    { pages: instance, words: "Words", ask: "Question", exercise: `Exercise no. ${scene.seed ?? 1}` }[kind],
    pages.length > 1 && `${pages.length} steps`,
    kind !== "ask" && scene.ask !== undefined && "question",
    scene.notes && "notes",
  ]
    .filter(Boolean)
    .join(" · ");
}

/** A scene for each page. The first keeps the words. */
function split(scene: Scene, pages: readonly PlayedPage[]): Scene[] {
  const {
    from: _from,
    to: _to,
    why: _why,
    quiz: _quiz,
    title,
    caption,
    ask,
    notes,
    section,
    ...rest
  } = scene;
  return pages.map(({ id }, at) =>
    withoutUndefined({ ...rest, step: id, ...(at === 0 && { title, caption, ask, notes, section }) }),
  );
}

export function buildSceneList(
  life: Lifetime,
  deps: SceneListDeps,
): { element: HTMLElement; focusFields(): void } {
  const { selected, scroller, change } = deps;
  const scenes = computed(() => sharedDraft().talk.value.scenes);
  const element = h("ol", { class: "scenes", "aria-label": "Scenes" });
  const announcer = h("p", { class: "offscreen", role: "status" });

  /** A scene's pages, with their default titles and captions. */
  const pagesOf = (scene: Scene) => {
    const solved = kindOf(scene) === "pages" ? deps.lessons.of(scene).value : undefined;
    const bare = kindOf(scene) === "words" ? scene : { ...scene, title: undefined, caption: undefined };
    return sceneSteps([bare], 0, { solved: solved ?? undefined, fault: solved === null ? "" : undefined });
  };
  const splice = (index: number, ...others: Scene[]) => change(scenes.value.toSpliced(index, 1, ...others));
  const move = (from: number, wanted: number) => {
    const [scene, to] = [scenes.value[from], clamp(wanted, 0, scenes.value.length - 1)];
    const open = scenes.value[selected.value ?? -1];
    if (!scene || to === from || !change(scenes.value.toSpliced(from, 1).toSpliced(to, 0, scene))) return;
    selected.value = open && scenes.value.indexOf(open);
    setText(announcer, `Moved to place ${to + 1} of ${scenes.value.length}.`);
    rows[to]?.grip.focus();
  };
  const remove = (index: number) => {
    const open = scenes.value[selected.value ?? -1];
    if (!splice(index)) return;
    selected.value = open && scenes.value.includes(open) ? scenes.value.indexOf(open) : undefined;
    (rows[Math.min(index, scenes.value.length - 1)]?.head ?? scroller).focus();
  };

  /** A row stands for a place in the list, whichever scene is there. */
  const makeRow = (index: number) => {
    const [title, about] = [h("span", { class: "clipped" }), h("span", { class: "muted clipped" })];
    const toggle = () => {
      selected.value = selected.value === index ? undefined : index;
      if (selected.value === index) deps.preview(index);
    };
    const head = button(title, toggle, { class: "line" });
    head.append(" ", about);
    const label = `Move scene ${index + 1}`;
    const grip = button(String(index + 1), () => {}, {
      class: "grip",
      "aria-label": label,
      title: "Drag, or press ↑ or ↓",
    });
    grip.prepend(icon("grip"));
    const close = button(icon("close"), () => remove(index), {
      class: "icon",
      "aria-label": `Remove scene ${index + 1}`,
      title: "Remove",
    });
    // After one click, the next scene's button is under the pointer.
    ignoreSecondClick(close);
    const top = h("div", { class: "scene" }, grip, head, close);
    const row = h("li", {}, top);
    top.addEventListener("keydown", (event) => {
      const to = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: scenes.value.length }[event.key];
      if (to !== undefined && (event.target === grip || event.altKey)) move(index, to);
      else if (to !== undefined) rows[clamp(to, 0, rows.length - 1)]?.head.focus();
      else if (event.key === "Delete") remove(index);
      else return;
      event.preventDefault();
    });
    draggable(grip, element, (start) => {
      let to = index;
      const mark = (at: number | undefined) => {
        for (const [place, other] of rows.entries())
          setAttributes(other.row, {
            "data-drop": place === at && at !== index && (at < index ? "before" : "after"),
          });
      };
      return {
        move({ y }) {
          row.classList.add("lifted");
          setStyles(row, {
            translate: `0 ${clamp(y - start.y, -row.offsetTop, element.offsetHeight - row.offsetTop - row.offsetHeight)}px`,
          });
          to = Math.max(
            0,
            rows.findLastIndex((other) => other.row.offsetTop <= y),
          );
          mark(to);
          const inSight = y + element.offsetTop - scroller.scrollTop;
          if (inSight < SCROLL_ZONE) scroller.scrollTop -= SCROLL_ZONE / 2;
          if (inSight > scroller.clientHeight - SCROLL_ZONE) scroller.scrollTop += SCROLL_ZONE / 2;
        },
        end(cancelled) {
          row.classList.remove("lifted");
          setStyles(row, { translate: "" });
          mark(undefined);
          if (!cancelled) move(index, to);
        },
      };
    });
    element.append(row);
    return { row, grip, head, title, about };
  };
  const rows: ReturnType<typeof makeRow>[] = [];

  let open: { key: string; editor: SceneEditor; box: HTMLElement; tools: HTMLElement } | undefined;
  const showFields = (index: number, scene: Scene, pages: readonly PlayedPage[]) => {
    const key = `${index} ${kindOf(scene)}`;
    if (open?.key !== key) {
      open?.box.remove();
      const editor = buildSceneEditor(scene, (edited, gesture) =>
        change(scenes.value.with(index, edited), gesture),
      );
      const tools = h("div", { class: "row" });
      open = { key, editor, tools, box: h("div", { class: "fields stack" }, editor.element, tools) };
      rows[index]?.row.append(open.box);
      open.box.scrollIntoView({ block: "nearest" });
    }
    open.editor.show(scene, pages[0]);
    const link = (label: string, ...others: Scene[]) => {
      const run = () => splice(index, ...others) && rows[index]?.head.focus();
      return button(label, run, { class: "link" });
    };
    fill(
      open.tools,
      link("Duplicate", scene, withoutUndefined({ ...scene, section: undefined })),
      pages.length > 1 && link(`Split into ${pages.length} scenes`, ...split(scene, pages)),
    );
  };

  life.effect(() => {
    for (const surplus of rows.splice(scenes.value.length)) surplus.row.remove();
    if (!scenes.value[selected.value ?? -1]) {
      open?.box.remove();
      open = undefined;
    }
    for (const [index, scene] of scenes.value.entries()) {
      rows[index] ??= makeRow(index);
      const [{ row, head, title, about }, pages] = [rows[index], pagesOf(scene)];
      const own = kindOf(scene) === "ask" ? scene.ask : scene.title || pages[0]?.title || pages[0]?.caption;
      setText(title, own || "(empty)");
      setText(about, describe(scene, pages));
      setAttributes(row, { "data-section": scene.section });
      setAttributes(head, { "aria-expanded": String(index === selected.value) });
      if (index === selected.value) showFields(index, scene, pages);
    }
  });
  scroller.append(announcer);
  return { element, focusFields: () => open?.box.querySelector<HTMLElement>("input, textarea")?.focus() };
}
