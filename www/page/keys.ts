/** The keys of the whole element. A control that uses a key prevents its default, and keeps it. */

import type { ReadonlySignal } from "@preact/signals-core";
import type { Host } from "../ui/host.ts";
import { type Controlled, commandFor } from "./commands.ts";
import type { Handover } from "./handover.ts";
import { withAlt } from "./shortcut.ts";

interface Around {
  /** The element is all that its document holds, so every key is meant for it. */
  readonly wholePage: boolean;
  /** Set when a deck's script steps the story. */
  readonly deckScale: ReadonlySignal<number | undefined>;
  readonly handover: Handover;
  /** Of a long solve. */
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

const worksControl = ({ key }: KeyboardEvent, target: Element): boolean =>
  /^(Arrow| )/.test(key) || (key === "Enter" && target.matches("button, select, a"));

export function listenToKeys(
  host: Host,
  controlled: Controlled,
  { wholePage, deckScale, handover, progress }: Around,
): void {
  const { story, playhead, settings } = controlled;
  const onCoveredKey = (event: KeyboardEvent) => {
    if (!handover.covered) return;
    // A deck leaves the focus in a slide that it has moved on from.
    if (!wholePage) return (event.composedPath()[0] as HTMLElement).blur();
    handover.pass(event);
    if (/^(Arrow|Page|Enter| )/.test(event.key)) event.preventDefault();
    event.stopPropagation();
  };
  const onKey = (event: KeyboardEvent) => {
    const [target] = event.composedPath();
    if (!(target instanceof Element) || handover.covered) return;
    const typing = target.closest("dialog, textarea, input:not([type=range])");
    // What is typed here is not for a deck that listens on the document, which sees only the host element.
    if (typing || event.defaultPrevented) return event.stopPropagation();
    if (withAlt(event)) return;

    const mode = settings.mode.value;
    const by = event.ctrlKey || event.metaKey ? undefined : direction(event, target, mode !== "page");
    if (by) {
      // An exercise has no steps, so on a page these keys scroll.
      if (settings.practice.value && mode === "page") return;
      // A deck that steps the story knows nothing of a detour.
      const followed = deckScale.value !== undefined;
      const ours = !settings.practice.value && (!followed || story.detourId.value !== undefined);
      // A key waits for a story that is about to come, but not through a long solve.
      const turned = ours && (story.solved.value || !progress.value) && playhead.stepBy(by);
      if (!turned && (mode !== "present" || handover.inDeck)) {
        handover.step(event, by, !followed || story.step.value === (by > 0 ? story.last : story.first).value);
        // Straight in a slide, the key bubbles on to the deck.
        if (!wholePage) return;
      }
    } else {
      const ownKey = target.matches("select") || (target.matches("input") && /^(Home|End)$/.test(event.key));
      const command = !ownKey && commandFor(event, host, controlled);
      if (command) command();
      else if (worksControl(event, target)) return event.stopPropagation();
      else return void (!ownKey && /^(.|Escape|Enter)$/.test(event.key) && handover.pass(event));
    }
    event.preventDefault();
    event.stopPropagation();
  };
  const scope: GlobalEventHandlers = wholePage ? document : host.root;
  scope.addEventListener("keydown", onCoveredKey, { signal: host.signal, capture: true });
  scope.addEventListener("keydown", onKey, { signal: host.signal });
}
