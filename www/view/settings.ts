/** What attributes and links can set, besides the instance and the step. */

import { type Signal, signal } from "@preact/signals-core";
import type { ExerciseKind } from "../library-types.ts";
import { DEFAULT_OPTIONS } from "../session/options.ts";
import type { Session } from "../session/session.ts";

export type DisplayMode = "page" | "embed" | "present";

const VIEW_DEFAULTS = {
  /** The machine that the user picked, if any. The one actually shown is the result's `summary.focus`. */
  machine: undefined as string | undefined,
  /** The reasons are listed among the steps. */
  why: false,
  /** The questions are listed among the steps. */
  quiz: false,
  /** The exercise that shows in place of the story, and its seed. */
  practice: undefined as ExerciseKind | undefined,
  problem: 1,
  /** Where the user has dragged the point on the proof's surface plot. */
  point: undefined as [number, number] | undefined,
  from: undefined as string | undefined,
  to: undefined as string | undefined,
  mode: "page" as DisplayMode,
  theme: undefined as "light" | "dark" | undefined,
  autoplay: false,
  loop: false,
  speed: 1,
  /** A slide shows its compact editor. */
  editor: true,
};

export const DEFAULTS = { ...DEFAULT_OPTIONS, ...VIEW_DEFAULTS };

export type SettingValues = typeof DEFAULTS;
export type Settings = { readonly [Key in keyof SettingValues]: Signal<SettingValues[Key]> };

/** A view's settings: the session's own signals for the shared options, and new signals for the rest. */
export function settingsFor(session: Session): Settings {
  const own = Object.entries(VIEW_DEFAULTS).map(([key, value]) => [key, signal(value)]);
  return { ...Object.fromEntries(own), ...session.options };
}

export function assign(settings: Settings, values: Partial<SettingValues>): void {
  for (const [key, value] of Object.entries(values)) settings[key as keyof SettingValues].value = value;
}

export function toggle(setting: Signal<boolean>): void {
  setting.value = !setting.value;
}
