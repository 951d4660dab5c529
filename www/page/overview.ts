/** What goes with the overview: a key to the editor and, in place of the transport, the credit and the buttons that go on. */

import { batch } from "@preact/signals-core";
import { isExample } from "../session/source.ts";
import { talkFromParam } from "../talk/talk.ts";
import { button, fill, h } from "../ui/dom.ts";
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
export function buildOverviewBar(host: Host, view: View, focusFallback: HTMLElement): HTMLElement[] {
  const { story, playhead, editing } = view;
  const leaving = (go: () => void) => () => {
    focusFallback.focus({ preventScroll: true });
    go();
  };
  const playGist = () =>
    batch(() => {
      const source = editing.source.value;
      view.play(talkFromParam("gist"));
      // What the reader has dragged stays, if the talk is on the same example.
      if (source.example === editing.source.value.example && !isExample(source))
        editing.open(source, { keepStep: true });
    });
  const gist = button("The gist", leaving(playGist), { class: "button primary way-on" });
  gist.append(h("span", { class: "length" }, ", in 3 minutes"), icon("next"));
  const wayOn = button(
    "",
    leaving(() => playhead.stepBy(1)),
  );
  const credit = h("p", { class: "credit muted" });
  host.effect(() => {
    const { showsOverview, shownPage, detour, step, first, last } = story;
    host.root.classList.toggle("overview", showsOverview.value);
    host.root.classList.toggle("talk-step", !!story.talk.value && !detour.value);
    credit.hidden = !showsOverview.value;
    wayOn.hidden = !showsOverview.value || (!detour.value && step.value === last.value);
    if (showsOverview.value) {
      // A phone has room only for the authors.
      const [source, authors] = (shownPage.value?.note ?? "").split(/(?<= of )/);
      fill(credit, h("span", { class: "source" }, source), authors);
    }
    const isUnderWay = step.value > first.value || !!story.talk.value;
    const label = isUnderWay ? "Continue" : "Step by step";
    gist.hidden = wayOn.hidden || isUnderWay;
    wayOn.className = `button way-on ${isUnderWay ? "primary" : "quiet"}`;
    if (wayOn.textContent !== label) fill(wayOn, label, isUnderWay && icon("next"));
  });
  return [credit, wayOn, gist];
}
