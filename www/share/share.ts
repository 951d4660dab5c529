/** The Share dialog: the link, and a slide for each kind of deck. */

import type { Format } from "../element-types.ts";
import type { Exporter } from "../export/exporter.ts";
import { choices } from "../ui/choices.ts";
import { button, fill, h, setText } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import { withAnswer } from "../view/steps.ts";
import type { StoryState } from "../view/story-state.ts";
import { buildLink, copyButton, type Link } from "./link.ts";
import { buildRange } from "./range.ts";
import { openSavingDialog } from "./saving.ts";
import { RECIPES, type Recipe } from "./snippets.ts";

export function openShare(
  host: Host,
  exporter: Exporter,
  story: StoryState,
  link: Link,
  isDark: boolean,
): void {
  const holds = "The link holds the instance, the step and the draw. Nothing is stored anywhere else.";
  const { dialog, saver } = openSavingDialog(
    host,
    exporter,
    "Share",
    buildLink(link, "Link to this picture", holds),
  );
  const range = buildRange(story, () => render());
  const box = (checked: boolean) => h("input", { type: "checkbox", checked });
  const [dark, editor, autoplay] = [box(isDark), box(true), box(false)];
  const live = [h("label", {}, editor, "Sizes can be dragged"), h("label", {}, autoplay, "Play in a loop")];
  const [advice, actions] = [h("p", { class: "muted" }), h("div", { class: "row" })];
  const snippet = h("textarea", { readonly: true, wrap: "off", rows: 5, "aria-label": "Snippet" });
  let recipe = RECIPES[0];
  const tabs = choices(
    "Slide program",
    RECIPES.map((value) => ({ value, label: value.label })),
    (chosen) => {
      recipe = chosen;
      render();
    },
  );

  const save = (format: Format) => {
    const on = autoplay.checked ? "1" : undefined;
    const theme = dark.checked ? "dark" : "light";
    const params = {
      embed: "1",
      step: undefined,
      theme,
      editor: editor.checked ? undefined : "0",
      autoplay: on,
      loop: on,
    };
    saver.save(format, { from: range.first, to: range.last, params });
  };
  function render(): void {
    if (!recipe) return;
    const { format } = recipe;
    tabs.mark(recipe);
    for (const label of live) label.hidden = format !== "html";
    const shown: Partial<Recipe> = (autoplay.checked && recipe.looping) || recipe;
    const { companion } = shown;
    setText(advice, shown.advice ?? "");
    const last = format === "html" ? withAnswer(story.solved.value?.questions ?? [], range.last) : range.last;
    snippet.hidden = !shown.snippet;
    snippet.value = shown.snippet?.(exporter.fileName(format, range.first), last - range.first + 1) ?? "";
    const primary = { class: "button primary" };
    fill(
      actions,
      button(`Save the ${format.toUpperCase()} file`, () => save(format), primary),
      companion && button(`Save ${companion}`, () => saver.saveCompanion(companion), primary),
      shown.snippet && copyButton(snippet, "snippet"),
    );
  }

  if (story.steps.value.length === 0) return;
  const options = h("div", { class: "row switches" }, h("label", {}, dark, "Dark"), ...live);
  autoplay.addEventListener("change", render);
  const heading = h("div", { class: "row ruled spread" }, h("h3", {}, "Put it on a slide"), range.whole);
  dialog.body.append(heading, range.element, tabs.element, options, advice, snippet, actions, saver.element);
  render();
}
