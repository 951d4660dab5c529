/** Whether a view can be seen, or soon will be. */

import { batch, signal } from "@preact/signals-core";
import type { Host } from "../ui/host.ts";

/** Near is within this much of a window, or of a scrolling box, from being seen. */
const NEAR = "50%";

export class Sight {
  readonly near = signal(false);
  /** On screen, in a tab that is showing. */
  readonly visible = signal(false);
  /** It has been near or been asked for something, and keeps up with its session from then on. */
  readonly awake = signal(false);
  readonly printing = signal(false);

  /** `certain`: it fills the window, so there is no need to wait and see. */
  constructor(host: Host, certain: boolean) {
    let [near, onScreen] = [certain, certain];
    const look = () =>
      batch(() => {
        this.near.value = near || onScreen;
        this.visible.value = onScreen && !document.hidden;
        this.awake.value ||= this.near.value;
      });
    const observe = (options: IntersectionObserverInit, note: (seen: boolean) => void) => {
      const observer = new IntersectionObserver((entries) => {
        note(entries.at(-1)?.isIntersecting ?? false);
        look();
      }, options);
      observer.observe(host.root);
      host.onEnd(() => observer.disconnect());
    };
    const margins = { rootMargin: NEAR, scrollMargin: NEAR };
    observe(margins, (seen) => {
      near = seen;
    });
    observe({}, (seen) => {
      onScreen = seen;
    });
    document.addEventListener("visibilitychange", look, { signal: host.signal });
    look();
  }
}

/** `prepare` must be done when it returns: a print does not wait. */
export function followPrints({ signal }: Host, { printing }: Sight, prepare: () => void): void {
  const paper = matchMedia("print");
  const follow = (on: boolean) => {
    printing.value = on;
    if (on) prepare();
  };
  addEventListener("beforeprint", () => follow(true), { signal });
  addEventListener("afterprint", () => follow(paper.matches), { signal });
  paper.addEventListener("change", () => follow(paper.matches), { signal });
  printing.value = paper.matches;
}
