/** The Share dialog: the link, and a slide for each kind of deck. */

import type { Format } from "../element-types.ts";
import type { Exporter } from "../export/exporter.ts";
import { choices } from "../ui/choices.ts";
import { button, fill, h, setText } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import type { StoryState } from "../view/story-state.ts";
import { buildLink, copyButton, type Link } from "./link.ts";
import { buildRange } from "./range.ts";
import { openSavingDialog } from "./saving.ts";
import { RECIPES } from "./snippets.ts";

export function openShare(
  host: Host,
  exporter: Exporter,
  story: StoryState,
  link: Link,
  isDark: boolean,
): void {
  const held = story.talk.value ? "the talk, its edits and the step" : "the instance, the step and the draw";
  const contents = `The link holds ${held}. Nothing is stored anywhere else.`;
  const { dialog, saver } = openSavingDialog(
    host,
    exporter,
    "Share",
    buildLink(link, "Link to this picture", contents),
  );
  const range = buildRange(dialog.life, story, () => render());
  const box = (checked: boolean) => h("input", { type: "checkbox", checked });
  const [dark, editor, autoplay] = [box(isDark), box(true), box(false)];
  const live = [h("label", {}, editor, "Sizes can be dragged"), h("label", {}, autoplay, "Play in a loop")];
  const [advice, actions] = [h("p", { class: "muted" }), h("div", { class: "row" })];
  const snippet = h("textarea", { readonly: true, wrap: "off", rows: 5, "aria-label": "Snippet" });
  const line = h("input", { readonly: true, "aria-label": "Script line" });
  const where = h("p", { class: "muted" });
  const once = h(
    "div",
    { class: "stack" },
    where,
    h("div", { class: "row copyable" }, line, copyButton(line, "line")),
  );
  let recipe = RECIPES[0];
  const tabs = choices(
    "Slide program",
    RECIPES.map((value) => ({ value, label: value.label })),
    (picked) => {
      recipe = picked;
      render();
    },
  );

  /** How the slide differs from the picture on show. */
  const slideParams = () => {
    const on = autoplay.checked ? "1" : undefined;
    const theme = dark.checked ? "dark" : "light";
    return {
      embed: "1",
      over: undefined,
      step: undefined,
      theme,
      editor: editor.checked ? undefined : "0",
      autoplay: on,
      loop: on,
    };
  };
  const save = (format: Format) => saver.save(format, { ...range.names, params: slideParams() });
  function render(): void {
    if (!recipe) return;
    tabs.mark(recipe);
    for (const label of live) label.hidden = !recipe.live;
    const shown = (autoplay.checked && recipe.looping) || recipe;
    const { format, deckScript } = shown;
    setText(advice, shown.advice);
    once.hidden = !shown.once;
    setText(where, shown.once?.where ?? "");
    line.value = shown.once?.line ?? "";
    snippet.hidden = !shown.snippet;
    snippet.value =
      shown.snippet?.({
        file: exporter.fileName(format ?? "html", range.names),
        steps: range.count,
        params: { ...link.params, ...slideParams(), ...range.names },
      }) ?? "";
    const primary = { class: "button primary" };
    fill(
      actions,
      format && button(`Save the ${format.toUpperCase()} file`, () => save(format), primary),
      deckScript && button(`Save ${deckScript}`, () => saver.saveDeckScript(deckScript), primary),
      shown.snippet && copyButton(snippet, "snippet"),
    );
  }

  if (story.steps.value.length === 0) return;
  const options = h("div", { class: "row switches" }, h("label", {}, dark, "Dark"), ...live);
  options.addEventListener("change", render);
  const heading = h("div", { class: "row ruled spread" }, h("h3", {}, "Put it on a slide"), range.whole);
  dialog.body.append(
    heading,
    range.element,
    tabs.element,
    options,
    advice,
    snippet,
    actions,
    once,
    saver.element,
  );
  render();
}
