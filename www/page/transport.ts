/** Previous, play and next, the scrubber, and the buttons beside it. */

import { button, fill, h, setAttributes, setText } from "../ui/dom.ts";
import { ignoreSecondClick } from "../ui/double-click.ts";
import type { Host } from "../ui/host.ts";
import { icon, iconButton } from "../ui/icons.ts";
import type { Motion } from "../view/motion.ts";
import { showsEditor, toggle, toggleEditor } from "../view/settings.ts";
import type { CommandContext } from "./commands.ts";
import { toggleDrawer } from "./drawer.ts";
import { buildScrubber } from "./scrubber.ts";

const SPEEDS = [0.5, 1, 1.5, 2, 4] as const;
/** How long a slide's buttons stay after the pointer stops. */
const BUTTONS_VISIBLE_MS = 2500;

export function buildTransport(
  host: Host,
  { story, playhead, settings, presenter, drawer, panel }: CommandContext,
  motion: Motion,
  besideNext: HTMLElement,
): HTMLElement {
  const { root } = host;
  const previous = iconButton("previous", "Previous step", () => playhead.stepBy(-1), "round");
  const next = iconButton("next", "Next step", () => playhead.stepBy(1), "round");
  const play = iconButton("play", "Play", () => playhead.togglePlay(), "round primary");
  const faster = () => {
    settings.speed.value = SPEEDS.find((speed) => speed > settings.speed.value) ?? SPEEDS[0];
  };
  const speed = button("", faster, { class: "icon speed page-only", title: "Speed" });
  const switchButton = (label: string, title: string, run: () => void) => {
    const element = button(h("i"), run, { class: "switch page-only", role: "switch", title });
    element.append(label);
    return element;
  };
  const reasons = switchButton("Reasons", "Weave every “Why?” into the story", () => toggle(settings.why));
  const quiz = switchButton("Quiz", "Stop to ask what will happen, before it is shown", () =>
    toggle(settings.quiz),
  );
  const algorithm = iconButton(
    "code",
    "Algorithm 1",
    () => toggleDrawer(drawer, "algorithm"),
    "icon page-only",
  );
  const numbers = iconButton(
    "table",
    "The picture’s numbers",
    () => toggleDrawer(drawer, "numbers"),
    "icon page-only",
  );
  const overview = iconButton("overview", "Overview", () => playhead.toggleOverview(), "icon slide-only");
  const editor = iconButton("bars", "Editor", () => toggleEditor(settings), "icon slide-only show-editor");
  const expand = iconButton("expand", "Full screen", () => presenter.toggleFullScreen(), "icon slide-only");
  const pen = iconButton("pen", "Pen", () => toggle(presenter.hasPen));
  const blank = iconButton("blank", "Blank screen", () => toggle(presenter.isBlank));
  const speaker = iconButton("speaker", "Speaker’s window", () => void presenter.openSpeakerWindow());
  const add = ignoreSecondClick(
    iconButton("addPage", "Add to my talk", () => panel.addPage(), "icon page-only add-page"),
  );
  const counter = button("", () => panel.toggle(), { class: "counter", title: "Contents" });
  const leave = iconButton("close", "Stop presenting", () => presenter.stop());

  host.effect(() => {
    const [name, label] = playhead.playing.value
      ? (["pause", "Pause"] as const)
      : (["play", "Play"] as const);
    fill(play, icon(name));
    setAttributes(play, { "aria-label": label, title: label });
  });
  host.effect(() => {
    const [step, detourId] = [story.step.value, story.detourId.value];
    const isOnReason = detourId && !story.showsOverview.value;
    setAttributes(previous, { "aria-disabled": !isOnReason && step <= story.first.value && "true" });
    setAttributes(next, { "aria-disabled": !detourId && step >= story.last.value && "true" });
  });
  host.effect(() => {
    setAttributes(reasons, { "aria-checked": String(settings.why.value) });
    setAttributes(quiz, { "aria-checked": String(settings.quiz.value) });
    setText(speed, `${settings.speed.value}×`);
    setAttributes(speed, { "aria-label": `Speed: ${settings.speed.value}×` });
    setAttributes(algorithm, { "aria-pressed": String(drawer.value === "algorithm") });
    setAttributes(numbers, { "aria-pressed": String(drawer.value === "numbers") });
    setAttributes(editor, { "aria-pressed": String(showsEditor(settings)) });
    setAttributes(overview, { "aria-pressed": String(story.showsOverview.value) });
    setAttributes(pen, { "aria-pressed": String(presenter.hasPen.value) });
    setAttributes(blank, { "aria-pressed": String(presenter.isBlank.value) });
    reasons.hidden = quiz.hidden = !!story.talk.value;
    leave.hidden = pen.hidden = speaker.hidden = settings.mode.value !== "present";
    blank.hidden = !presenter.isOn.value;
    expand.hidden = !leave.hidden && presenter.isFullScreen.value;
  });
  host.effect(() => {
    const { step, first, last, list } = story;
    const count = list.value.isComplete ? last.value - first.value + 1 : "…";
    setText(counter, `${step.value - first.value + 1} of ${count}`);
    counter.hidden = list.value.steps.length === 0 || count === 1;
  });

  let hideTimer = 0;
  const showButtons = () => {
    if (settings.mode.value === "page") return;
    root.classList.add("awake");
    clearTimeout(hideTimer);
    hideTimer = window.setTimeout(() => root.classList.remove("awake"), BUTTONS_VISIBLE_MS);
  };
  root.addEventListener("pointermove", showButtons);
  root.addEventListener("pointerdown", showButtons);

  const steps = h("div", { class: "steps" }, previous, play, next, besideNext);
  const extras = h(
    "div",
    { class: "extras" },
    reasons,
    quiz,
    speed,
    algorithm,
    numbers,
    add,
    overview,
    editor,
    pen,
    blank,
    speaker,
    expand,
    leave,
  );
  return h(
    "div",
    { class: "transport" },
    h("div", { class: "buttons" }, steps, extras),
    buildScrubber(host, story, motion, playhead),
    counter,
  );
}
