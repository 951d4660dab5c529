/** The keyboard shortcuts other than stepping. `help.ts` lists them for the user. */

import type { Presenter } from "../present/presenter.ts";
import { drawAgain } from "../stage/tools.ts";
import type { TalkPanel } from "../talk/panel.ts";
import type { Host } from "../ui/host.ts";
import type { Editing } from "../view/editing.ts";
import type { Guesses } from "../view/guesses.ts";
import type { Highlights } from "../view/highlights.ts";
import type { Messages } from "../view/messages.ts";
import type { Playhead } from "../view/playhead.ts";
import type { Practice } from "../view/practice.ts";
import { type Settings, toggle, toggleEditor } from "../view/settings.ts";
import type { StoryState } from "../view/story-state.ts";
import { type Drawer, toggleDrawer } from "./drawer.ts";
import { openHelp } from "./help.ts";
import { keyNames, withControl } from "./shortcut.ts";

export interface CommandContext {
  readonly story: StoryState;
  readonly playhead: Playhead;
  readonly settings: Settings;
  readonly editing: Pick<Editing, "undoOrRedo">;
  readonly guesses: Guesses;
  readonly practice: Practice;
  readonly messages: Messages;
  readonly presenter: Presenter;
  readonly drawer: Drawer;
  readonly panel: TalkPanel;
  readonly highlights: Highlights;
}

function adjacentChapterStart({ list, step }: StoryState, by: 1 | -1): number {
  const starts = list.value.sections().map(({ first }) => first);
  const at = step.value;
  return (by > 0 ? starts.find((start) => start > at) : starts.findLast((start) => start < at)) ?? at;
}

function nextMachine({ solved }: StoryState, machine: Settings["machine"]): void {
  const { machines = [], focus = 0 } = solved.value?.summary ?? {};
  machine.value = machines[(focus + 1) % machines.length];
}

type KeyBindings = Record<string, (() => void) | false | undefined>;

function storyCommands(event: KeyboardEvent, context: CommandContext): KeyBindings {
  const { story, playhead, settings, editing, guesses, drawer } = context;
  if (withControl(event))
    return {
      z: () => editing.undoOrRedo(event.shiftKey ? "redo" : "undo"),
      y: () => editing.undoOrRedo("redo"),
    };
  const guessKeys = story.question.value?.labels.map((_, index) => [index + 1, () => guesses.make(index)]);
  return {
    ...Object.fromEntries(guessKeys ?? []),
    0: () => playhead.toggleOverview(),
    home: () => playhead.select(story.first.value),
    end: () => playhead.select(story.last.value),
    "[": () => playhead.select(adjacentChapterStart(story, -1)),
    "]": () => playhead.select(adjacentChapterStart(story, 1)),
    p: () => playhead.togglePlay(),
    // A talk's author has chosen its reasons and questions.
    w: event.shiftKey ? !story.talk.value && (() => toggle(settings.why)) : () => playhead.toggleDetour(),
    q: !story.talk.value && (() => toggle(settings.quiz)),
    m: () => nextMachine(story, settings.machine),
    d: story.shownPage.value?.action === "draw" && (() => drawAgain(settings)),
    a: () => toggleDrawer(drawer, "algorithm"),
    n: () => toggleDrawer(drawer, "numbers"),
    e: settings.mode.value !== "page" && (() => toggleEditor(settings)),
    escape:
      story.detourId.value !== undefined && !story.showsOverview.value && (() => playhead.toggleDetour()),
  };
}

function practiceCommands(event: KeyboardEvent, practice: Practice): KeyBindings {
  if (withControl(event))
    return { z: !event.shiftKey && (() => practice.change((exercise) => exercise.undo())) };
  return {
    h: () => practice.change((exercise) => exercise.hint()),
    escape:
      !!practice.status.value?.held && (() => practice.change((exercise) => exercise.pickUp(undefined))),
  };
}

/** In a deck, these keys are the deck's own. */
function hallCommands({ settings, presenter }: CommandContext): KeyBindings {
  const isHall = settings.mode.value === "present";
  const blank = () => toggle(presenter.isBlank);
  return {
    b: blank,
    ".": blank,
    i: isHall && (() => toggle(presenter.hasPen)),
    s: isHall && (() => void presenter.openSpeakerWindow()),
  };
}

/** What Escape puts away before it does anything else. */
function dismissal({ messages, panel, presenter, highlights }: CommandContext): (() => void) | undefined {
  if (messages.current.value) return () => messages.dismiss();
  if (panel.tab.value) return () => panel.close();
  const tool = [presenter.isBlank, presenter.hasPen].find(({ value }) => value);
  if (tool) return () => toggle(tool);
  if (highlights.pinned.value === undefined) return undefined;
  return () => {
    highlights.pinned.value = undefined;
  };
}

/** The command for a key press, or `undefined` if the key does nothing in the current state. */
export function commandFor(
  event: KeyboardEvent,
  host: Host,
  context: CommandContext,
  inDeck: boolean,
): (() => void) | undefined {
  const { settings, practice, presenter, panel } = context;
  const mode = settings.mode.value;
  const own = settings.practice.value ? practiceCommands(event, practice) : storyCommands(event, context);
  const back = own.escape || (mode === "present" && (() => presenter.stop()));
  const commands: KeyBindings = withControl(event)
    ? own
    : {
        ...own,
        ...(presenter.isOn.value && !inDeck && hallCommands(context)),
        c: mode !== "embed" && (() => panel.toggle()),
        // The Hebrew layout has a slash where others have Q.
        "/": event.code !== "KeyQ" && mode === "page" && !inDeck && (() => panel.show("contents")),
        t: mode === "page" && (() => panel.addPage()),
        f: () => (mode === "page" ? presenter.start() : presenter.toggleFullScreen()),
        "?": () => openHelp(host),
        escape: dismissal(context) ?? back,
      };
  return keyNames(event).flatMap((name) => commands[name] || [])[0];
}
