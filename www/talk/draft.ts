/** “My talk”: the talk that the user is composing, with its undo history. All views of a page share it. */

import { signal } from "@preact/signals-core";
import { toFailure } from "../engine/failure.ts";
import { History } from "../session/history.ts";
import { type LoadedTalk, readTalk, talkOf } from "./talk.ts";

const STORAGE_KEY = "roundsmith-talk";
/** The draft that another talk last took the place of, so that undo still brings it back after a reload. */
const REPLACED_KEY = "roundsmith-talk-replaced";
/** A stored draft that cannot be read, such as a newer version's, is moved here rather than overwritten. */
const UNREADABLE_KEY = "roundsmith-talk-unreadable";
/** Consecutive changes that come from other tabs form one undo step. */
const OTHER_TAB = {};

const EMPTY: LoadedTalk = { text: "", scenes: [] };

/** A talk with new scene objects, because the composer tells scenes apart by their identity. */
function copyOf({ title, scenes }: LoadedTalk): LoadedTalk {
  return talkOf(
    title,
    scenes.map((scene) => ({ ...scene })),
  );
}

export class Draft {
  readonly #history: History<LoadedTalk>;
  #unreadable: string | undefined;

  readonly talk;
  readonly canUndo;
  readonly canRedo;
  /** Why the draft may not outlive the page, or why a stored one is not shown. */
  readonly warning = signal<string | undefined>(undefined);

  constructor() {
    const [current, replaced] = [this.#load(STORAGE_KEY) ?? EMPTY, this.#load(REPLACED_KEY)];
    this.#history = new History(replaced ?? current);
    if (replaced) this.#history.push(current);
    this.talk = this.#history.present;
    this.canUndo = this.#history.canUndo;
    this.canRedo = this.#history.canRedo;
    addEventListener("storage", ({ key }) => {
      const stored = key === STORAGE_KEY && (this.#load(key) ?? EMPTY);
      if (stored && stored.text !== this.talk.value.text) this.#history.push(stored, OTHER_TAB);
    });
  }

  /** Throws if the result is not valid. Consecutive changes with the same `gesture` token form one undo step. */
  change(changes: Partial<Pick<LoadedTalk, "title" | "scenes">>, gesture?: object): void {
    const { title, scenes } = { ...this.talk.value, ...changes };
    this.#push(talkOf(title, scenes), gesture);
  }

  /** Starts again from a copy of a talk, or from nothing. */
  replace(talk = EMPTY): void {
    const [before, copy] = [this.talk.value, copyOf(talk)];
    if (copy.text === before.text && copy.title === before.title) return;
    if (before.text) this.#store(REPLACED_KEY, before);
    this.#push(copy);
  }

  undoOrRedo(direction: "undo" | "redo"): void {
    const before = this.talk.value;
    this.#history.undoOrRedo(direction);
    if (this.talk.value !== before) this.#store(STORAGE_KEY, this.talk.value);
  }

  #push(talk: LoadedTalk, gesture?: object): void {
    this.#history.push(talk, gesture);
    this.#store(STORAGE_KEY, talk);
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

/** The page's one draft. It is read on first use, because the first access to localStorage blocks for some milliseconds. */
export function sharedDraft(): Draft {
  shared ??= new Draft();
  return shared;
}
