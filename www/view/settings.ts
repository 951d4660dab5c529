/** What attributes and links can set, besides the instance and the step. */

import { computed, type ReadonlySignal, Signal, signal } from "@preact/signals-core";
import type { ExerciseKind } from "../library-types.ts";
import { DEFAULT_OPTIONS } from "../session/options.ts";
import type { Session } from "../session/session.ts";

export type DisplayMode = "page" | "embed" | "present" | "speaker";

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
  /** A slide shows its compact editor. By default it does, except in present mode. */
  editor: undefined as boolean | undefined,
};

export const DEFAULTS = { ...DEFAULT_OPTIONS, ...VIEW_DEFAULTS };

export type SettingValues = typeof DEFAULTS;
export type Settings = { readonly [Key in keyof SettingValues]: Signal<SettingValues[Key]> };

/** A view's settings: the session's own signals for the shared options, and new signals for the rest. */
export function settingsFor(session: Session): Settings {
  const own = Object.entries(VIEW_DEFAULTS).map(([key, value]) => [key, signal(value)]);
  return { ...Object.fromEntries(own), ...session.options };
}

/** A signal that stands for whichever one `target` holds. */
class ProxySignal<Value> extends Signal<Value> {
  readonly #current = computed(() => this.target.value.value);

  constructor(private readonly target: ReadonlySignal<Signal<Value>>) {
    super();
  }

  override get value(): Value {
    return this.#current.value;
  }

  override set value(value: Value) {
    this.target.peek().value = value;
  }
}

/** The settings that are in force: a scene's, where it has them, and otherwise the view's own. */
export function settingsInForce(
  own: Settings,
  scene: ReadonlySignal<{ settings: Partial<Settings> }>,
): Settings {
  const forward = (key: keyof Settings) =>
    new ProxySignal<unknown>(computed(() => scene.value.settings[key] ?? own[key]));
  return Object.fromEntries(Object.keys(own).map((key) => [key, forward(key as keyof Settings)])) as never;
}

type EditorSettings = Pick<Settings, "editor" | "mode">;

export const showsEditor = ({ editor, mode }: EditorSettings): boolean =>
  editor.value ?? mode.value !== "present";

/** `editor=0` also turns off dragging in a slide's picture. */
export const allowsEdits = ({ editor, mode }: EditorSettings): boolean =>
  mode.value === "page" || editor.value !== false;

export function toggleEditor(settings: EditorSettings): void {
  const show = !showsEditor(settings);
  settings.editor.value = show === (settings.mode.value !== "present") ? undefined : show;
}

export function assign(settings: Settings, values: Partial<SettingValues>): void {
  for (const [key, value] of Object.entries(values)) settings[key as keyof SettingValues].value = value;
}

export function toggle(setting: Signal<boolean>): void {
  setting.value = !setting.value;
}
