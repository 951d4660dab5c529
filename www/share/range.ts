/** Choosing a range of steps. */

import { button, h } from "../ui/dom.ts";
import { OVERVIEW } from "../view/steps.ts";
import type { StoryState } from "../view/story-state.ts";

export interface RangePicker {
  readonly element: HTMLElement;
  /** A button that chooses every step. */
  readonly whole: HTMLElement;
  /** The indices of the first and the last step. An overview that is not among the steps stands at −1. */
  readonly first: number;
  readonly last: number;
  /** Their ids. */
  readonly ids: { from: string; to: string };
  /** The two as an export takes them. */
  readonly ends: { from: number | string; to: number | string };
}

/** It opens on the section of the current step, or on the overview. */
export function buildRange(story: StoryState, changed: () => void): RangePicker {
  const steps = story.steps.value;
  const section = story.currentStep.value?.section;
  const list = (selected: number) => {
    const select = h("select", {}, steps[0]?.id !== OVERVIEW && h("option", { value: -1 }, "Overview"));
    for (const name of new Set(steps.map((step) => step.section))) {
      const options = steps.flatMap(({ section, title }, index) =>
        section === name ? [h("option", { value: index }, `${index + 1}. ${title}`)] : [],
      );
      select.append(h("optgroup", { label: name }, ...options));
    }
    select.value = String(story.detourId.value === OVERVIEW ? -1 : selected);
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
    [from.value, to.value] = ["0", String(steps.length - 1)];
    changed();
  };
  return {
    whole: button("Whole story", chooseAll, { class: "link" }),
    element: h("div", { class: "pair" }, labelled("From step", from), labelled("To step", to)),
    get first() {
      return Number(from.value);
    },
    get last() {
      return Number(to.value);
    },
    get ids() {
      return { from: steps[this.first]?.id ?? OVERVIEW, to: steps[this.last]?.id ?? OVERVIEW };
    },
    get ends() {
      return { from: this.first < 0 ? OVERVIEW : this.first, to: this.last < 0 ? OVERVIEW : this.last };
    },
  };
}
