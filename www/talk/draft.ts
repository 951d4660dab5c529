/** “My talk”: the talk that the user is composing, with its undo history. All views of a page share it. */

import { batch, computed, signal } from "@preact/signals-core";
import { toFailure } from "../engine/failure.ts";
import { type LoadedTalk, readTalk, talkOf } from "./talk.ts";

const STORAGE_KEY = "roundsmith-talk";
/** The draft that another talk last took the place of, so that undo still brings it back after a reload. */
const REPLACED_KEY = "roundsmith-talk-replaced";
/** A stored draft that cannot be read, such as a newer version's, is moved here rather than overwritten. */
const UNREADABLE_KEY = "roundsmith-talk-unreadable";
const MAX_UNDO_STEPS = 200;

const EMPTY: LoadedTalk = { text: "", scenes: [] };

/** The composer tells scenes apart by their identity. */
function copyOf({ title, scenes }: LoadedTalk): LoadedTalk {
  return talkOf(
    title,
    scenes.map((scene) => ({ ...scene })),
  );
}

export class Draft {
  readonly #talk = signal(EMPTY);
  readonly #past = signal<readonly LoadedTalk[]>([]);
  readonly #future = signal<readonly LoadedTalk[]>([]);
  #gesture: unknown;
  #unreadable: string | undefined;

  readonly talk = computed(() => this.#talk.value);
  readonly canUndo = computed(() => this.#past.value.length > 0);
  readonly canRedo = computed(() => this.#future.value.length > 0);
  /** Why the draft may not outlive the page, or why a stored one is not shown. */
  readonly warning = signal<string | undefined>(undefined);

  constructor() {
    this.#talk.value = this.#load(STORAGE_KEY) ?? EMPTY;
    const replaced = this.#load(REPLACED_KEY);
    if (replaced) this.#past.value = [replaced];
    // Another tab has changed it. That is a step that can be undone here.
    addEventListener("storage", ({ key }) => {
      const stored = key === STORAGE_KEY && (this.#load(key) ?? EMPTY);
      if (stored && stored.text !== this.#talk.value.text) this.#push(stored, "another tab");
    });
  }

  /** Throws if the result is not valid. Consecutive changes with the same `gesture` token form one undo step. */
  change(changes: Partial<Pick<LoadedTalk, "title" | "scenes">>, gesture?: unknown): void {
    const { title, scenes } = { ...this.#talk.value, ...changes };
    this.#push(talkOf(title, scenes), gesture);
    this.#store(STORAGE_KEY, this.#talk.value);
  }

  /** Starts again from a copy of a talk, or from nothing. */
  replace(talk = EMPTY): void {
    const [before, copy] = [this.#talk.value, copyOf(talk)];
    if (copy.text === before.text && copy.title === before.title) return;
    if (before.text) this.#store(REPLACED_KEY, before);
    this.change({ title: copy.title, scenes: copy.scenes });
  }

  undoOrRedo(direction: "undo" | "redo"): void {
    const all = [...this.#past.value, this.#talk.value, ...this.#future.value];
    const at = this.#past.value.length + (direction === "undo" ? -1 : 1);
    const talk = all[at];
    if (!talk) return;
    this.#set(all.slice(0, at), talk, all.slice(at + 1));
    this.#store(STORAGE_KEY, talk);
  }

  #push(talk: LoadedTalk, gesture: unknown): void {
    const isSameStep = gesture !== undefined && gesture === this.#gesture;
    const past = isSameStep
      ? this.#past.value
      : [...this.#past.value.slice(1 - MAX_UNDO_STEPS), this.#talk.value];
    this.#set(past, talk, [], gesture);
  }

  #set(
    past: readonly LoadedTalk[],
    talk: LoadedTalk,
    future: readonly LoadedTalk[],
    gesture?: unknown,
  ): void {
    this.#gesture = gesture;
    batch(() => {
      [this.#past.value, this.#talk.value, this.#future.value] = [past, talk, future];
    });
  }

  #load(key: string): LoadedTalk | undefined {
    let text: string | null = null;
    try {
      text = localStorage.getItem(key);
      return text ? copyOf(readTalk(text)) : undefined;
    } catch (error) {
      if (text && key === STORAGE_KEY) {
        this.#unreadable = text;
        this.warning.value = `The stored draft cannot be opened here, and is left in this browser. ${toFailure(error).message}`;
      }
      return undefined;
    }
  }

  #store(key: string, { text }: LoadedTalk): void {
    try {
      if (this.#unreadable) localStorage.setItem(UNREADABLE_KEY, this.#unreadable);
      localStorage.setItem(key, text);
      this.warning.value = this.#unreadable = undefined;
    } catch {
      this.warning.value =
        "This page cannot store the draft, so a reload would lose it. Save it as a file or a link.";
    }
  }
}

let shared: Draft | undefined;

/** It is read on first use, because the first access to localStorage blocks for some milliseconds. */
export function theDraft(): Draft {
  shared ??= new Draft();
  return shared;
}
