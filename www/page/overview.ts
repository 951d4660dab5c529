/** What goes with the overview: a key to the editor and, in place of the transport, the credit and the way on. */

import { button, fill, h, setText } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import { icon } from "../ui/icons.ts";
import type { View } from "../view/view.ts";

/** The story explains the editor in its first step. A visitor who starts on the overview has not seen that. */
export function buildEditorKey(host: Host, { story, editing }: Pick<View, "story" | "editing">): HTMLElement {
  const key = h(
    "p",
    { class: "muted page-only" },
    "Each bar is a job’s size. A tick says that the job may run on that machine.",
  );
  host.effect(() => {
    key.hidden =
      !story.showsOverview.value || !editing.document.machines || editing.showsSizesByMachine.value;
  });
  return key;
}

/** `focusFallback` takes the focus when the button goes. */
export function buildOverviewBar(
  host: Host,
  { story, playhead }: Pick<View, "story" | "playhead">,
  focusFallback: HTMLElement,
): HTMLElement[] {
  // The transport takes the button's place, so the second click of a double click would press something else.
  const dropSecondClick = (event: MouseEvent) => event.detail > 1 && event.stopPropagation();
  const goOn = () => {
    focusFallback.focus({ preventScroll: true });
    playhead.stepBy(1);
    host.root.addEventListener("click", dropSecondClick, { capture: true, once: true });
  };
  const wayOn = button("", goOn, { class: "button primary way-on" });
  const credit = h("p", { class: "credit muted" });
  host.effect(() => {
    const { showsOverview, shownPage, detour, step, first, last } = story;
    host.root.classList.toggle("overview", showsOverview.value);
    credit.hidden = !showsOverview.value;
    wayOn.hidden = !showsOverview.value || (!detour.value && step.value === last.value);
    if (showsOverview.value) setText(credit, shownPage.value?.note ?? "");
    const label = step.value > first.value ? "Continue" : "Step by step";
    if (wayOn.textContent !== label) fill(wayOn, label, icon("next"));
  });
  return [credit, wayOn];
}
