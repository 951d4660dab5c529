/** A handle on each edge of the picture that can be dragged. */

import { computed } from "@preact/signals-core";
import type { DragEdge } from "../../pkg/roundsmith.js";
import { LIMITS } from "../document.ts";
import type { Lifetime } from "../lifetime.ts";
import { h, setAttributes } from "../ui/dom.ts";
import { arrowKeys, draggable } from "../ui/drag.ts";
import type { View } from "../view/view.ts";
import { placeOnCanvas } from "./canvas.ts";
import { bands, editorOf, grabName } from "./grabs.ts";
import type { Hand } from "./hand.ts";
import type { Hint } from "./hint.ts";
import type { Painter } from "./painter.ts";

const coarse = matchMedia("(pointer: coarse)");

/** How far from an edge it can be taken, in pixels. */
const reach = () => (coarse.matches ? 14 : 7);

export function buildEdges(
  life: Lifetime,
  { story, editing, settings }: Pick<View, "story" | "editing" | "settings">,
  painter: Painter,
  hand: Hand,
  hint: Hint,
): HTMLElement {
  const element = h("div", { class: "edges" });
  const handles: HTMLElement[] = [];
  let grabs: readonly DragEdge[] = [];
  let placed = "";
  // A slide without its editor is one whose sizes are not to be dragged.
  const offered = computed(() => settings.mode.value === "page" || settings.editor.value);

  const makeHandle = (index: number) => {
    const handle = h("div", { class: "edge" });
    const grab = () => grabs[index] as DragEdge;
    const editor = () => editorOf(grab(), story.solved.value?.summary, editing.document);
    draggable(handle, element, () => {
      const edit = editor();
      return edit && hand.take(grab(), edit, handle);
    });
    // The arrow keys go on stepping the story after a drag.
    handle.addEventListener("mousedown", (event) => {
      event.preventDefault();
      element.closest<HTMLElement>(".stage")?.focus({ preventScroll: true });
    });
    arrowKeys(handle, (notches) => {
      const next = editor()?.nudged(notches);
      if (next) editing.edit(next);
    });
    return element.appendChild(handle);
  };

  const show = () => {
    // The handle in hand must stay, and a drag has no time to spare for the others.
    if (editing.dragged.value !== undefined) return;
    const summary = story.solved.value?.summary;
    grabs = (offered.value && painter.use((stage) => stage.dragEdges())) || [];
    const names = grabs.map((grab) => grabName(grab, summary));
    const wanted = JSON.stringify([grabs, names]);
    if (placed === wanted) return;
    placed = wanted;
    for (const surplus of handles.splice(grabs.length)) surplus.remove();
    // A job has many pieces, and screen readers are told of one.
    const told = new Set<number | undefined>();
    const boxes = bands(grabs, reach());
    for (const [index, grab] of grabs.entries()) {
      handles[index] ??= makeHandle(index);
      const job = grab.of?.[0];
      const first = !told.has(job) && !!told.add(job);
      setAttributes(handles[index], {
        "data-job": job,
        "aria-orientation": grab.sideways ? "horizontal" : "vertical",
        "aria-hidden": !first && "true",
        role: "slider",
        tabindex: first && -1,
        "aria-label": `Edge of ${job === undefined ? "the cap" : "job"} ${names[index]} in the picture`,
        "aria-valuenow": grab.value,
        "aria-valuemin": 0,
        "aria-valuemax": LIMITS.largest,
      });
      placeOnCanvas(handles[index], boxes[index] ?? []);
    }
    hint.offer(grabs);
  };
  painter.onPainted.push(show);
  life.watch([offered], show);
  life.effect(() => element.classList.toggle("held", editing.dragged.value !== undefined));
  return element;
}
