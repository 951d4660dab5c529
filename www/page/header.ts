import type { App } from "../app.ts";
import { exampleSource, TOUR } from "../core/params.ts";
import { openExport } from "../share/export.ts";
import { openShare } from "../share/share.ts";
import { button, h, setAttributes, setText } from "../ui/dom.ts";
import { icon } from "../ui/icons.ts";
import { menuButton } from "../ui/menu.ts";
import { openHelp } from "./help.ts";
import { present } from "./present.ts";

export function buildHeader(app: App, wholePage: boolean): HTMLElement {
  const examples = app.wasm.examples().sort((a, b) => Number(b.id === TOUR) - Number(a.id === TOUR));
  const shown = h("span", { class: "clipped" });
  const items = () =>
    examples.map(({ id, title, watch }) => ({
      label: title,
      note: watch,
      current: id === app.state.source.example,
      run: () => app.open(exampleSource(id)),
    }));
  const menu = menuButton(app.root, [shown, icon("down")], items, { class: "button examples" });
  const flip = () => app.store.set({ theme: app.state.dark ? "light" : "dark" });
  const theme = button(icon("theme"), flip, { class: "icon" });

  app.watch(
    (state) => [state.source.example, state.dark],
    ({ source, dark }) => {
      const example = examples.find(({ id }) => id === source.example);
      setText(shown, example ? `Example: ${example.title}` : "Examples");
      const label = dark ? "Light theme" : "Dark theme";
      setAttributes(theme, { "aria-label": label, title: label });
    },
  );
  return h(
    "header",
    { class: "top page-only" },
    h("span", { class: "mark", "aria-hidden": "true" }, h("i"), h("i"), h("i")),
    h("h1", {}, "Roundsmith"),
    h("p", { class: "tagline clipped" }, "Rounding a schedule to within 1.21 of the best"),
    theme,
    button(icon("help"), () => openHelp(app), {
      class: "icon",
      "aria-label": "Help and keys",
      title: "Help and keys",
    }),
    h(
      "div",
      { class: "commands" },
      menu,
      button("Share", () => openShare(app, wholePage)),
      button("Export", () => openExport(app)),
      button("Present", () => present(app), { class: "button primary" }),
    ),
  );
}
