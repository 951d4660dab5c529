/** Choosing a range of steps. */

import { button, h } from "../ui/dom.ts";
import type { StoryState } from "../view/story-state.ts";

export interface RangePicker {
  readonly element: HTMLElement;
  /** A button that chooses every step. */
  readonly whole: HTMLElement;
  readonly first: number;
  readonly last: number;
  /** The ids of those two steps. */
  readonly ids: { from: string | undefined; to: string | undefined };
}

/** It opens on the section of the current step. */
export function buildRange(story: StoryState, changed: () => void): RangePicker {
  const steps = story.steps.value;
  const section = story.currentStep.value?.section;
  const list = (selected: number) => {
    const select = h("select");
    for (const name of new Set(steps.map((step) => step.section))) {
      const options = steps.flatMap(({ section, title }, index) =>
        section === name ? [h("option", { value: index }, `${index + 1}. ${title}`)] : [],
      );
      select.append(h("optgroup", { label: name }, ...options));
    }
    select.selectedIndex = selected;
    return select;
  };
  const from = list(steps.findIndex((step) => step.section === section));
  const to = list(steps.findLastIndex((step) => step.section === section));
  for (const [moved, other] of [
    [from, to],
    [to, from],
  ] as const) {
    moved.addEventListener("change", () => {
      if (from.selectedIndex > to.selectedIndex) other.selectedIndex = moved.selectedIndex;
      changed();
    });
  }
  const labelled = (label: string, select: HTMLElement) =>
    h("label", { class: "field" }, h("span", { class: "muted" }, label), select);
  const chooseAll = () => {
    [from.selectedIndex, to.selectedIndex] = [0, steps.length - 1];
    changed();
  };
  return {
    whole: button("Whole story", chooseAll, { class: "link" }),
    element: h("div", { class: "pair" }, labelled("From step", from), labelled("To step", to)),
    get first() {
      return Math.max(0, from.selectedIndex);
    },
    get last() {
      return Math.max(0, to.selectedIndex);
    },
    get ids() {
      return { from: steps[this.first]?.id, to: steps[this.last]?.id };
    },
  };
}
