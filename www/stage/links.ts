/** A button over each part of the picture that leads to a chapter or picks a machine. */

import { batch } from "@preact/signals-core";
import type { PictureLink } from "../../pkg/roundsmith.js";
import { button, h, setAttributes, setStyles } from "../ui/dom.ts";
import { findStep } from "../view/steps.ts";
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
  view: Pick<View, "story" | "playhead" | "settings" | "session" | "afterFirstFrame">,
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
  const follow = ({ chapter, machine }: PictureLink) =>
    batch(() => {
      if (machine !== undefined) pick(machine);
      if (chapter) playhead.goTo(chapter);
    });
  const isInRange = ({ chapter }: PictureLink) => {
    const step = chapter ? findStep(story.steps.value, chapter) : story.first.value;
    return step !== undefined && story.first.value <= step && step <= story.last.value;
  };

  const show = () => {
    if (view.session.dragging.value) return;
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
