import type { Source } from "../host.ts";

const DEPTH = 200;

/** Undo and redo. */
export class History {
  #past: Source[] = [];
  #future: Source[] = [];
  #gesture: object | undefined;

  get flags(): { canUndo: boolean; canRedo: boolean } {
    return { canUndo: this.#past.length > 0, canRedo: this.#future.length > 0 };
  }

  /** Notes that `before` is being replaced. Changes in a row with one `gesture` are one step. */
  record(before: Source, gesture?: object): void {
    if (!gesture || gesture !== this.#gesture) this.#past = [...this.#past.slice(1 - DEPTH), before];
    this.#gesture = gesture;
    this.#future = [];
  }

  /** Takes back a gesture that was cancelled, leaving nothing to redo. */
  revoke(gesture: object): Source | undefined {
    if (gesture !== this.#gesture) return undefined;
    this.#gesture = undefined;
    return this.#past.pop();
  }

  travel(direction: "undo" | "redo", current: Source): Source | undefined {
    const [from, to] = direction === "undo" ? [this.#past, this.#future] : [this.#future, this.#past];
    const source = from.pop();
    if (source) to.push(current);
    this.#gesture = undefined;
    return source;
  }
}
