/** Choosing a range of steps. */

import { computed } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import type { Anchor } from "../talk/step-list.ts";
import { OVERVIEW, type RangeSide } from "../talk/step-names.ts";
import { button, fill, h } from "../ui/dom.ts";
import type { StoryState } from "../view/story-state.ts";

export interface RangePicker {
  readonly element: HTMLElement;
  /** A button that chooses every step. */
  readonly whole: HTMLElement;
  /** The number of steps, with the answer to a closing question. */
  readonly count: number;
  readonly names: { from: string; to: string };
}

/**
 * It opens on the whole of a talk or, in a story, on the current step's section or the overview. It holds names, so it
 * keeps the choice if a new result changes the steps while it is open.
 */
export function buildRange(life: Lifetime, story: StoryState, changed: () => void): RangePicker {
  const [from, to] = [h("select"), h("select")];
  const ends = () => [Number(from.value), Number(to.value)] as const;
  let anchors: Record<RangeSide, Anchor>;

  const choose = (first: number, last: number) => {
    const list = story.list.value;
    const names = list.namesOf(first, last);
    anchors = { first: [names.from, ...list.anchorAt(first)], last: [names.to, ...list.anchorAt(last)] };
  };
  const show = () => {
    const list = story.list.value;
    for (const [select, side] of [
      [from, "first"],
      [to, "last"],
    ] as const) {
      const groups = list.sections().map(({ name, first, last }) => {
        const options = list.steps
          .slice(first, last + 1)
          .map(({ title }, at) => h("option", { value: first + at }, `${first + at + 1}. ${title}`));
        return h("optgroup", { label: name }, ...options);
      });
      // An overview that is not among the steps stands at −1.
      const lacksOverview = !list.isTalk && list.steps[0]?.id !== OVERVIEW;
      fill(select, lacksOverview && h("option", { value: -1 }, "Overview"), ...groups);
      select.value = String(list.resolve(anchors[side], side) ?? (lacksOverview ? -1 : 0));
    }
    if (from.selectedIndex > to.selectedIndex) to.selectedIndex = from.selectedIndex;
  };

  const { first = 0, last = 0 } = story.list.value.sectionAt(story.step.value) ?? {};
  if (story.talk.value) choose(story.first.value, story.last.value);
  else if (story.detourId.value === OVERVIEW) choose(-1, -1);
  else choose(first, last);
  for (const [moved, other] of [
    [from, to],
    [to, from],
  ] as const) {
    moved.addEventListener("change", () => {
      if (from.selectedIndex > to.selectedIndex) other.selectedIndex = moved.selectedIndex;
      choose(...ends());
      changed();
    });
  }
  life.watch([computed(() => story.steps.value.map(({ title }) => title).join())], () => {
    show();
    queueMicrotask(changed);
  });

  const labelled = (label: string, select: HTMLElement) =>
    h("label", { class: "field" }, h("span", { class: "muted" }, label), select);
  const whole = () => {
    choose(0, story.steps.value.length - 1);
    show();
    changed();
  };
  return {
    whole: button(story.talk.value ? "Whole talk" : "Whole story", whole, { class: "link" }),
    element: h("div", { class: "pair" }, labelled("From step", from), labelled("To step", to)),
    get count() {
      return story.list.value.withAnswer(ends()[1]) - ends()[0] + 1;
    },
    get names() {
      const list = story.list.value;
      const nameOf = (side: RangeSide) =>
        anchors[side].find((name) => name === OVERVIEW || list.find(name, side) !== undefined);
      return { from: String(nameOf("first")), to: String(nameOf("last")) };
    },
  };
}
