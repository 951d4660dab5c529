/** Switches between the story and an exercise. The exercise's DOM is built only when one is first opened. */

import { openExerciseShare } from "../share/exercise.ts";
import type { Saver } from "../share/saver.ts";
import { openWorksheet } from "../share/worksheet.ts";
import { setAttributes } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import type { Appearance } from "../view/appearance.ts";
import type { View } from "../view/view.ts";
import { buildExercisePanel } from "./exercise-panel.ts";
import { buildMenu } from "./menu.ts";
import styles from "./practice.css";

interface PracticeDeps {
  readonly side: HTMLElement;
  readonly storyPanel: HTMLElement;
  /** The story's stage and its canvas. */
  readonly stage: HTMLElement;
  readonly canvas: HTMLElement;
  readonly appearance: Appearance;
  readonly saver: Saver;
  readonly wholePage: boolean;
  stopPresenting(): void;
}

export function mountPractice(host: Host, view: View, deps: PracticeDeps): void {
  const { practice, settings } = view;
  let panel: ReturnType<typeof buildExercisePanel> | undefined;
  const build = () => {
    host.addStyles(styles);
    const made = buildExercisePanel(host, view, deps.appearance, deps.stopPresenting);
    deps.storyPanel.prepend(made.element);
    const menu = buildMenu(host, {
      current: settings.practice,
      seed: settings.problem,
      open(kind, seed) {
        practice.open(kind, seed);
        // On a phone the menu is below the exercise, which may have scrolled out of view.
        if (deps.appearance.narrow.value) made.element.scrollIntoView({ block: "nearest" });
      },
      onShare: () => openExerciseShare(host, deps.saver, settings, deps.wholePage),
      onWorksheet: () => openWorksheet(host, deps.saver, settings.problem.value),
    });
    deps.side.prepend(menu);
    return made;
  };

  host.watch([settings.practice], () => {
    const on = settings.practice.value !== undefined;
    if (on === host.root.classList.contains("practising")) return;
    panel ??= build();
    const focused = host.root.matches(":focus-within");
    host.root.classList.toggle("practising", on);
    setAttributes(deps.canvas, { part: !on && "stage" });
    setAttributes(panel.canvas, { part: on && "stage" });
    setAttributes(deps.storyPanel, { "aria-label": on ? "The exercise" : "The story" });
    setAttributes(deps.side, { "aria-label": on ? "Practice" : "The instance and its costs" });
    if (focused) (on ? panel.element.querySelector("h2") : deps.stage)?.focus({ preventScroll: true });
  });
}
