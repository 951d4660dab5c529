/**
 * The element's keyboard handler. A control that handles a key itself calls `preventDefault`, and the key is
 * then ignored here.
 */

import type { ReadonlySignal } from "@preact/signals-core";
import type { Host } from "../ui/host.ts";
import { type CommandContext, commandFor } from "./commands.ts";
import type { KeyForwarder } from "./key-forwarder.ts";
import { withAlt, withControl } from "./shortcut.ts";

interface KeyDeps {
  /** The element is the only content of its document, so every key is meant for it. */
  readonly wholePage: boolean;
  /** Set when a deck's script steps the story. */
  readonly deckScale: ReadonlySignal<number | undefined>;
  readonly keyForwarder: KeyForwarder;
  /** The progress of a long solve, if one is running. */
  readonly progress: ReadonlySignal<unknown>;
}

function direction({ key, shiftKey }: KeyboardEvent, target: Element, slide: boolean): 1 | -1 | undefined {
  if (key === "PageDown" || key === "PageUp") return key === "PageDown" ? 1 : -1;
  if (key === " ") return target.matches("button, select, a") ? undefined : shiftKey ? -1 : 1;
  if (target.matches("input, select")) return undefined;
  if (key === "ArrowRight" || (slide && key === "ArrowDown")) return 1;
  if (key === "ArrowLeft" || (slide && key === "ArrowUp")) return -1;
  return undefined;
}

const operatesControl = ({ key }: KeyboardEvent, target: Element): boolean =>
  /^(Arrow| )/.test(key) || (key === "Enter" && target.matches("button, select, a"));

export function listenToKeys(
  host: Host,
  context: CommandContext,
  { wholePage, deckScale, keyForwarder, progress }: KeyDeps,
): void {
  const { story, playhead, settings, presenter } = context;
  const onKeyWhileObscured = (event: KeyboardEvent) => {
    if (!keyForwarder.isObscured) return;
    // A deck can leave the focus inside a slide that it no longer shows.
    if (!wholePage) return (event.composedPath()[0] as HTMLElement).blur();
    keyForwarder.forwardKey(event);
    if (/^(Arrow|Page|Enter| )/.test(event.key)) event.preventDefault();
    event.stopPropagation();
  };
  const onKey = (event: KeyboardEvent) => {
    const [target] = event.composedPath();
    if (!(target instanceof Element) || keyForwarder.isObscured) return;
    // The search field has the focus as soon as Contents opens, and a clicker must still work.
    const isClicker = /^Page(Up|Down)$/.test(event.key) && target.matches("input[type=search]");
    const typing = !isClicker && target.closest("dialog, textarea, input:not([type=range])");
    // Hide typing from a deck that listens on the document: it sees only the host element as the target, not
    // the text field.
    if (typing || event.defaultPrevented) return event.stopPropagation();
    if (withAlt(event)) return;

    const mode = settings.mode.value;
    const by = event.ctrlKey || event.metaKey ? undefined : direction(event, target, mode !== "page");
    if (by) {
      // An exercise that is no scene of a talk has no steps, so on a page these keys scroll.
      const isPractising = !!settings.practice.value && story.currentStep.value?.kind !== "exercise";
      if (isPractising && mode === "page") return;
      if (presenter.isBlank.value) {
        presenter.isBlank.value = false;
        event.preventDefault();
        return event.stopPropagation();
      }
      // A deck's script does not know about detours, so the view steps through those itself.
      const deckSteps = deckScale.value !== undefined;
      const viewSteps = !isPractising && (!deckSteps || story.detourId.value !== undefined);
      // Before the first result, the key press is queued, unless the solve is a long one.
      const stepped = viewSteps && (story.currentStep.value || !progress.value) && playhead.stepBy(by);
      if (!stepped && (mode !== "present" || keyForwarder.inDeck)) {
        keyForwarder.forwardStepKey(
          event,
          by,
          !deckSteps || story.step.value === (by > 0 ? story.last : story.first).value,
        );
        // When the element is directly in a slide, without an iframe, let the key bubble to the deck.
        if (!wholePage) return;
      }
    } else {
      const ownKey = target.matches("select") || (target.matches("input") && /^(Home|End)$/.test(event.key));
      const command = !ownKey && commandFor(event, host, context, keyForwarder.inDeck);
      if (command) command();
      else if (operatesControl(event, target)) return event.stopPropagation();
      else return void (!ownKey && /^(.|Escape|Enter)$/.test(event.key) && keyForwarder.forwardKey(event));
    }
    event.preventDefault();
    event.stopPropagation();
  };
  const scope: GlobalEventHandlers = wholePage ? document : host.root;
  scope.addEventListener("keydown", onKeyWhileObscured, { signal: host.signal, capture: true });
  scope.addEventListener("keydown", onKey, { signal: host.signal });
  // A site still needs the keys that move the focus or close its dialog, and its shortcuts with Ctrl.
  const keepFromSite = (event: KeyboardEvent) =>
    /^(Tab|Escape)$/.test(event.key) ||
    withControl(event) ||
    keyForwarder.passesOn(event) ||
    event.stopPropagation();
  if (!wholePage)
    for (const type of ["keydown", "keypress", "keyup"] as const)
      host.root.addEventListener(type, keepFromSite, { signal: host.signal });
}
