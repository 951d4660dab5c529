import { clamp } from "../ui/dom.ts";

/** An item stays on show for `all` divided by the number that wait behind it, within the two limits. */
const SHOW_MS = { all: 1200, least: 60, most: 400 };

/** Shows items that arrive in bursts one after another, slowly enough to be seen. */
export class PacedQueue<Item> {
  readonly waiting: Item[] = [];
  #timer = 0;
  #onEmpty = () => {};

  /** `show` gets one item at a time, except from `end`. */
  constructor(private readonly show: (items: Item[]) => void) {}

  add(item: Item): void {
    this.waiting.push(item);
    if (!this.#timer) this.#showNext();
  }

  /** Resolves once no item waits. */
  emptied(): Promise<void> {
    return new Promise((resolve) => {
      this.#onEmpty = resolve;
      if (this.waiting.length === 0) resolve();
    });
  }

  /** Shows the waiting items all at once, or drops them. */
  end(rest: "show" | "drop"): void {
    clearTimeout(this.#timer);
    const items = this.waiting.splice(0);
    if (rest === "show" && items.length > 0) this.show(items);
    this.#onEmpty();
  }

  #showNext(): void {
    const item = this.waiting.shift();
    this.#timer = 0;
    if (item === undefined) return void this.#onEmpty();
    const delay = clamp(SHOW_MS.all / this.waiting.length, SHOW_MS.least, SHOW_MS.most);
    this.#timer = window.setTimeout(() => this.#showNext(), delay);
    this.show([item]);
  }
}
