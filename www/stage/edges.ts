/** Lays a handle element over each draggable edge of the picture. */

import { computed } from "@preact/signals-core";
import type { DragEdge } from "../../pkg/roundsmith.js";
import { LIMITS } from "../document.ts";
import type { Lifetime } from "../lifetime.ts";
import { h, setAttributes } from "../ui/dom.ts";
import { arrowKeys, coarsePointer, draggable } from "../ui/drag.ts";
import { allowsEdits } from "../view/settings.ts";
import type { View } from "../view/view.ts";
import { placeOnCanvas } from "./canvas.ts";
import { edgeName, editorOf, handleBoxes } from "./drag-edge.ts";
import type { DragHint } from "./drag-hint.ts";
import type { DragPreview } from "./drag-preview.ts";
import type { Painter } from "./painter.ts";

/** How far from an edge the pointer can start a drag, in pixels. */
const hitRadius = () => (coarsePointer.matches ? 14 : 7);

export function buildEdges(
  life: Lifetime,
  view: Pick<View, "story" | "editing" | "settings" | "afterFirstFrame">,
  painter: Painter,
  preview: DragPreview,
  hint: DragHint,
): HTMLElement {
  const { story, editing, settings } = view;
  const element = h("div", { class: "edges" });
  const handles: HTMLElement[] = [];
  let edges: readonly DragEdge[] = [];
  let renderedKey = "";
  let hasHint = false;
  const enabled = computed(() => allowsEdits(settings));

  const makeHandle = (index: number) => {
    const handle = h("div", { class: "edge" });
    const edge = () => edges[index] as DragEdge;
    const editor = () => editorOf(edge(), story.solved.value?.summary, editing);
    draggable(handle, element, () => {
      const edit = editor();
      return edit && preview.startDrag(edge(), edit, handle);
    });
    // Keep the focus on the stage, so that the arrow keys still step the story after a drag.
    handle.addEventListener("mousedown", (event) => {
      event.preventDefault();
      element.closest<HTMLElement>(".stage")?.focus({ preventScroll: true });
    });
    arrowKeys(handle, (notches) => editor()?.nudge(notches));
    return element.appendChild(handle);
  };

  const show = () => {
    // Skip updates during a drag: the dragged handle must not be replaced, and updating the others would be
    // too slow.
    if (editing.dragged.value !== undefined) return;
    const summary = story.solved.value?.summary;
    edges = (enabled.value && painter.use((stage) => stage.dragEdges())) || [];
    const names = edges.map((edge) => edgeName(edge, summary));
    const key = JSON.stringify([edges, names]);
    if (renderedKey === key) return;
    renderedKey = key;
    for (const surplus of handles.splice(edges.length)) surplus.remove();
    // A job can have many edges. Only its first is exposed to screen readers.
    const announced = new Set<number | undefined>();
    const boxes = handleBoxes(edges, hitRadius());
    for (const [index, edge] of edges.entries()) {
      handles[index] ??= makeHandle(index);
      const job = edge.of?.[0];
      const first = !announced.has(job) && !!announced.add(job);
      setAttributes(handles[index], {
        "data-job": job,
        "aria-orientation": edge.sideways ? "horizontal" : "vertical",
        "aria-hidden": !first && "true",
        role: "slider",
        tabindex: first && -1,
        "aria-label": `Edge of ${job === undefined ? "the cap" : "job"} ${names[index]} in the picture`,
        "aria-valuenow": edge.value,
        "aria-valuemin": 0,
        "aria-valuemax": LIMITS.largest,
      });
      placeOnCanvas(handles[index], boxes[index] ?? []);
    }
    if (hasHint) hint.update(edges);
  };
  painter.onPainted.push(show);
  life.watch([enabled], show);
  // The hint reads localStorage, whose first use blocks for some milliseconds.
  view.afterFirstFrame(() => {
    hasHint = true;
    hint.update(edges);
  });
  life.effect(() => element.classList.toggle("held", editing.dragged.value !== undefined));
  return element;
}
