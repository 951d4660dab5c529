/** What the Slidev component does, but for its ties to Vue, which are in Roundsmith.vue. */

import { replay } from "./key.ts";
import { Tie } from "./tie.ts";

/** The part of Slidev's `$clicksContext` that is used. */
interface Clicks {
  current: number;
  readonly currentOffset: number;
  register(owner: unknown, claim: { delta: number; max: number }): void;
}

interface Context {
  readonly clicks: Clicks;
  /** Slidev needs their number as the slide is mounted, before the frame has loaded. */
  readonly steps: number;
  isCurrent(): boolean;
  scale(): number;
}

export function tie(frame: HTMLIFrameElement, { clicks, steps, isCurrent, scale }: Context): Tie {
  const before = clicks.currentOffset;
  let claimed: number | undefined;
  const expect = (delta: number) => {
    if (delta !== claimed) clicks.register(frame, { delta, max: before + delta });
    claimed = delta;
  };
  expect(steps - 1);
  return new Tie(frame, {
    isCurrent,
    scale,
    expect,
    made: () => Math.max(0, clicks.current - before),
    catchUp(presses) {
      clicks.current = before + presses;
    },
    press: (key) => replay(key, document),
  });
}
