/**
 * The drawer that opens beside the stage. It shows Algorithm 1 with the current line marked, or the picture's
 * numbers.
 */

import { computed, type Signal } from "@preact/signals-core";
import { algorithm as algorithmLines } from "../../pkg/roundsmith.js";
import type { Lifetime } from "../lifetime.ts";
import type { Painter } from "../stage/painter.ts";
import { button, fill, h, setAttributes, setText } from "../ui/dom.ts";
import { icon } from "../ui/icons.ts";
import type { View } from "../view/view.ts";

/** What the drawer holds, if it is open. */
export type Drawer = Signal<"algorithm" | "numbers" | undefined>;

/** How many rows are shown at first, since a large instance has thousands. */
const INITIAL_ROWS = 120;

export function toggleDrawer(drawer: Drawer, content: Drawer["value"]): void {
  drawer.value = drawer.value === content ? undefined : content;
}

export function buildDrawer(
  life: Lifetime,
  content: Drawer,
  { story, settings }: Pick<View, "story" | "settings">,
  painter: Painter,
): HTMLElement {
  const title = h("h2");
  const body = h("div", { class: "drawer-body", tabindex: 0, role: "region" });
  const close = button(icon("close"), () => toggleDrawer(content, undefined), {
    class: "icon",
    "aria-label": "Close",
  });
  const drawer = h("div", { class: "drawer" }, h("div", { class: "heading" }, title, close), body);

  const showNumbers = (count: number) => {
    const {
      caption = "",
      head = [],
      rows = [],
    } = painter.usePage(story.shownPage.value, (stage, page) => stage.table(page, settings.point.value)) ??
    {};
    const row = (cells: string[]) => h("tr", {}, ...cells.map((cell) => h("td", {}, cell)));
    const table = h(
      "table",
      { class: "data" },
      h("caption", { class: "muted" }, caption),
      h(
        "thead",
        {},
        h("tr", {}, ...head.map((cell) => h(cell ? "th" : "td", { scope: !!cell && "col" }, cell))),
      ),
      h("tbody", {}, ...rows.slice(0, count).map(row)),
    );
    const more = () => {
      body.focus({ preventScroll: true });
      showNumbers(count * 3);
    };
    fill(
      body,
      table,
      rows.length > count && button(`More of the ${rows.length} rows`, more, { class: "link" }),
    );
  };

  const showAlgorithm = () => {
    const current = story.shownPage.value?.line;
    const line = (text: string, index: number) =>
      h("li", { "aria-current": index + 1 === current && "step" }, text);
    fill(body, h("ol", { class: "algorithm" }, ...algorithmLines().map(line)));
  };

  const point = computed(() => content.value === "numbers" && settings.point.value);
  life.watch([content, computed(() => content.value && story.shownPage.value), point], () => {
    drawer.hidden = !content.value;
    if (!content.value) return;
    const name = content.value === "algorithm" ? "Algorithm 1" : "The picture’s numbers";
    setText(title, name);
    setAttributes(body, { "aria-label": name });
    if (content.value === "numbers") showNumbers(INITIAL_ROWS);
    else showAlgorithm();
  });
  return drawer;
}
