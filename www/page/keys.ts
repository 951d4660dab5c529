/** The keys of the whole element. A control that uses a key prevents its default, and keeps it. */

import type { App } from "../app.ts";
import { framed, passToDeck } from "../core/deck.ts";
import { shownStep } from "../core/detour.ts";
import { stepsOf } from "../core/store.ts";
import { toggleDrawer } from "./drawer.ts";
import { openHelp } from "./help.ts";
import { present, stopPresenting, toggleFullScreen } from "./present.ts";
import { drawAgain } from "./tools.ts";

function direction({ key, shiftKey }: KeyboardEvent, target: Element, slide: boolean): 1 | -1 | undefined {
  if (key === "PageDown" || key === "PageUp") return key === "PageDown" ? 1 : -1;
  if (key === " ") return target.matches("button, select, a") ? undefined : shiftKey ? -1 : 1;
  if (target.matches("input, select")) return undefined;
  if (key === "ArrowRight" || (slide && key === "ArrowDown")) return 1;
  if (key === "ArrowLeft" || (slide && key === "ArrowUp")) return -1;
  return undefined;
}

function turnChapter(app: App, by: 1 | -1): void {
  const steps = stepsOf(app.state);
  const starts = steps.flatMap(({ section }, index) =>
    section === steps[index - 1]?.section ? [] : [index],
  );
  const { step } = app.state;
  app.goTo(
    (by > 0 ? starts.find((start) => start > step) : starts.findLast((start) => start < step)) ?? step,
  );
}

function nextMachine(app: App): void {
  const { machines = [], focus = 0 } = app.state.solved?.summary ?? {};
  app.store.set({ machine: machines[(focus + 1) % machines.length] });
}

function commands(app: App, event: KeyboardEvent): Record<string, (() => void) | false> {
  const { state } = app;
  const slide = state.mode !== "page";
  if (event.ctrlKey || event.metaKey) {
    return { z: () => app.travel(event.shiftKey ? "redo" : "undo"), y: () => app.travel("redo") };
  }
  return {
    home: () => app.goTo(state.first),
    end: () => app.goTo(state.last),
    "[": () => turnChapter(app, -1),
    "]": () => turnChapter(app, 1),
    p: () => app.player.toggle(),
    w: () => (event.shiftKey ? app.player.weave(!state.why) : !state.why && app.player.toggleDetour()),
    m: () => nextMachine(app),
    d: shownStep(state)?.action === "draw" && (() => drawAgain(app)),
    a: () => toggleDrawer(app, "algorithm"),
    n: () => toggleDrawer(app, "numbers"),
    f: () => (slide ? toggleFullScreen(app) : present(app)),
    e: slide && (() => app.store.set({ editor: !state.editor })),
    "?": () => openHelp(app),
    escape: state.message
      ? () => app.store.set({ message: undefined })
      : state.detour !== undefined
        ? () => app.player.toggleDetour()
        : state.mode === "present" && (() => stopPresenting(app)),
  };
}

function slideOf({ root }: App): Element | null {
  return (root.getRootNode() as ShadowRoot).host.closest(".reveal .slides section");
}

export function listenToKeys(app: App, wholePage: boolean): void {
  const onKey = (event: KeyboardEvent) => {
    const [target] = event.composedPath();
    if (!(target instanceof Element)) return;
    const typing = target.closest("dialog, textarea, input:not([type=range])");
    // What is typed here is not for a deck that listens on the document, which sees only the host element.
    if (typing || event.defaultPrevented) return event.stopPropagation();
    if (event.altKey) return;

    // A deck leaves the focus in a slide that it has moved on from.
    if (slideOf(app)?.classList.contains("present") === false) return void (target as HTMLElement).blur();

    const { mode, deckScale, detour } = app.state;
    const by = event.ctrlKey || event.metaKey ? undefined : direction(event, target, mode !== "page");
    if (by) {
      // A deck that steps the story knows nothing of a detour.
      const ours = deckScale === undefined || detour !== undefined;
      const turned = ours && (app.state.solved ? app.player.turn(by) : false);
      if (!turned && mode !== "present") {
        // Straight in a slide, the key bubbles on to the deck.
        if (!wholePage) return;
        if (framed) passToDeck(by);
      }
    } else {
      const ownKey = target.matches("select") || (target.matches("input") && /^(Home|End)$/.test(event.key));
      const command = !ownKey && commands(app, event)[event.key.toLowerCase()];
      if (!command) return void (/^(Arrow|Enter| )/.test(event.key) && event.stopPropagation());
      command();
    }
    event.preventDefault();
    event.stopPropagation();
  };
  const scope: GlobalEventHandlers = wholePage ? document : app.root;
  scope.addEventListener("keydown", onKey, { signal: app.signal });
}
