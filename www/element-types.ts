/** The types of `<roundsmith-view>`, shipped as roundsmith-view.d.ts. */

import type { Document, ExerciseKind, Report, Verdict } from "./library-types.ts";

export interface Step {
  id: string;
  chapter: string;
  title: string;
  caption: string;
  /** The index of its scene in the talk. A story is one scene. */
  scene: number;
}

/** A page of words, one page (`step`), a range (`from`, `to`) or an exercise (`practice`). */
export interface TalkScene {
  /** These two replace those of the scene's first page. */
  title?: string;
  caption?: string;
  /** The paragraphs of a page of words. */
  text?: string | readonly string[];
  /** A question, which gets a step before the scene. */
  ask?: string;
  /** For the speaker. */
  notes?: string;
  /** The name of a part of the talk that starts here. */
  section?: string;
  /** The instance. The remaining fields mean what the element's attributes of those names do. */
  document?: Document;
  doc?: string;
  example?: string;
  size?: number;
  step?: string;
  from?: string;
  to?: string;
  practice?: ExerciseKind;
  seed?: number;
  best?: boolean;
  solution?: "auto" | "vertex" | "spread";
  machine?: string;
  point?: [number, number];
  why?: boolean;
  quiz?: boolean;
  editor?: boolean;
  theme?: "light" | "dark" | "auto";
  speed?: number;
  autoplay?: boolean;
  loop?: boolean;
}

export interface Talk {
  /** The format's version. */
  talk: 1;
  title?: string;
  scenes: readonly TalkScene[];
}

export type Format =
  | "svg"
  | "png"
  | "pdf"
  | "gif"
  | "pptx"
  | "mp4"
  | "webm"
  | "html"
  | "json"
  | "notes"
  | "worksheet"
  | "talk"
  | "certificate";

export interface ExportOptions {
  /** A step's index or id, or a chapter's id. The default is the range that is showing. */
  readonly from?: string | number | undefined;
  readonly to?: string | number | undefined;
  /**
   * Attributes that override the current ones in an `html` export. Pictures, slides and videos use only
   * `theme`.
   */
  readonly params?: Readonly<Record<string, string | undefined>> | undefined;
  /**
   * For `svg`, `png` and `pdf`: the picture alone, with no title or caption, and cropped. Without `from` and `to`, such
   * a PDF has just the page on show.
   */
  readonly figure?: boolean | undefined;
  /** For `worksheet`: its exercises (all six by default), how many variants (1), and the first one's seed (1). */
  readonly kinds?: readonly ExerciseKind[] | undefined;
  readonly variants?: number | undefined;
  readonly seed?: number | undefined;
  /** For `worksheet`: the address of a Roundsmith page, to which each problem links. The default is this page's, if it is public. */
  readonly address?: string | undefined;
  /** Aborting rejects with the code `cancelled`. */
  readonly signal?: AbortSignal | undefined;
  /** From 0 to 1. */
  readonly onProgress?: ((fraction: number) => void) | undefined;
}

/** The `detail` of the event `result`, which follows each check of an exercise. */
export interface Result extends Verdict {
  kind: ExerciseKind;
  seed: number;
  /** The student's answer when it was checked, in the form that the library's `check` takes. */
  answer: unknown;
  /** How many checks and hints have been used on this problem so far. */
  checks: number;
  hints: number;
  /** The model answer has been played. */
  revealed: boolean;
}

/** The `detail` of the event `edit`, which a view sends only after `follow` has been called. */
export interface Edit {
  /** Identifies the instance that the view opened on: it is equal for views that opened on the same one. */
  opened: string;
  /**
   * The parameters that changed: all those of the instance together, and `solution`, `seed` or `best`; in a
   * talk, `edits`. It is empty in the first event.
   */
  changes: Record<string, string | undefined>;
}

/**
 * The properties that reflect the attributes of the same names. Setting `undefined` or `null` removes the attribute, and
 * a text that is absent reads as "".
 */
export interface Reflected {
  example: string | undefined;
  size: number | undefined;
  doc: string | undefined;
  v: string | undefined;
  edits: string | undefined;
  solution: "auto" | "vertex" | "spread" | "" | undefined;
  machine: string | undefined;
  practice: ExerciseKind | "" | undefined;
  seed: number | undefined;
  best: boolean | undefined;
  why: boolean | undefined;
  quiz: boolean | undefined;
  over: string | undefined;
  point: string | undefined;
  from: string | undefined;
  to: string | undefined;
  embed: boolean | "present" | "speaker" | undefined;
  theme: "light" | "dark" | "auto" | "" | undefined;
  autoplay: boolean | undefined;
  loop: boolean | undefined;
  speed: number | undefined;
  editor: boolean | undefined;
  session: string | undefined;
  page: boolean | undefined;
}

export interface RoundsmithElement extends HTMLElement, Reflected {
  /**
   * The instance, in normal form. One that is not valid is refused with an `error` event. Setting a copy of what was set
   * last does nothing, and `undefined` goes back to the attributes' instance.
   */
  document: Document | undefined;
  /**
   * The talk that is playing, or `undefined` for the instance's story. One that is not valid is refused with an `error`
   * event. A string is taken as the attribute's value.
   */
  get talk(): Talk | undefined;
  set talk(talk: Talk | string | undefined);
  /** What `analyze` gives for the instance on the stage. */
  readonly report: Report | undefined;
  readonly steps: Step[];
  /** An index into `steps`. It can be set to an id too, and `undefined` leaves it as it is. */
  get step(): number;
  set step(step: number | string | undefined);
  /** The indices of the first and last step that `from` and `to` allow. */
  readonly range: { first: number; last: number };
  goTo(step: number | string, options?: { animate?: boolean }): void;
  next(): void;
  previous(): void;
  /** Resolves when loading, solving and motion are done. */
  settled(): Promise<void>;
  /**
   * Declares that a deck's script steps the story, so the view leaves the stepping keys to the deck. `scale`
   * is how much the deck enlarges the slide.
   */
  follow(scale?: number): void;
  /** Applies the `changes` from another view's `edit` event, and stays on the current step. */
  adopt(changes: Edit["changes"]): void;
  export(format: Format, options?: ExportOptions): Promise<Blob>;
}

declare global {
  interface HTMLElementTagNameMap {
    "roundsmith-view": RoundsmithElement;
  }
}
