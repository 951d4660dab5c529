/** Puts the parts of the page together. The classes `slide` and `narrow` on the root rearrange them. */

import type { App } from "../app.ts";
import { followSurroundings } from "../core/surroundings.ts";
import { buildEditor } from "../editor/editor.ts";
import { acceptImports } from "../import/gestures.ts";
import { buildCap } from "../panels/cap.ts";
import { buildFamily, buildWatch } from "../panels/family.ts";
import { buildChallenge } from "../panels/lab.ts";
import { buildSweep } from "../panels/sweep.ts";
import { buildWidths } from "../panels/widths.ts";
import controls from "../styles/controls.css";
import editor from "../styles/editor.css";
import layout from "../styles/layout.css";
import panels from "../styles/panels.css";
import slide from "../styles/slide.css";
import stage from "../styles/stage.css";
import tokens from "../styles/tokens.css";
import { button, h } from "../ui/dom.ts";
import { buildCosts } from "./costs.ts";
import { buildDrawer } from "./drawer.ts";
import { buildHeader } from "./header.ts";
import { listenToKeys } from "./keys.ts";
import { buildIntegralNotice, buildNotices } from "./notices.ts";
import { buildSolution } from "./solution.ts";
import { StageView } from "./stage.ts";
import { buildTransport } from "./transport.ts";

export const STYLES = [tokens, controls, layout, stage, editor, panels, slide];

/** `wholePage`: the element is all that its document holds, so every key is meant for it. */
export function buildPage(app: App, wholePage: boolean): void {
  const { root } = app;
  followSurroundings(app);
  const stage = new StageView(app);
  const remarks = [buildIntegralNotice(app), buildWatch(app)];
  const [line, sideLine] = [h("div", { class: "notice-line" }), h("div", { class: "side-line" })];
  const skip = button("Skip to the story", () => stage.element.focus(), { class: "button skip" });
  const side = h(
    "aside",
    { class: "side", "aria-label": "The instance and its costs" },
    skip,
    buildFamily(app),
    buildEditor(app, buildWidths(app)),
    buildCap(app),
    sideLine,
    buildChallenge(app),
    buildSweep(app, stage),
    buildCosts(app),
    buildSolution(app),
  );
  // A page that holds the element has a main landmark of its own.
  const story = h(wholePage ? "main" : "section", { class: "story", "aria-label": "The story" });
  if (wholePage) story.append(h("h1", { class: "offscreen slide-only" }, "Roundsmith"));
  story.append(stage.element, buildDrawer(app, stage), line, buildTransport(app), buildNotices(app));
  root.append(buildHeader(app, wholePage), side, story);

  app.watch(
    (state) => [state.mode, state.narrow, state.editor],
    ({ mode, narrow, editor }) => {
      root.classList.toggle("bare", mode !== "page" && !editor);
      (mode === "page" && !narrow ? line : sideLine).append(...remarks);
    },
  );
  // A click anywhere then leaves the focus, and so the keys, with this element.
  root.tabIndex = -1;
  listenToKeys(app, wholePage);
  acceptImports(app, wholePage);
}
