/**
 * The panel that replaces the stage during an exercise: the question, the picture, the feedback and the
 * buttons.
 */

import type { ExerciseStage, MessageKind } from "../../pkg/roundsmith.js";
import { readSeed, SEED_RULE } from "../engine/seed.ts";
import { confirmAction } from "../ui/dialog.ts";
import { button, h, setAttributes, setText } from "../ui/dom.ts";
import { ignoreSecondClick } from "../ui/double-click.ts";
import { editInPlace } from "../ui/field.ts";
import type { Host } from "../ui/host.ts";
import { iconButton } from "../ui/icons.ts";
import type { Appearance } from "../view/appearance.ts";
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

function confirmModelAnswer(host: Host, { practice, settings }: View): void {
  const dialog = confirmAction(
    host,
    "Play the model answer?",
    "This problem will then not count as solved. Undo brings your own work back.",
    { label: "Play it", run: () => practice.change((exercise) => exercise.reveal()) },
    "Keep trying",
  );
  // Back, or a deck, can leave the problem while the question is open.
  const problem = () => `${settings.practice.value} ${settings.problem.value}`;
  const asked = problem();
  dialog.life.effect(() => problem() === asked || dialog.close());
}

/** Each button keeps its place and its meaning. Only the emphasis moves, to the one that comes next. */
function buildButtons(
  host: Host,
  view: View,
): Record<"element" | "action" | "check" | "nextMove", HTMLElement> {
  const { practice } = view;
  const changing = (work: (exercise: ExerciseStage) => void) => () => practice.change(work);
  const act = () => practice.status.value?.action?.[1] && practice.change((exercise) => exercise.act());
  const action = ignoreSecondClick(button("", act));
  const check = ignoreSecondClick(button("Check", () => practice.check()));
  const undo = button(
    "Undo",
    changing((exercise) => exercise.undo()),
  );
  const another = ignoreSecondClick(
    button("Another one", () => practice.nextProblem(), { class: "button another" }),
  );
  const nextMove = button(
    "Next move",
    changing((exercise) => exercise.playOn()),
    { class: "link" },
  );
  host.effect(() => {
    const {
      action: [label = "", canAct = false] = [],
      messageKind,
      playing,
      canUndo,
    } = practice.status.value ?? {};
    const isDone = messageKind === "right" || messageKind === "model";
    const next = isDone ? another : canAct ? action : check;
    for (const it of [action, check, another]) it.classList.toggle("primary", it === next && !playing);
    setText(action, label);
    setAttributes(action, { hidden: !label, "aria-disabled": !canAct && "true" });
    setAttributes(undo, { "aria-disabled": !canUndo && "true" });
    if (!playing && nextMove.matches(":focus")) host.root.focus({ preventScroll: true });
    nextMove.hidden = !playing;
  });
  const element = h(
    "div",
    { class: "row moves" },
    action,
    check,
    ignoreSecondClick(
      button(
        "Hint",
        changing((exercise) => exercise.hint()),
      ),
    ),
    undo,
    h(
      "div",
      { class: "row others" },
      button(
        "Start again",
        changing((exercise) => exercise.restart()),
        { class: "link" },
      ),
      button("Model answer", () => confirmModelAnswer(host, view), { class: "link" }),
      another,
    ),
  );
  return { element, action, check, nextMove };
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
  const buttons = buildButtons(host, view);
  const message = h(
    "div",
    { class: "message" },
    h("p", { role: "status" }, prefix, messageText),
    buttons.nextMove,
  );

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
  const controls = new Controls(host, practice, exerciseCanvas, () =>
    buttons.action.matches(".primary") ? buttons.action : buttons.check,
  );
  host.effect(() => {
    const [status, kind, seed] = [practice.status.value, settings.practice.value, settings.problem.value];
    if (!status || !kind) return;
    setText(title, status.title);
    setText(number, `no. ${seed}${solvedSeeds(kind).includes(seed) ? " ✓" : ""}`);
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
