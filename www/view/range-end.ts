import type { Anchor, StepList } from "../talk/step-list.ts";
import type { RangeSide } from "../talk/step-names.ts";

/**
 * One end of the step range (`from` or `to`). If a story lacks the named step, that end is open, but the name
 * is kept for later stories.
 */
export class RangeEnd {
  #name: string | undefined;
  #anchor: Anchor = [];
  #checked = false;

  constructor(private readonly end: RangeSide) {}

  find(list: StepList, name: string | undefined): number | undefined {
    if (name !== this.#name) [this.#name, this.#anchor, this.#checked] = [name, name ? [name] : [], false];
    return list.resolve(this.#anchor, this.end);
  }

  /**
   * Returns the name if `list` lacks it, so that it can be reported. Only the first call for each name does
   * so.
   */
  check(list: StepList): string | undefined {
    const missing = !this.#checked && list.resolve(this.#anchor, this.end) === undefined;
    this.#checked = true;
    this.#anchor = list.withFallbacks(this.#anchor);
    return (missing && this.#name) || undefined;
  }
}
