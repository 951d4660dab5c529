/** The column of the speaker's window: a clock, the next step and the notes. */

import { computed } from "@preact/signals-core";
import { LazyWasmObject, resetWasm } from "../engine/objects.ts";
import { PageLoader } from "../engine/page-loader.ts";
import { SLIDE, slideView } from "../export/view.ts";
import { contextFor } from "../stage/canvas.ts";
import { button, fill, h, setAttributes, setText } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import type { Appearance } from "../view/appearance.ts";
import type { View } from "../view/view.ts";
import type { Presenter } from "./presenter.ts";
import styles from "./speaker.css";

const PREVIEW_ZOOM = 0.75;

/** The time since the talk began. It is kept in the history entry, so that it runs on after a reload. */
function buildClock(host: Host): HTMLElement {
  let start: number = history.state?.roundsmithStart ?? Date.now();
  const [elapsed, time] = [
    h("b", { role: "timer", "aria-label": "Time so far" }),
    h("span", { class: "muted" }),
  ];
  const tick = () => {
    const seconds = Math.floor((Date.now() - start) / 1000);
    setText(elapsed, `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`);
    setText(time, new Date().toLocaleTimeString([], { hour: "2-digit", minute: "2-digit" }));
  };
  const restart = (at: number) => {
    start = at;
    tick();
    try {
      history.replaceState({ ...history.state, roundsmithStart: start }, "");
    } catch {
      // Without a history entry, a reload restarts the clock.
    }
  };
  restart(start);
  const timer = setInterval(tick, 500);
  host.onEnd(() => clearInterval(timer));
  return h(
    "div",
    { class: "clock" },
    elapsed,
    button("Restart", () => restart(Date.now()), { class: "link" }),
    time,
  );
}

export function buildSpeakerPanel(
  host: Host,
  view: View,
  { dark }: Appearance,
  presenter: Presenter,
): HTMLElement {
  host.addStyles(styles);
  const { story, dragging } = view;
  const next = computed(() => {
    const [detour, step] = [story.detour.value, story.step.value];
    if (detour) return detour.next ?? story.currentStep.value;
    return step < story.last.value ? story.steps.value[step + 1] : undefined;
  });
  const [preview, heading] = [h("canvas", { role: "img" }), h("h2", { class: "clipped" })];
  const pages = new LazyWasmObject(() => new PageLoader());
  host.onEnd(() => pages.free());
  host.watch([next, dark, dragging], () => {
    const page = next.value;
    if (dragging.value) return;
    setText(heading, page ? `Next: ${page.title}` : "This is the last step");
    setAttributes(preview, { "aria-label": "The next step", hidden: !page });
    const context = contextFor(preview, { ...SLIDE, zoom: PREVIEW_ZOOM });
    try {
      if (page && context)
        pages.get().stage.paint(context, pages.get().frame(page), slideView(dark.value), 1);
    } catch {
      // The stage reports the fault if that step is reached.
      resetWasm();
    }
  });

  const notes = h("div", { class: "notes", tabindex: 0, role: "region", "aria-label": "Notes" });
  host.effect(() => {
    const page = story.shownPage.value;
    const own = story.detour.value ? undefined : story.scene.value.given.notes;
    const answer =
      story.question.value && next.value && `The answer: ${next.value.title}. ${next.value.caption}`;
    const asides = [
      answer,
      page?.words?.caption !== undefined && page.note,
      story.whyDetour.value?.why?.replace(/^/, "Why? answers: "),
    ];
    const paragraphs = [
      ...(own?.split("\n") ?? []).map((text) => h("p", {}, text)),
      ...asides.flatMap((text) => (text ? h("p", { class: "muted" }, text) : [])),
    ];
    fill(
      notes,
      ...paragraphs,
      paragraphs.length === 0 && h("p", { class: "muted" }, "This step has no notes."),
    );
  });
  const status = h("p", { class: "error", role: "status" });
  host.effect(() => setText(status, presenter.other.value ? "" : "Not connected to a hall’s window."));
  return h(
    "aside",
    { class: "speaker-panel", "aria-label": "For the speaker" },
    buildClock(host),
    status,
    heading,
    preview,
    notes,
  );
}
