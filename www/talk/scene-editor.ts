/** The fields in which one scene's words are written. */

import { h } from "../ui/dom.ts";
import { withoutUndefined } from "./capture.ts";
import type { PlayedPage } from "./steps.ts";
import { kindOf, type Scene } from "./talk.ts";

type Field = "title" | "caption" | "text" | "ask" | "notes" | "section";

const LABELS: Record<Field, string> = {
  title: "Title",
  text: "Text, a paragraph a line",
  caption: "Caption",
  ask: "Question for the hall",
  notes: "Speaker notes",
  section: "Starts the chapter",
};

const FIELDS: Record<ReturnType<typeof kindOf>, readonly Field[]> = {
  words: ["title", "text", "caption", "notes", "section"],
  ask: ["ask", "notes", "section"],
  pages: ["title", "caption", "ask", "notes", "section"],
  exercise: ["title", "caption", "ask", "notes", "section"],
};

const textOf = (scene: Scene, field: Field) =>
  (field === "text" ? scene.text?.join("\n") : scene[field]) ?? "";

/** An empty field is left out, unless it is what makes the scene a page of words or a question. */
function withText(scene: Scene, field: Field, text: string): Scene {
  const isEssential = field === { words: "title", ask: "ask", pages: "", exercise: "" }[kindOf(scene)];
  const lines = text.split("\n").filter((line) => line.trim());
  const value = !text.trim() && !isEssential ? undefined : field === "text" ? lines : text;
  return withoutUndefined({ ...(kindOf(scene) === "words" && { title: "" }), ...scene, [field]: value });
}

export interface SceneEditor {
  readonly element: HTMLElement;
  /** `page` is the scene's first, with the words that it has of its own. */
  show(scene: Scene, page: PlayedPage | undefined): void;
}

/** The changes of one visit to a field come with one `gesture` token. */
export function buildSceneEditor(
  first: Scene,
  onChange: (scene: Scene, gesture: object) => void,
): SceneEditor {
  let [scene, gesture] = [first, {}];
  const fields = FIELDS[kindOf(first)].map((name) => {
    const input =
      name === "title" || name === "section" ? h("input") : h("textarea", { rows: name === "ask" ? 2 : 3 });
    input.addEventListener("focus", () => {
      gesture = {};
    });
    input.addEventListener("input", () => onChange(withText(scene, name, input.value), gesture));
    return { name, input };
  });
  const labels = fields.map(({ name, input }) =>
    h("label", { class: "field" }, h("span", { class: "muted" }, LABELS[name]), input),
  );
  return {
    element: h("div", { class: "stack" }, ...labels),
    show(now, page) {
      scene = now;
      for (const { name, input } of fields) {
        // What is being typed may have blank lines, which the scene leaves out.
        if (textOf(withText(now, name, input.value), name) !== textOf(now, name))
          input.value = textOf(now, name);
        input.placeholder =
          (page?.kind !== "words" && (name === "title" || name === "caption") && page?.[name]) || "";
      }
    },
  };
}
