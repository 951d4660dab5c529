/** What each key does, other than stepping. `help.ts` tells the user. */

import { drawAgain } from "../stage/tools.ts";
import type { Host } from "../ui/host.ts";
import type { Editing } from "../view/editing.ts";
import type { Messages } from "../view/messages.ts";
import type { Place } from "../view/place.ts";
import type { Playhead } from "../view/playhead.ts";
import { type Settings, toggle } from "../view/settings.ts";
import { type Drawer, toggleDrawer } from "./drawer.ts";
import { openHelp } from "./help.ts";
import type { Presenter } from "./present.ts";

export interface Controlled {
  readonly place: Place;
  readonly playhead: Playhead;
  readonly settings: Settings;
  readonly editing: Pick<Editing, "travel">;
  readonly messages: Messages;
  readonly presenter: Presenter;
  readonly drawer: Drawer;
}

function chapterBy({ steps, step }: Place, by: 1 | -1): number {
  const starts = steps.value.flatMap(({ section }, index, all) =>
    section === all[index - 1]?.section ? [] : [index],
  );
  const at = step.value;
  return (by > 0 ? starts.find((start) => start > at) : starts.findLast((start) => start < at)) ?? at;
}

function nextMachine({ solved }: Place, machine: Settings["machine"]): void {
  const { machines = [], focus = 0 } = solved.value?.summary ?? {};
  machine.value = machines[(focus + 1) % machines.length];
}

/** `undefined` for a key that means nothing now. */
export function commandFor(
  event: KeyboardEvent,
  host: Host,
  controlled: Controlled,
): (() => void) | undefined {
  const { place, playhead, settings, editing, messages, presenter, drawer } = controlled;
  const [mode, why] = [settings.mode.value, settings.why.value];
  const back = () => {
    if (messages.last.value) return () => messages.dismiss();
    if (place.reason.value !== undefined) return () => playhead.toggleDetour();
    return mode === "present" && (() => presenter.stop());
  };
  const commands: Record<string, (() => void) | false> =
    event.ctrlKey || event.metaKey
      ? { z: () => editing.travel(event.shiftKey ? "redo" : "undo"), y: () => editing.travel("redo") }
      : {
          home: () => playhead.goTo(place.first.value),
          end: () => playhead.goTo(place.last.value),
          "[": () => playhead.goTo(chapterBy(place, -1)),
          "]": () => playhead.goTo(chapterBy(place, 1)),
          p: () => playhead.togglePlay(),
          w: () => (event.shiftKey ? playhead.weave(!why) : !why && playhead.toggleDetour()),
          m: () => nextMachine(place, settings.machine),
          d: place.shown.value?.action === "draw" && (() => drawAgain(settings)),
          a: () => toggleDrawer(drawer, "algorithm"),
          n: () => toggleDrawer(drawer, "numbers"),
          f: () => (mode === "page" ? presenter.start() : presenter.toggleFullScreen()),
          e: mode !== "page" && (() => toggle(settings.editor)),
          "?": () => openHelp(host),
          escape: back(),
        };
  return commands[event.key.toLowerCase()] || undefined;
}
