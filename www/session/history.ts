import { batch, computed, signal } from "@preact/signals-core";
import type { Source } from "./source.ts";

const MAX_UNDO_STEPS = 200;

/** The undo history: the current instance, and those that undo and redo restore. */
export class History {
  readonly #past = signal<readonly Source[]>([]);
  readonly #future = signal<readonly Source[]>([]);
  readonly #present;
  #gesture: object | undefined;

  readonly present = computed((): Source => this.#present.value);
  readonly canUndo = computed(() => this.#past.value.length > 0);
  readonly canRedo = computed(() => this.#future.value.length > 0);

  constructor(readonly first: Source) {
    this.#present = signal(first);
  }

  /** Consecutive changes with the same `gesture` token, such as those of one drag, form one undo step. */
  push(source: Source, gesture?: object): void {
    const sameGesture = gesture !== undefined && gesture === this.#gesture;
    const past = sameGesture
      ? this.#past.value
      : [...this.#past.value.slice(1 - MAX_UNDO_STEPS), this.present.value];
    this.#setState(past, source, [], gesture);
  }

  /** Replaces the current instance without adding an undo step. */
  replace(source: Source): void {
    this.#setState(this.#past.value, source, this.#future.value);
  }

  /** Undoes the changes of a cancelled gesture, without adding a redo step. */
  cancelGesture(gesture: object): void {
    const before = this.#past.value.at(-1);
    if (before && gesture === this.#gesture) this.#setState(this.#past.value.slice(0, -1), before, []);
  }

  /** The latest of the earlier instances that passes `test`. */
  findEarlier(test: (source: Source) => boolean): Source | undefined {
    return this.#past.value.findLast(test);
  }

  undoOrRedo(direction: "undo" | "redo"): void {
    const all = [...this.#past.value, this.present.value, ...this.#future.value];
    const at = this.#past.value.length + (direction === "undo" ? -1 : 1);
    const source = all[at];
    if (source) this.#setState(all.slice(0, at), source, all.slice(at + 1));
  }

  #setState(past: readonly Source[], present: Source, future: readonly Source[], gesture?: object): void {
    this.#gesture = gesture;
    batch(() => {
      this.#past.value = past;
      this.#present.value = present;
      this.#future.value = future;
    });
  }
}
