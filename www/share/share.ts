/** The Share dialog: the link, and a slide for each kind of deck. */

import { choices } from "../ui/choices.ts";
import { button, fill, h, setText } from "../ui/dom.ts";
import { ignoreSecondClick } from "../ui/double-click.ts";
import type { Host } from "../ui/host.ts";
import type { StoryState } from "../view/story-state.ts";
import { deckScriptFile } from "./deck-scripts.ts";
import { openSavingDialog } from "./dialog.ts";
import { buildLink, copyButton, type Link } from "./link.ts";
import { buildRange } from "./range.ts";
import type { Saver } from "./saver.ts";
import { RECIPES } from "./snippets.ts";

export function openShare(host: Host, saver: Saver, story: StoryState, link: Link, isDark: boolean): void {
  const held = story.talk.value ? "the talk, its edits and the step" : "the instance, the step and the draw";
  const contents = `The link holds ${held}. Nothing is stored anywhere else.`;
  const dialog = openSavingDialog(host, "Share", buildLink(link, "Link to this picture", contents));
  const range = buildRange(dialog.life, story, () => render());
  const box = (checked: boolean) => h("input", { type: "checkbox", checked });
  const [dark, editor, autoplay] = [box(isDark), box(true), box(false)];
  const darkLabel = h("label", {}, dark, "Dark");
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
    const theme = recipe?.followsTheme ? undefined : dark.checked ? "dark" : "light";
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
  const slideOptions = () => ({ ...range.names, params: slideParams() });
  const saveButton = (name: string, save: () => void) =>
    ignoreSecondClick(button(`Save ${name}`, save, { class: "button primary" }));
  function render(): void {
    if (!recipe) return;
    tabs.mark(recipe);
    for (const label of live) label.hidden = !recipe.live;
    darkLabel.hidden = !!recipe.followsTheme;
    const shown = (autoplay.checked && recipe.looping) || recipe;
    const { format, deckScript } = shown;
    setText(advice, shown.advice);
    once.hidden = !shown.once;
    setText(where, shown.once?.where ?? "");
    line.value = shown.once?.line ?? "";
    snippet.hidden = !shown.snippet;
    snippet.value =
      shown.snippet?.({
        file: saver.exporter.fileName(format ?? "html", slideOptions()),
        steps: range.count,
        params: { ...link.params, ...slideParams(), ...range.names },
      }) ?? "";
    fill(
      actions,
      format && saveButton(`the ${format.toUpperCase()} file`, () => saver.save(format, slideOptions())),
      deckScript &&
        saveButton(deckScript, () => saver.saveFile(deckScript, () => deckScriptFile(deckScript))),
      shown.snippet && copyButton(snippet, "snippet"),
    );
  }

  if (story.steps.value.length === 0) return;
  const options = h("div", { class: "row switches" }, darkLabel, ...live);
  options.addEventListener("change", render);
  const heading = h("div", { class: "row ruled spread" }, h("h3", {}, "Put it on a slide"), range.whole);
  dialog.body.append(heading, range.element, tabs.element, options, advice, snippet, actions, once);
  render();
}
