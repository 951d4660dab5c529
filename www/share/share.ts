/** The Share dialog: the link, and a slide for each kind of deck. */

import type { Format } from "../element-types.ts";
import type { Exporter } from "../export/exporter.ts";
import { choices } from "../ui/choices.ts";
import { button, fill, h, setText } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import type { Place } from "../view/place.ts";
import { buildLink, copyButton, type Link } from "./link.ts";
import { buildRange } from "./range.ts";
import { openSavingDialog } from "./saving.ts";
import { RECIPES } from "./snippets.ts";

export function openShare(host: Host, exporter: Exporter, place: Place, link: Link, isDark: boolean): void {
  const holds = "The link holds the instance, the step and the draw. Nothing is stored anywhere else.";
  const { dialog, saver } = openSavingDialog(
    host,
    exporter,
    "Share",
    buildLink(link, "Link to this picture", holds),
  );
  const range = buildRange(place, () => render());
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
    const [first = "html"] = recipe.files;
    tabs.mark(recipe);
    for (const label of live) label.hidden = first !== "html";
    setText(advice, recipe.advice);
    snippet.hidden = !recipe.snippet;
    snippet.value =
      recipe.snippet?.(exporter.fileName(first, range.first), range.last - range.first + 1) ?? "";
    const saves = recipe.files.map((format) =>
      button(`Save the ${format.toUpperCase()} file`, () => save(format), { class: "button primary" }),
    );
    fill(actions, ...saves, recipe.snippet && copyButton(snippet, "snippet"));
  }

  if (place.steps.value.length === 0) return;
  const options = h("div", { class: "row switches" }, h("label", {}, dark, "Dark"), ...live);
  const heading = h("h3", { class: "ruled" }, "Put it on a slide");
  dialog.body.append(heading, range.element, tabs.element, options, advice, snippet, actions, saver.element);
  render();
}
