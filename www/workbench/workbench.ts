/** The workbench: one line under the editor, which opens into the search and the experiment. */

import { computed, signal } from "@preact/signals-core";
import type { Saver } from "../share/saver.ts";
import shareStyles from "../share/share.css";
import { choices } from "../ui/choices.ts";
import { button, h, setAttributes } from "../ui/dom.ts";
import { ignoreSecondClick } from "../ui/double-click.ts";
import type { Host } from "../ui/host.ts";
import { icon } from "../ui/icons.ts";
import type { Appearance } from "../view/appearance.ts";
import { reducedMotion } from "../view/motion.ts";
import type { View } from "../view/view.ts";
import type { TabDeps } from "./controls.ts";
import { buildExperimentTab } from "./experiment-tab.ts";
import { buildSearchTab } from "./search-tab.ts";
import styles from "./workbench.css";

const TABS = [
  { value: "search", label: "Search", build: buildSearchTab },
  { value: "experiment", label: "Experiment", build: buildExperimentTab },
] as const;

/** `isCovered`: something else has taken the place of the editor's column. */
export function buildWorkbench(
  host: Host,
  view: View,
  { dark, slide }: Appearance,
  saver: Saver,
  isCovered: () => boolean,
): HTMLElement {
  const isOpen = signal(false);
  const toggle = () => {
    isOpen.value = !isOpen.value;
  };
  const opener = ignoreSecondClick(button(h("b", {}, "Workbench"), toggle, { class: "opener" }));
  opener.append(" ", h("span", { class: "muted clipped" }, "search and experiment"), icon("down"));
  const body = h("div", { class: "stack" });
  const section = h(
    "section",
    { class: "workbench page-only", "aria-label": "Workbench" },
    h("h2", {}, opener),
    body,
  );

  const reveal = () =>
    section.scrollIntoView({ block: "nearest", behavior: reducedMotion.matches ? "auto" : "smooth" });
  const deps: TabDeps = {
    root: host.root,
    editing: view.editing,
    dark,
    saver,
    isInSight: computed(() => isOpen.value && !slide.value && !view.settings.practice.value && !isCovered()),
    show(document, gesture) {
      // The workbench's numbers are those of this choice of LP solution.
      view.settings.solution.value = "auto";
      view.editing.open({ document }, { keepStep: true, gesture });
      if (view.story.shownPage.value?.kind !== "page") view.playhead.showOverview();
    },
    showOverview: () => view.playhead.showOverview(),
  };
  const fillBody = host.once(() => {
    for (const css of [shareStyles, styles]) host.addStyles(css);
    const pages = TABS.map(({ build }) => build(host, deps));
    const choose = (chosen: string) => {
      tabs.mark(chosen);
      for (const [at, page] of pages.entries()) page.hidden = TABS[at]?.value !== chosen;
      reveal();
    };
    const tabs = choices<string>("Tool", TABS, choose);
    const toPicture = button(
      "Go up to the picture",
      () => host.root.querySelector(".top")?.scrollIntoView(),
      { class: "link to-picture" },
    );
    body.append(tabs.element, ...pages, toPicture);
    choose("search");
  });
  host.watch([isOpen], () => {
    body.hidden = !isOpen.value;
    setAttributes(opener, { "aria-expanded": String(isOpen.value) });
    host.root.classList.toggle("has-workbench", isOpen.value);
    if (!isOpen.value) return;
    fillBody();
    reveal();
  });
  return section;
}
