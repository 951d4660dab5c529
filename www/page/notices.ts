/** The toasts over the stage: the progress of a long solve, a failed solve, messages, and files being saved. */

import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { Progress } from "../../pkg/roundsmith.js";
import { setCap, withoutSolution } from "../editor/edits.ts";
import { parseTypedNumber } from "../editor/sizes.ts";
import type { Failure } from "../engine/failure.ts";
import type { Lifetime } from "../lifetime.ts";
import type { SolvedLesson } from "../session/query.ts";
import { DEFAULT_EXAMPLE, exampleSource } from "../session/source.ts";
import { button, clamp, fill, h, setStyles, setText } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import { dismissButton } from "../ui/icons.ts";
import type { Editing } from "../view/editing.ts";
import type { Messages } from "../view/messages.ts";
import { inPageWords } from "../view/page-words.ts";

interface SolveStatus {
  readonly result: ReadonlySignal<SolvedLesson | undefined>;
  readonly progress: ReadonlySignal<Progress | undefined>;
  readonly failure: ReadonlySignal<Failure | undefined>;
  cancel(): void;
  retry(): void;
}

/** The editor counts as in sight once this many pixels of it show. */
const EDITOR_IN_SIGHT = 100;

const link = (label: string, run: () => void) => button(label, run, { class: "link" });

function buildProgress(life: Lifetime, status: SolveStatus): HTMLElement {
  const phase = h("span");
  const bar = h("progress", { max: 1, "aria-label": "Solving" });
  const toast = h("div", { class: "toast" }, phase, bar, link("Cancel", status.cancel));
  life.effect(() => {
    const progress = status.progress.value;
    toast.hidden = !progress;
    setText(phase, progress?.phase ?? "");
    if (progress?.fraction) bar.value = progress.fraction;
    else bar.removeAttribute("value");
  });
  return toast;
}

/** The ways out of a failure that the makespan cap has caused. The engine's message names a cap that is feasible. */
function capRemedies({ message }: Failure, editing: Editing): HTMLElement[] {
  const doc = editing.document;
  if (!message.includes("makespanCap")) return [];
  const cap = /(?:least feasible cap is|A cap of) ([\d./]*\d)/.exec(message)?.[1];
  return [
    cap && link(`Raise the cap to ${cap}`, () => editing.edit(setCap(doc, parseTypedNumber(cap)))),
    link("Remove the cap", () => editing.edit(setCap(doc, undefined))),
    doc.marginals && link("Solve the LP instead", () => editing.edit(withoutSolution(doc))),
  ].flatMap((remedy) => remedy || []);
}

function buildFailure(host: Host, status: SolveStatus, editing: Editing): HTMLElement {
  const slot = h("div", { role: "alert" });
  const busy = computed(() => status.progress.value !== undefined);
  host.watch([status.failure, busy], () => {
    const failure = status.failure.value;
    const [solved, source] = [status.result.value, editing.source.value];
    if (!failure || busy.value) return fill(slot);
    const back = solved
      ? link("Go back", () => editing.open(solved.source, { keepStep: true, keepMachine: true }))
      : link("Open the default instance", () => editing.open(exampleSource(DEFAULT_EXAMPLE)));
    const retry = /^(solver|cancelled)$/.test(failure.code) && link("Try again", status.retry);
    const text = h(
      "p",
      {},
      inPageWords(failure),
      solved && " The picture and the costs are from before this change.",
    );
    const actions = [...capRemedies(failure, editing), retry, solved?.source !== source && back];
    fill(slot, h("div", { class: "toast failure" }, text, h("div", { class: "row" }, ...actions)));
  });
  // During a drag the results always lag a little, and marking them would flicker.
  const isBehind = () =>
    busy.value && editing.dragged.value === undefined && status.result.value?.source !== editing.source.value;
  host.effect(() => host.root.classList.toggle("stale", status.failure.value !== undefined || isBehind()));
  return slot;
}

function buildMessage(host: Host, messages: Messages): HTMLElement {
  const slot = h("div", { role: "status" });
  /** A message from before a dialog opened is not about that dialog, and waits until it closes. */
  const waiting = computed(() => host.dialogFoot.value && messages.current.peek());
  host.effect(() => {
    const current = messages.current.value;
    const { text, action } = (current !== waiting.value && current) || {};
    if (text === undefined) return fill(slot);
    const close = dismissButton(() => messages.dismiss());
    fill(
      slot,
      h("div", { class: "toast" }, h("p", {}, text), action && link(action.label, action.run), close),
    );
  });
  return slot;
}

/**
 * A narrow page scrolls, and its editor slides over the story. There the toasts stand right above the editor, or
 * at the foot of the window if the editor has reached its top. While the editor is out of sight, they are over
 * the story.
 */
function keepInSight(host: Host, toasts: HTMLElement): void {
  const { root, signal } = host;
  const place = () => {
    if (toasts.parentElement !== root || toasts.offsetHeight === 0) return;
    const frame = root.getBoundingClientRect();
    // An on-screen keyboard moves and shrinks the visual viewport.
    const { offsetTop = 0, height = innerHeight } = visualViewport ?? {};
    const top = Math.max(frame.top, offsetTop) + 8;
    const bottom = Math.min(frame.bottom, offsetTop + height);
    const topOf = (part: string) => root.querySelector(part)?.getBoundingClientRect().top ?? top;
    const aboveEditor = topOf(".side") - toasts.offsetHeight;
    let at = aboveEditor >= top ? aboveEditor : bottom - toasts.offsetHeight;
    if (topOf(".side") + EDITOR_IN_SIGHT > bottom) at = Math.max(top, topOf(".story") + 8);
    at = clamp(at, frame.top, frame.bottom - toasts.offsetHeight);
    setStyles(toasts, { "--top": `${at - frame.top + root.scrollTop}px` });
  };
  host.onResize([toasts], place);
  for (const target of [window, root, visualViewport])
    for (const type of ["scroll", "resize"])
      target?.addEventListener(type, place, { signal, capture: true, passive: true });
}

export function buildNotices(
  host: Host,
  status: SolveStatus,
  editing: Editing,
  messages: Messages,
  saving: HTMLElement,
): HTMLElement {
  const element = h(
    "div",
    { class: "toasts" },
    buildProgress(host, status),
    buildFailure(host, status, editing),
  );
  const message = buildMessage(host, messages);
  host.effect(() => (host.dialogFoot.value ?? element).append(message, saving));
  keepInSight(host, element);
  return element;
}
