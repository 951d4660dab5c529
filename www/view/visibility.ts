/** Whether a view can be seen, or soon will be. */

import { batch, signal } from "@preact/signals-core";
import type { Host } from "../ui/host.ts";

/**
 * A view is near when it is within this fraction of the window, or of a scroll container, from being visible.
 */
const NEAR_MARGIN = "50%";

export class Visibility {
  readonly near = signal(false);
  /** On screen, in a tab that is showing. */
  readonly visible = signal(false);
  /**
   * The view has been near, or a script has asked it for a result. From then on it is solved after every
   * edit.
   */
  readonly awake = signal(false);
  readonly printing = signal(false);

  /** `fillsWindow`: the view is known to be on screen, so it need not wait for an observer's first report. */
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

/**
 * Keeps `printing` up to date, and calls `prepare` before a print. `prepare` must be synchronous, because the
 * browser does not wait.
 */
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
