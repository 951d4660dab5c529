/** A button over each part of the picture that leads to a chapter or picks a machine. */

import { batch } from "@preact/signals-core";
import type { PictureLink } from "../../pkg/roundsmith.js";
import { OVERVIEW } from "../talk/step-names.ts";
import type { PlayedPage } from "../talk/steps.ts";
import { button, h, setAttributes, setStyles } from "../ui/dom.ts";
import type { View } from "../view/view.ts";
import { placeOnCanvas } from "./canvas.ts";
import type { Painter } from "./painter.ts";

export interface LinkOverlay {
  readonly element: HTMLElement;
  /** If the picture shows only some machines, picks this one, so that an edit does not take it out of sight. */
  keepInSight(machine: number): void;
}

/** `focusFallback` takes the focus when the focused link is removed. */
export function buildLinks(
  view: Pick<View, "story" | "playhead" | "settings" | "dragging" | "afterFirstFrame">,
  painter: Painter,
  focusFallback: HTMLElement,
): LinkOverlay {
  const { story, playhead, settings } = view;
  const element = h("div");
  const buttons: HTMLElement[] = [];
  let links: readonly PictureLink[] = [];

  const pick = (machine: number) => {
    settings.machine.value = story.solved.value?.summary.machines[machine];
  };
  /** The first step of a chapter in the range. In a talk it must be on the instance that is on show. */
  const startOf = (chapter: string) => {
    const list = story.list.value;
    const historyOf = (scene: number) => story.scenes.value[scene]?.feed.session.history;
    const opens = (step: PlayedPage) =>
      step.chapter === chapter &&
      step.id !== OVERVIEW &&
      historyOf(step.scene) === story.feed.value.session.history;
    const step = list.isTalk ? list.steps.findIndex(opens) : (list.find(chapter) ?? -1);
    return story.first.value <= step && step <= story.last.value ? step : undefined;
  };
  const follow = ({ chapter, machine }: PictureLink) =>
    batch(() => {
      const step = chapter && startOf(chapter);
      if (machine !== undefined) pick(machine);
      if (step !== undefined) playhead.select(step);
    });
  const isInRange = ({ chapter }: PictureLink) => !chapter || startOf(chapter) !== undefined;

  const show = () => {
    if (view.dragging.value) return;
    const all = (story.showsOverview.value && painter.use((stage) => stage.links())) || [];
    links = all.filter(isInRange);
    for (const surplus of buttons.splice(links.length)) {
      if (surplus.matches(":focus")) focusFallback.focus({ preventScroll: true });
      surplus.remove();
    }
    for (const [index, { frame, name, chapter }] of links.entries()) {
      buttons[index] ??= element.appendChild(button(undefined, () => links[index] && follow(links[index])));
      setAttributes(buttons[index], { class: chapter ? "target onward" : "target tab", "aria-label": name });
      placeOnCanvas(buttons[index], frame);
      setStyles(buttons[index], { "font-size": `${0.7 * frame[3]}px` });
    }
  };
  view.afterFirstFrame(() => {
    painter.onPainted.push(show);
    show();
  });
  return {
    element,
    keepInSight: (machine) => links.some(({ chapter }) => !chapter) && pick(machine),
  };
}
