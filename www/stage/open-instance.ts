/** The button on the map of h that opens the real instance that is nearest to the ring. */

import { batch } from "@preact/signals-core";
import { button, setAttributes, setStyles, setText } from "../ui/dom.ts";
import { showsEditor } from "../view/settings.ts";
import type { View } from "../view/view.ts";
import { placeOnCanvas } from "./canvas.ts";
import type { Painter } from "./painter.ts";

type Deps = Pick<View, "story" | "settings" | "editing">;

/** `focusFallback` takes the focus when the button goes. */
export function buildOpenInstance(view: Deps, painter: Painter, focusFallback: HTMLElement): HTMLElement {
  const { story, settings } = view;
  const element = button(undefined, () => openNearest(view, painter), {
    class: "button primary open-instance",
  });
  element.hidden = true;
  painter.onPainted.push(() => {
    // A slide without an editor has no way back to its own instance.
    const isOffered =
      story.shownPage.value?.action === "drag" && (settings.mode.value === "page" || showsEditor(settings));
    const link = isOffered
      ? painter.use((stage) => stage.links())?.find(({ opensInstance }) => opensInstance)
      : undefined;
    if (!link && element.matches(":focus")) focusFallback.focus({ preventScroll: true });
    setAttributes(element, { hidden: !link });
    if (!link) return;
    setText(element, link.name);
    placeOnCanvas(element, link.frame);
    setStyles(element, { "font-size": `${0.45 * link.frame[3]}px` });
  });
  return element;
}

/** Stays on the page, with the ring where it is. */
function openNearest({ story, settings, editing }: Deps, painter: Painter): void {
  const ring = painter.use((stage) => stage.handle());
  if (!ring) return;
  const point: [number, number] = [Number(ring.t.toFixed(4)), Number(ring.r.toFixed(4))];
  const text = painter.usePage(story.shownPage.value, (stage, page) => stage.linkedDocument(page, ...point));
  // After a second click, the first one's instance is still being solved.
  if (text === undefined || JSON.stringify(JSON.parse(text)) === JSON.stringify(editing.document)) return;
  const choice = settings.solution;
  batch(() => {
    editing.open({ document: JSON.parse(text) }, { keepStep: true });
    // The loss is forced only if all machines get equal shares, which a vertex does not give them.
    if (choice.value === "vertex") choice.value = "auto";
    settings.point.value = point;
  });
}
