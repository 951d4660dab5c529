import { batch, computed, signal } from "@preact/signals-core";

const MAX_UNDO_STEPS = 200;

/** The undo history: the current state, and those that undo and redo restore. */
export class History<State> {
  readonly #past = signal<readonly State[]>([]);
  readonly #future = signal<readonly State[]>([]);
  readonly #present;
  #gesture: object | undefined;

  readonly present = computed((): State => this.#present.value);
  readonly canUndo = computed(() => this.#past.value.length > 0);
  readonly canRedo = computed(() => this.#future.value.length > 0);

  constructor(readonly first: State) {
    this.#present = signal(first);
  }

  /** Consecutive changes with the same `gesture` token, such as those of one drag, form one undo step. */
  push(state: State, gesture?: object): void {
    const sameGesture = gesture !== undefined && gesture === this.#gesture;
    const past = sameGesture
      ? this.#past.value
      : [...this.#past.value.slice(1 - MAX_UNDO_STEPS), this.present.value];
    this.#setState(past, state, [], gesture);
  }

  /** Replaces the current state without adding an undo step. */
  replace(state: State): void {
    this.#setState(this.#past.value, state, this.#future.value);
  }

  /** Undoes the changes of a cancelled gesture, without adding a redo step. */
  cancelGesture(gesture: object): void {
    const before = this.#past.value.at(-1);
    if (before && gesture === this.#gesture) this.#setState(this.#past.value.slice(0, -1), before, []);
  }

  /** The latest of the earlier states that passes `test`. */
  findEarlier(test: (state: State) => boolean): State | undefined {
    return this.#past.value.findLast(test);
  }

  undoOrRedo(direction: "undo" | "redo"): void {
    const all = [...this.#past.value, this.present.value, ...this.#future.value];
    const at = this.#past.value.length + (direction === "undo" ? -1 : 1);
    const state = all[at];
    if (state) this.#setState(all.slice(0, at), state, all.slice(at + 1));
  }

  #setState(past: readonly State[], present: State, future: readonly State[], gesture?: object): void {
    this.#gesture = gesture;
    batch(() => {
      this.#past.value = past;
      this.#present.value = present;
      this.#future.value = future;
    });
  }
}
