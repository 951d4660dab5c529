/** A pen for drawing over the stage. Its strokes last until the page changes, or the pen is put away. */

import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import { h, setAttributes } from "../ui/dom.ts";
import { draggable, type Point } from "../ui/drag.ts";
import { svgElement } from "../ui/icons.ts";
import type { StoryState } from "../view/story-state.ts";

export function buildPen(life: Lifetime, isOn: ReadonlySignal<boolean>, story: StoryState): HTMLElement {
  // The strokes are in fractions of the stage, so that they stay in place when it is resized.
  const drawing = svgElement("svg", {
    viewBox: "0 0 1 1",
    preserveAspectRatio: "none",
    "aria-hidden": "true",
  });
  const element = h("div", { class: "pen" }, drawing);
  const place = ({ x, y }: Point) => `${x / element.offsetWidth} ${y / element.offsetHeight}`;
  draggable(element, element, (start) => {
    let points = `M${place(start)}l0 0`;
    const stroke = drawing.appendChild(svgElement("path", { d: points }));
    return {
      move(at) {
        points += `L${place(at)}`;
        setAttributes(stroke, { d: points });
      },
      end: (cancelled) => cancelled && stroke.remove(),
    };
  });
  life.watch([isOn, computed(() => `${story.step.value} ${story.detourId.value}`)], () => {
    element.hidden = !isOn.value;
    drawing.replaceChildren();
  });
  return element;
}
