/** The keys of the whole element. A control that uses a key prevents its default, and keeps it. */

import type { ReadonlySignal } from "@preact/signals-core";
import type { Host } from "../ui/host.ts";
import { framed, passToDeck } from "../view/deck.ts";
import { type Controlled, commandFor } from "./commands.ts";

interface Around {
  /** The element is all that its document holds, so every key is meant for it. */
  readonly wholePage: boolean;
  /** Set when a deck's script steps the story. */
  readonly deckScale: ReadonlySignal<number | undefined>;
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

export function listenToKeys(
  host: Host,
  controlled: Controlled,
  { wholePage, deckScale, progress }: Around,
): void {
  const { place, playhead, settings } = controlled;
  const onKey = (event: KeyboardEvent) => {
    const [target] = event.composedPath();
    if (!(target instanceof Element)) return;
    const typing = target.closest("dialog, textarea, input:not([type=range])");
    // What is typed here is not for a deck that listens on the document, which sees only the host element.
    if (typing || event.defaultPrevented) return event.stopPropagation();
    if (event.altKey) return;

    // A deck leaves the focus in a slide that it has moved on from.
    const slide = host.element.closest(".reveal .slides section");
    if (slide?.classList.contains("present") === false) return void (target as HTMLElement).blur();

    const mode = settings.mode.value;
    const by = event.ctrlKey || event.metaKey ? undefined : direction(event, target, mode !== "page");
    if (by) {
      // An exercise has no steps, so on a page these keys scroll.
      if (settings.practice.value && mode === "page") return;
      // A deck that steps the story knows nothing of a detour.
      const ours =
        !settings.practice.value && (deckScale.value === undefined || place.reason.value !== undefined);
      // A key waits for a story that is about to come, but not through a long solve.
      const turned = ours && (place.solved.value || !progress.value) && playhead.turn(by);
      if (!turned && mode !== "present") {
        // Straight in a slide, the key bubbles on to the deck.
        if (!wholePage) return;
        if (framed) passToDeck(by);
      }
    } else {
      const ownKey = target.matches("select") || (target.matches("input") && /^(Home|End)$/.test(event.key));
      const command = !ownKey && commandFor(event, host, controlled);
      if (!command) return void (/^(Arrow|Enter| )/.test(event.key) && event.stopPropagation());
      command();
    }
    event.preventDefault();
    event.stopPropagation();
  };
  const scope: GlobalEventHandlers = wholePage ? document : host.root;
  scope.addEventListener("keydown", onKey, { signal: host.signal });
}
