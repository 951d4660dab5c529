/** The keyboard shortcuts other than stepping. `help.ts` lists them for the user. */

import { drawAgain } from "../stage/tools.ts";
import type { Host } from "../ui/host.ts";
import type { Editing } from "../view/editing.ts";
import type { Guesses } from "../view/guesses.ts";
import type { Messages } from "../view/messages.ts";
import type { Playhead } from "../view/playhead.ts";
import type { Practice } from "../view/practice.ts";
import { type Settings, toggle } from "../view/settings.ts";
import type { StoryState } from "../view/story-state.ts";
import { type Drawer, toggleDrawer } from "./drawer.ts";
import { openHelp } from "./help.ts";
import type { Presenter } from "./present.ts";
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
}

function adjacentChapterStart({ steps, step }: StoryState, by: 1 | -1): number {
  const starts = steps.value.flatMap(({ section }, index, all) =>
    section === all[index - 1]?.section ? [] : [index],
  );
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
    home: () => playhead.goTo(story.first.value),
    end: () => playhead.goTo(story.last.value),
    "[": () => playhead.goTo(adjacentChapterStart(story, -1)),
    "]": () => playhead.goTo(adjacentChapterStart(story, 1)),
    p: () => playhead.togglePlay(),
    w: () => (event.shiftKey ? toggle(settings.why) : playhead.toggleDetour()),
    q: () => toggle(settings.quiz),
    m: () => nextMachine(story, settings.machine),
    d: story.shownPage.value?.action === "draw" && (() => drawAgain(settings)),
    a: () => toggleDrawer(drawer, "algorithm"),
    n: () => toggleDrawer(drawer, "numbers"),
    e: settings.mode.value !== "page" && (() => toggle(settings.editor)),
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

/** The command for a key press, or `undefined` if the key does nothing in the current state. */
export function commandFor(
  event: KeyboardEvent,
  host: Host,
  context: CommandContext,
): (() => void) | undefined {
  const { settings, practice, messages, presenter } = context;
  const mode = settings.mode.value;
  const own = settings.practice.value ? practiceCommands(event, practice) : storyCommands(event, context);
  const back = own.escape || (mode === "present" && (() => presenter.stop()));
  const commands: KeyBindings = withControl(event)
    ? own
    : {
        ...own,
        f: () => (mode === "page" ? presenter.start() : presenter.toggleFullScreen()),
        "?": () => openHelp(host),
        escape: messages.current.value ? () => messages.dismiss() : back,
      };
  return keyNames(event).flatMap((name) => commands[name] || [])[0];
}
