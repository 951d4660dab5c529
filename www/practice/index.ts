/** Swaps the story for an exercise, and back. Nothing of it is built until one is opened. */

import type { Exporter } from "../export/exporter.ts";
import { openExerciseShare } from "../share/exercise.ts";
import { openWorksheet } from "../share/worksheet.ts";
import { setAttributes } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import type { Appearance } from "../view/appearance.ts";
import type { View } from "../view/view.ts";
import { buildDesk } from "./desk.ts";
import { buildMenu } from "./menu.ts";
import styles from "./practice.css";

interface Room {
  readonly side: HTMLElement;
  readonly storyPanel: HTMLElement;
  /** The story's stage and its canvas. */
  readonly stage: HTMLElement;
  readonly canvas: HTMLElement;
  readonly appearance: Appearance;
  readonly exporter: Exporter;
  readonly wholePage: boolean;
  stopPresenting(): void;
}

export function offerPractice(host: Host, view: View, room: Room): void {
  const { practice, settings } = view;
  let desk: ReturnType<typeof buildDesk> | undefined;
  const build = () => {
    host.addStyles(styles);
    const made = buildDesk(host, view, room.appearance, room.stopPresenting);
    room.storyPanel.prepend(made.element);
    const menu = buildMenu(host, {
      current: settings.practice,
      open(kind) {
        practice.open(kind);
        // On a phone the list lies under the exercise.
        if (room.appearance.narrow.value) made.element.scrollIntoView({ block: "nearest" });
      },
      onShare: () => openExerciseShare(host, room.exporter, settings, room.wholePage),
      onWorksheet: () => openWorksheet(host, room.exporter, settings.problem.value),
    });
    room.side.prepend(menu);
    return made;
  };

  host.watch([settings.practice], () => {
    const on = settings.practice.value !== undefined;
    if (on === host.root.classList.contains("practising")) return;
    desk ??= build();
    const focused = host.root.matches(":focus-within");
    host.root.classList.toggle("practising", on);
    setAttributes(room.canvas, { part: !on && "stage" });
    setAttributes(desk.canvas, { part: on && "stage" });
    setAttributes(room.storyPanel, { "aria-label": on ? "The exercise" : "The story" });
    setAttributes(room.side, { "aria-label": on ? "Practice" : "The instance and its costs" });
    if (focused) (on ? desk.element.querySelector("h2") : room.stage)?.focus({ preventScroll: true });
  });
}
