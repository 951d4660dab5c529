/** What dialogs and panels see of the `<roundsmith-view>` they belong to. */

import type * as Bindings from "../pkg/roundsmith.js";
import type { Choice, Offer, StepInfo, Summary, Tone } from "../pkg/roundsmith.js";
import type { Doc } from "./document.ts";

export type Wasm = typeof Bindings;

/** The wasm module's free functions, by name. */
export type Tools = {
  [Name in keyof Wasm as Wasm[Name] extends (...args: never[]) => unknown ? Name : never]: Wasm[Name];
};

/** What undo and redo bring back. */
export interface Source {
  readonly document: Doc;
  /** The example this document came from. It stays through edits. */
  readonly example?: string | undefined;
  /** The member of the example's family. */
  readonly size?: number | undefined;
}

/** The last good result, which is what the stage shows. */
export interface Solved {
  readonly source: Source;
  readonly summary: Summary;
  /** For `Stage.load`. */
  readonly lesson: Uint8Array;
  /** The pages that follow `summary.steps`: reasons that are not woven in, once they are asked for. */
  readonly asides: readonly StepInfo[];
  /** By page. */
  readonly spoken: readonly string[];
  readonly offers: readonly Offer[];
  /** What `analyze` gives, as JSON text. */
  readonly report: string;
}

export interface Failure {
  readonly code: "invalid" | "infeasible" | "limit" | "solver" | "cancelled";
  readonly message: string;
}

export interface State {
  /** The newest edit, which `solved` may lag behind. */
  readonly source: Source;
  readonly solution: Choice;
  /** The machine that the user picked; the one in focus is `solved.summary.focus`. */
  readonly machine: string | undefined;
  readonly seed: number;
  readonly best: boolean;
  /** The reasons are woven into the steps. */
  readonly why: boolean;

  readonly solved: Solved | undefined;
  readonly solving: boolean;
  /** Why `source` has no result. */
  readonly failure: Failure | undefined;

  /** Indices into `solved.summary.steps`; `first` and `last` bound the range, inclusive. */
  readonly step: number;
  readonly first: number;
  readonly last: number;
  readonly playing: boolean;
  /** The id of the reason that shows, or is about to, in place of the step that offers it. */
  readonly detour: string | undefined;
  /** Where the user put the point on the proof's surface. */
  readonly point: [number, number] | undefined;

  /** The job under the pointer or keyboard focus. */
  readonly highlight: number | undefined;
  /** The term that is pointed at. */
  readonly lit: Tone | undefined;
  /** The job whose handle is held now. */
  readonly dragged: number | undefined;
  /** The job whose size was changed last. */
  readonly touched: number | undefined;

  readonly mode: "page" | "embed" | "present";
  readonly dark: boolean;
}

/** The element's attributes, which are also the parameters of the page's fragment. */
export type Params = { [Name in ParamName]?: string | undefined };

export const PARAM_NAMES = [
  "v",
  "example",
  "size",
  "solution",
  "machine",
  "seed",
  "best",
  "why",
  "step",
  "point",
  "from",
  "to",
  "embed",
  "theme",
  "autoplay",
  "loop",
  "speed",
  "editor",
  // Last, so that a link that is cut short fails the document's checksum.
  "doc",
] as const;

export type ParamName = (typeof PARAM_NAMES)[number];

export interface Action {
  readonly label: string;
  run(): void;
}

export interface Host {
  readonly state: State;
  /** The bindings on the main thread, for what takes under a millisecond or needs a canvas. */
  readonly wasm: Wasm;
  /** Where dialogs go. Its CSS custom properties are listed in `styles/tokens.css`. */
  readonly root: HTMLElement;
  /** Aborts when the element is removed. */
  readonly signal: AbortSignal;

  /** Runs `render` now, and again whenever one of the picked values changes (by identity). */
  watch(pick: (state: State) => readonly unknown[], render: (state: State) => void): void;

  /**
   * Replaces the document, keeping the step, as one undo step; edits in a row with the same
   * `gesture` object are one step together. An invalid document is refused with a message: `false`.
   */
  edit(document: Doc, gesture?: object): boolean;
  /** Shows another instance, as one undo step: from its first step, unless `keepStep`. */
  open(source: Source, options?: { keepStep?: boolean }): void;
  /** Points at a job everywhere. */
  highlight(job: number | undefined): void;

  /**
   * Calls a wasm function in the background worker, one call at a time, never in the way of a drag.
   * A function among `args` is called back. Aborting rejects with the code `cancelled`.
   */
  call<Name extends keyof Tools>(
    name: Name,
    args: Parameters<Tools[Name]>,
    signal?: AbortSignal,
  ): Promise<ReturnType<Tools[Name]>>;
  /** Resolves when solving and motion are done. */
  settled(): Promise<void>;

  /** The whole state, with `changes` on top (`undefined` removes one), in the order of a link. */
  params(changes?: Params): Record<string, string>;
  /** Shows a message over the stage, and reads it out. */
  notify(message: string, action?: Action): void;
  /** Adds a style sheet to the shadow root; adding it again does nothing. */
  addStyles(css: string): void;
  /** Adds to the editor's More menu. `offer` is asked each time the menu opens. */
  addActions(offer: (state: State) => readonly Action[]): void;
}
