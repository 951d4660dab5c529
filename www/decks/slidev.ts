/** The logic of the Slidev component. The parts that need Vue are in Roundsmith.vue. */

import { dispatchKey } from "./key.ts";
import { SlideBinding } from "./slide-binding.ts";

/** The part of Slidev's `$clicksContext` that is used. */
interface Clicks {
  current: number;
  readonly currentOffset: number;
  register(owner: unknown, claim: { delta: number; max: number }): void;
}

interface SlidevContext {
  readonly clicks: Clicks;
  /** The number of steps. Slidev needs it when the slide is mounted, before the iframe has loaded. */
  readonly steps: number;
  isCurrent(): boolean;
  scale(): number;
}

export function bindSlide(
  frame: HTMLIFrameElement,
  { clicks, steps, isCurrent, scale }: SlidevContext,
): SlideBinding {
  const before = clicks.currentOffset;
  let registered: number | undefined;
  const setPressCount = (delta: number) => {
    if (delta !== registered) clicks.register(frame, { delta, max: before + delta });
    registered = delta;
  };
  setPressCount(steps - 1);
  return new SlideBinding(frame, {
    isCurrent,
    scale,
    setPressCount,
    pressesMade: () => Math.max(0, clicks.current - before),
    setPressesMade(presses) {
      clicks.current = before + presses;
    },
    forwardKey: (key) => dispatchKey(key, document),
  });
}
