/** The types of `<roundsmith-view>`, shipped as roundsmith-view.d.ts. */

import type { Document, ExerciseKind, Report, Verdict } from "./library-types.ts";

export interface Step {
  id: string;
  chapter: string;
  title: string;
  caption: string;
}

export type Format =
  "svg" | "png" | "pdf" | "gif" | "pptx" | "mp4" | "webm" | "html" | "json" | "notes" | "worksheet";

export interface ExportOptions {
  /** A step's index or id, or a chapter's id. The default is the range that is showing. */
  readonly from?: string | number | undefined;
  readonly to?: string | number | undefined;
  /** Other attributes than the present ones, for `html`; pictures, slides and videos heed `theme`. */
  readonly params?: Readonly<Record<string, string | undefined>> | undefined;
  /** For `worksheet`: its exercises (all six by default), how many variants (1), and the first one's seed (1). */
  readonly kinds?: readonly ExerciseKind[] | undefined;
  readonly variants?: number | undefined;
  readonly seed?: number | undefined;
  /** Aborting rejects with the code `cancelled`. */
  readonly signal?: AbortSignal | undefined;
  /** From 0 to 1. */
  readonly onProgress?: ((fraction: number) => void) | undefined;
}

/** The `detail` of the event `result`, which follows each check of an exercise. */
export interface Result extends Verdict {
  kind: ExerciseKind;
  seed: number;
  /** The work as it stood, in the form that the library's `check` takes. */
  answer: unknown;
  /** On this problem so far. */
  checks: number;
  hints: number;
  /** The model answer has been played. */
  revealed: boolean;
}

/** The `detail` of the event `edit`, which a view sends once a deck's script follows it. */
export interface Edit {
  /** Equal for views that opened on the same instance. */
  opened: string;
  /** The parameters that changed: those of the instance together, and `solution`, `seed` or `best`. At first, none. */
  changes: Record<string, string | undefined>;
}

export interface RoundsmithElement extends HTMLElement {
  /** The instance, in normal form. One that is not valid is refused with an `error` event. */
  document: Document | undefined;
  /** What `analyze` gives for the instance on the stage. */
  readonly report: Report | undefined;
  readonly steps: Step[];
  /** An index into `steps`. */
  step: number;
  /** The indices of the first and last step that `from` and `to` allow. */
  readonly range: { first: number; last: number };
  goTo(step: number | string, options?: { animate?: boolean }): void;
  next(): void;
  previous(): void;
  /** Resolves when loading, solving and motion are done. */
  settled(): Promise<void>;
  /** For a deck's script that steps the story itself: the keys for stepping are left to the deck. */
  follow(scale?: number): void;
  /** Makes another view's edit here, and keeps the step. */
  adopt(changes: Edit["changes"]): void;
  export(format: Format, options?: ExportOptions): Promise<Blob>;
}

declare global {
  interface HTMLElementTagNameMap {
    "roundsmith-view": RoundsmithElement;
  }
}
