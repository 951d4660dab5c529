/** Suggestions of where to go next, offered on the last step of a story or a built-in talk. */

import { exampleSource } from "../session/source.ts";
import { button, fill, h, type UserAction } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import { menuButton } from "../ui/menu.ts";
import type { View } from "../view/view.ts";
import { BUILT_IN_TALKS, talkFromParam } from "./talk.ts";

const EXAMPLES = [
  ["tight", "Is 1.21 tight?"],
  ["gap", "The LP’s gap"],
] as const;

function offers(view: View): UserAction[] {
  const { story, editing, practice, settings } = view;
  const talk = story.talk.value;
  // A talk leads to the next longer one. A story leads to the longest, which has the paper's other results.
  const at = talk ? BUILT_IN_TALKS.findIndex(({ name }) => name === talk.name) + 1 : -1;
  const longer = BUILT_IN_TALKS.at(at);
  const examples = EXAMPLES.filter(([id]) => talk || id !== editing.source.value.example);
  return [
    ...examples.map(([id, label]) => ({ label, run: () => editing.open(exampleSource(id)) })),
    longer
      ? { label: `${longer.label}: ${longer.length}`, run: () => view.play(talkFromParam(longer.name)) }
      : [],
    settings.mode.value === "page" ? { label: "Practice", run: () => practice.open() } : [],
  ].flat();
}

/** A row of buttons, and a menu for small windows. `focusFallback` takes the focus when they go. */
export function buildWhereNext(
  host: Host,
  view: View,
  focusFallback: HTMLElement,
): { row: HTMLElement; menu: HTMLElement } {
  const { story, settings, deckScale } = view;
  const row = h("div", { class: "where-next-row", role: "group", "aria-label": "Where to go next" });
  const menu = menuButton(host.root, ["Where next?"], () => offers(view), { class: "button where-next" });
  let shown = "";
  host.effect(() => {
    const [talk, list] = [story.talk.value, story.list.value];
    const isAtEnd = list.isComplete && story.step.value === list.steps.length - 1 && !story.detourId.value;
    // A slide of a story leads on to its deck, and an author's talk ends as the author wrote it.
    const isOffered = talk ? !!talk.name && deckScale.value === undefined : settings.mode.value === "page";
    const actions = isAtEnd && isOffered ? offers(view) : [];
    const key = actions.map(({ label }) => label).join();
    if (key !== shown && [row, menu].some((part) => part.matches(":focus-within")))
      focusFallback.focus({ preventScroll: true });
    row.hidden = menu.hidden = actions.length === 0;
    if (key === shown) return;
    shown = key;
    fill(
      row,
      !talk && h("span", { class: "muted" }, "Next:"),
      ...actions.map(({ label, run }) => button(label, run)),
    );
  });
  return { row, menu };
}
