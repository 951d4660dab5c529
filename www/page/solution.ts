/** The panel that chooses which LP solution is rounded, and says whether it is proved optimal. */

import type { Signal } from "@preact/signals-core";
import type { Choice } from "../../pkg/roundsmith.js";
import { withoutSolution } from "../editor/edits.ts";
import type { Lifetime } from "../lifetime.ts";
import { isInterim, type SolvedLesson } from "../session/query.ts";
import { choices } from "../ui/choices.ts";
import { button, h, setAttributes, setText } from "../ui/dom.ts";
import type { Editing } from "../view/editing.ts";
import type { StoryState } from "../view/story-state.ts";

const ORIGIN_TEXTS = {
  vertex: "Showing a vertex: a basic optimal solution.",
  spread: "Showing the spread: an average of optimal solutions.",
  given: "Rounding the document’s own LP solution, which need not be optimal.",
  derived: "Rounding the cheapest mix with the given shares, which need not be optimal.",
};

const BOUNDED_TEXTS = {
  interim: "Looking for the exact optimum…",
  last: "The exact optimum is out of reach.",
};

const MIX_TEXTS = {
  interim: "Looking for the cheapest mix with the given shares…",
  last: "The cheapest mix with the given shares is out of reach.",
};

/** What is on show and, if anything is proved about it, the claim and its tooltip. */
function wording(solved: SolvedLesson): { shown: string; proved?: string; title?: string } {
  const { gap, summary } = solved;
  const stage = isInterim(solved) ? "interim" : "last";
  if (solved.source.document.marginals) {
    if (!gap || gap.isZero) return { shown: ORIGIN_TEXTS.derived };
    return {
      shown: MIX_TEXTS[stage],
      proved: `✓ Proved within ${gap.percent} of the cheapest mix with these shares`,
      title: `No mix with these shares costs less than ${gap.bound.exact}. The LP’s optimum may be lower.`,
    };
  }
  if (gap) {
    return {
      shown: BOUNDED_TEXTS[stage],
      proved: `✓ LP proved within ${gap.percent} of its optimum`,
      title: `No LP solution costs less than ${gap.bound.exact}.`,
    };
  }
  const shown = summary.allIntegral ? "Showing the only optimal solution." : ORIGIN_TEXTS[summary.origin];
  return summary.origin === "given"
    ? { shown }
    : { shown, proved: "✓ LP optimum proved in exact arithmetic" };
}

export function buildSolution(
  life: Lifetime,
  editing: Editing,
  solution: Signal<Choice>,
  story: Pick<StoryState, "solved" | "steps" | "step">,
): HTMLElement {
  const options: { value: Choice; label: string; title: string }[] = [
    { value: "auto", label: "Auto", title: "The vertex if it is fractional, else the spread" },
    { value: "vertex", label: "Vertex", title: "A basic optimal solution" },
    { value: "spread", label: "Spread", title: "An average of optimal solutions" },
  ];
  const choice = choices("LP solution", options, (chosen) => {
    solution.value = chosen;
  });
  const row = h("div", { class: "heading" }, h("h2", {}, "LP solution"), choice.element);
  const shown = h("p", { class: "muted" });
  const proved = h("p", { class: "proved" });
  const solve = () => editing.edit(withoutSolution(editing.document));
  const instead = button("Solve the LP instead", solve, { class: "link" });
  const section = h("section", { class: "solution page-only" }, row, shown, proved, instead);

  life.effect(() => {
    const solved = story.solved.value;
    section.hidden = !solved || solved.summary.oneMachine;
    const origin = solved?.summary.origin ?? "vertex";
    // The choice means nothing to a reader who has not met the LP yet. An example's own steps open with it.
    const seen = story.steps.value.slice(0, story.step.value + 1);
    const isEarly =
      solution.value === "auto" && seen.every(({ section }) => /^(Overview|Problem)$/.test(section));
    row.hidden = origin === "given" || isEarly;
    shown.hidden = isEarly && origin !== "given" && !solved?.gap;
    instead.hidden = origin !== "given";
    choice.mark(solution.value);
    const words = solved && wording(solved);
    proved.hidden = !words?.proved;
    setText(shown, words?.shown ?? "");
    setText(proved, words?.proved ?? "");
    setAttributes(proved, { title: words?.title });
  });
  return section;
}
