/** Beside the stage, on request: Algorithm 1 with the current line marked, or the picture's numbers. */

import type { App } from "../app.ts";
import { shownStep } from "../core/detour.ts";
import type { PageState } from "../core/store.ts";
import { button, fill, h, setAttributes, setText } from "../ui/dom.ts";
import { icon } from "../ui/icons.ts";
import type { StageView } from "./stage.ts";

/** Rows are added this many at a time, since a large instance has thousands. */
const PAGE = 120;

export function toggleDrawer(app: App, drawer: PageState["drawer"]): void {
  app.store.set({ drawer: app.state.drawer === drawer ? undefined : drawer });
}

export function buildDrawer(app: App, stage: StageView): HTMLElement {
  const title = h("h2");
  const lines = app.wasm.algorithm().map((line) => h("li", {}, line));
  const algorithm = h("ol", { class: "algorithm" }, ...lines);
  const body = h("div", { class: "drawer-body", tabindex: 0, role: "region" });
  const close = button(icon("close"), () => toggleDrawer(app, undefined), {
    class: "icon",
    "aria-label": "Close",
  });
  const drawer = h("div", { class: "drawer" }, h("div", { class: "heading" }, title, close), body);

  const showNumbers = (count: number) => {
    const { caption = "", head = [], rows = [] } = stage.table() ?? {};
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

  app.watch(
    (state) => [state.drawer, state.drawer && shownStep(state)],
    (state) => {
      drawer.hidden = !state.drawer;
      if (!state.drawer) return;
      const name = state.drawer === "algorithm" ? "Algorithm 1" : "The picture’s numbers";
      setText(title, name);
      setAttributes(body, { "aria-label": name });
      if (state.drawer === "numbers") return showNumbers(PAGE);
      fill(body, algorithm);
      for (const [index, line] of lines.entries()) {
        setAttributes(line, { "aria-current": index + 1 === shownStep(state)?.line && "step" });
      }
    },
  );
  return drawer;
}
