/** Whether a view can be seen, or soon will be. */

import { batch, signal } from "@preact/signals-core";
import type { Host } from "../ui/host.ts";

/** Near is within this much of a window, or of a scrolling box, from being seen. */
const NEAR_MARGIN = "50%";

export class Visibility {
  readonly near = signal(false);
  /** On screen, in a tab that is showing. */
  readonly visible = signal(false);
  /** It has been near or been asked for something, and keeps up with its session from then on. */
  readonly awake = signal(false);
  readonly printing = signal(false);

  /** `certain`: it fills the window, so there is no need to wait and see. */
  constructor(host: Host, fillsWindow: boolean) {
    let [near, onScreen] = [fillsWindow, fillsWindow];
    const update = () =>
      batch(() => {
        this.near.value = near || onScreen;
        this.visible.value = onScreen && !document.hidden;
        this.awake.value ||= this.near.value;
      });
    const observe = (options: IntersectionObserverInit, onChange: (seen: boolean) => void) => {
      const observer = new IntersectionObserver((entries) => {
        onChange(entries.at(-1)?.isIntersecting ?? false);
        update();
      }, options);
      observer.observe(host.root);
      host.onEnd(() => observer.disconnect());
    };
    const margins = { rootMargin: NEAR_MARGIN, scrollMargin: NEAR_MARGIN };
    observe(margins, (seen) => {
      near = seen;
    });
    observe({}, (seen) => {
      onScreen = seen;
    });
    document.addEventListener("visibilitychange", update, { signal: host.signal });
    update();
  }
}

/** `prepare` must be done when it returns: a print does not wait. */
export function watchPrinting({ signal }: Host, { printing }: Visibility, prepare: () => void): void {
  const printMedia = matchMedia("print");
  const setPrinting = (on: boolean) => {
    printing.value = on;
    if (on) prepare();
  };
  addEventListener("beforeprint", () => setPrinting(true), { signal });
  addEventListener("afterprint", () => setPrinting(printMedia.matches), { signal });
  printMedia.addEventListener("change", () => setPrinting(printMedia.matches), { signal });
  printing.value = printMedia.matches;
}
