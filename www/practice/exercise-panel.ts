/**
 * The panel that replaces the stage during an exercise: the question, the picture, the feedback and the
 * buttons.
 */

import { computed } from "@preact/signals-core";
import type { MessageKind } from "../../pkg/roundsmith.js";
import { readSeed, SEED_RULE } from "../engine/seed.ts";
import { openDialog } from "../ui/dialog.ts";
import { button, h, setAttributes, setText } from "../ui/dom.ts";
import { editInPlace } from "../ui/field.ts";
import type { Host } from "../ui/host.ts";
import { iconButton } from "../ui/icons.ts";
import type { Appearance } from "../view/appearance.ts";
import type { Practice } from "../view/practice.ts";
import type { View } from "../view/view.ts";
import { Controls } from "./controls.ts";
import { ExerciseCanvas } from "./exercise-canvas.ts";
import { solvedSeeds } from "./progress.ts";

/** A prefix for each kind of message, so that they do not differ by colour alone. */
const MESSAGE_PREFIXES: Record<MessageKind, string> = {
  plain: "",
  hint: "Hint. ",
  model: "Model answer. ",
  wrong: "Not yet. ",
  right: "Right. ",
};

function confirmModelAnswer(host: Host, practice: Practice): void {
  const play = () => {
    dialog.close();
    practice.change((exercise) => exercise.reveal());
  };
  const dialog = openDialog(
    host,
    "Play the model answer?",
    h("p", {}, "This attempt will then not count as solved. Undo brings your own work back."),
    h(
      "div",
      { class: "row" },
      button("Play it", play, { class: "button primary" }),
      button("Keep trying", () => dialog.close()),
    ),
  );
  dialog.body.parentElement?.classList.add("small");
}

function buildButtons(host: Host, practice: Practice): { element: HTMLElement; main: HTMLElement } {
  const { status } = practice;
  /** What the primary button does now. The button stays the same element, so that it keeps the focus. */
  const next = computed(() => {
    const { playing, action, messageKind } = status.value ?? {};
    if (playing) return { label: "Next move", run: () => practice.change((exercise) => exercise.playOn()) };
    if (messageKind === "right" || messageKind === "model")
      return { label: "Another one", run: () => practice.nextProblem() };
    if (action) return { label: action, run: () => practice.change((exercise) => exercise.act()) };
    return { label: "Check", run: () => practice.check() };
  });
  const main = button("", () => next.value.run(), { class: "button primary" });
  const undo = button("Undo", () => practice.change((exercise) => exercise.undo()));
  const another = button("Another one", () => practice.nextProblem(), { class: "link" });
  host.effect(() => {
    setText(main, next.value.label);
    setAttributes(undo, { "aria-disabled": !status.value?.canUndo && "true" });
    another.hidden = next.value.label === another.textContent;
  });
  const element = h(
    "div",
    { class: "row moves" },
    main,
    button("Hint", () => practice.change((exercise) => exercise.hint())),
    undo,
    h(
      "div",
      { class: "row others" },
      button("Start again", () => practice.change((exercise) => exercise.restart()), { class: "link" }),
      button("Model answer", () => confirmModelAnswer(host, practice), { class: "link" }),
      another,
    ),
  );
  return { element, main };
}

export function buildExercisePanel(
  host: Host,
  view: View,
  appearance: Appearance,
  stopPresenting: () => void,
): { element: HTMLElement; canvas: HTMLElement } {
  const { practice, settings, messages } = view;
  const [title, question] = [h("h2", { tabindex: -1 }), h("p", { class: "question" })];
  const [prefix, messageText] = [h("b"), h("span")];
  const message = h("p", { class: "message", role: "status" }, prefix, messageText);

  const choose = (text: string) => {
    const seed = readSeed(text);
    if (seed === undefined) messages.say(SEED_RULE);
    else settings.problem.value = seed;
    return seed !== undefined;
  };
  const field = () => ({ label: "Problem number", value: String(settings.problem.value) });
  const number = button("", () => editInPlace(host.root, number, field(), choose), {
    class: "link number",
    title: "Go to another problem by its number",
  });
  const close = iconButton("close", "Stop presenting", stopPresenting);

  const exerciseCanvas = new ExerciseCanvas(host, view, appearance);
  const buttons = buildButtons(host, practice);
  const controls = new Controls(host, practice, exerciseCanvas, buttons.main);
  host.effect(() => {
    const [status, kind, seed] = [practice.status.value, settings.practice.value, settings.problem.value];
    if (!status || !kind) return;
    setText(title, status.title);
    setText(number, `no. ${seed}${solvedSeeds.value[kind]?.includes(seed) ? " ✓" : ""}`);
    setText(question, status.question);
    setText(prefix, MESSAGE_PREFIXES[status.messageKind]);
    setText(messageText, status.message);
    setAttributes(message, { "data-mood": status.messageKind });
    setAttributes(exerciseCanvas.canvas, { "aria-label": status.description });
    close.hidden = settings.mode.value !== "present";
  });
  const element = h(
    "div",
    { class: "desk" },
    h("div", { class: "heading" }, title, number, close),
    question,
    h("div", { class: "easel" }, exerciseCanvas.canvas, controls.element),
    message,
    buttons.element,
  );
  return { element, canvas: exerciseCanvas.canvas };
}
