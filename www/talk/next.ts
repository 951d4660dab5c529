/** The ways on, which are offered on the last step of a story or a built-in talk. */

import { exampleSource } from "../session/source.ts";
import { button, fill, h, type UserAction } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import type { View } from "../view/view.ts";
import { BUILT_IN_TALKS, talkFromParam } from "./talk.ts";

const EXAMPLES = [
  ["tight", "Is 1.21 tight?"],
  ["gap", "The LP’s gap"],
] as const;

function offers(view: View): UserAction[] {
  const { story, editing, practice } = view;
  const talk = story.talk.value;
  // After a story, the talk that has the paper's other results.
  const longer = talk
    ? BUILT_IN_TALKS[BUILT_IN_TALKS.findIndex(({ name }) => name === talk.name) + 1]
    : BUILT_IN_TALKS.at(-1);
  const examples = EXAMPLES.filter(([id]) => talk || id !== editing.source.value.example);
  return [
    ...(talk && longer
      ? [{ label: `${longer.label}: ${longer.length}`, run: () => view.play(talkFromParam(longer.name)) }]
      : []),
    ...examples.map(([id, label]) => ({ label, run: () => editing.open(exampleSource(id)) })),
    ...(!talk && longer
      ? [{ label: `${longer.label}: ${longer.length}`, run: () => view.play(talkFromParam(longer.name)) }]
      : []),
    ...(view.settings.mode.value === "page" ? [{ label: "Practice", run: () => practice.open() }] : []),
  ];
}

/** `focusFallback` takes the focus when the buttons go. */
export function buildWaysOn(host: Host, view: View, focusFallback: HTMLElement): HTMLElement {
  const { story, settings, deckScale } = view;
  const element = h("div", { class: "ways-on", role: "group", "aria-label": "Where to go next" });
  let shown = "";
  host.effect(() => {
    const [talk, mode] = [story.talk.value, settings.mode.value];
    const isAtEnd =
      story.list.value.isComplete &&
      story.step.value === story.steps.value.length - 1 &&
      !story.detourId.value;
    // A slide of a story leads on to its deck, and an author's talk ends as the author wrote it.
    const isOffered = talk ? !!talk.name && deckScale.value === undefined : mode === "page";
    const actions = isAtEnd && isOffered ? offers(view) : [];
    const key = actions.map(({ label }) => label).join();
    element.hidden = actions.length === 0;
    if (key === shown) return;
    shown = key;
    if (element.matches(":focus-within")) focusFallback.focus({ preventScroll: true });
    fill(
      element,
      !talk && h("span", { class: "muted" }, "Next:"),
      ...actions.map(({ label, run }) => button(label, run)),
    );
  });
  return element;
}
