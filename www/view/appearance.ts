/** The theme and the arrangement that a view's settings and size call for, as classes on its root. */

import { batch, computed, signal } from "@preact/signals-core";
import { setStyles } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import { framed } from "./deck.ts";
import type { View } from "./view.ts";

/** The slide on which a unit is a pixel. The stage scales by the same rule. */
const SLIDE = { width: 933, height: 525 };

const scheme = matchMedia("(prefers-color-scheme: dark)");
const prefersDark = signal(scheme.matches);
scheme.addEventListener("change", () => {
  prefersDark.value = scheme.matches;
});

export const isDark = (theme: string | undefined): boolean => (theme ? theme === "dark" : prefersDark.value);

/** Unlike `innerHeight`, this stays as it is when a phone's page is pinched or its bars slide away. */
const windowHeight = () =>
  document.compatMode === "CSS1Compat" ? document.documentElement.clientHeight : innerHeight;

/** Of a page, in so much of the window. */
function pageLayout(width: number, height: number) {
  const short = height < (width < 1040 ? 600 : 520) && width >= Math.max(500, 1.2 * height);
  return { narrow: width < (short ? 1200 : 820), short };
}

function slideLayout(width: number, height: number) {
  const short = height < (width < 560 ? 480 : 340);
  return { narrow: width < 560 && (short || height > 0.9 * width), short };
}

export class Appearance {
  /** Paper is white, but a deck prints its slides as they are shown. */
  readonly dark = computed((): boolean => {
    const { settings, visibility, deckScale, inReveal } = this.view;
    const inDeck = deckScale.value !== undefined || inReveal.value;
    return isDark(settings.theme.value) && (inDeck || !visibility.printing.value);
  });
  /** Embedded or presenting. */
  readonly slide = computed((): boolean => this.view.settings.mode.value !== "page");
  /** As narrow as a phone. */
  readonly narrow = signal(false);
  /** As low as a phone on its side. A slide that is this small arranges its stage as a page does. */
  readonly short = signal(false);
  /** Pixels to a unit of the editor; above 1 on a large slide. */
  readonly unit = signal(1);

  constructor(
    private readonly host: Host,
    private readonly view: Pick<View, "settings" | "visibility" | "deckScale" | "inReveal" | "onFlush">,
  ) {
    host.effect(() => host.root.classList.toggle("dark", this.dark.value));
    host.watch([view.settings.mode, view.visibility.printing], () => this.measure());
    // No observer reports the size of the paper in time.
    view.onFlush.push(() => view.visibility.printing.value && this.measure());
    // The classes can change the root's own height, which must not happen inside its observer.
    host.onResize([host.root], () => setTimeout(() => host.signal.aborted || this.measure()));
    addEventListener("resize", () => this.measure(), { signal: host.signal });
  }

  measure(): void {
    const [{ root }, slide, printing] = [this.host, this.slide.value, this.view.visibility.printing.value];
    root.classList.toggle("slide", slide);
    root.classList.toggle("present", this.view.settings.mode.value === "present");
    root.classList.toggle("printing", printing);
    root.classList.toggle("sheet", printing && !framed);
    const { offsetWidth: width, offsetHeight: height } = root;
    if (width === 0) return;
    const { narrow, short } = slide
      ? slideLayout(width, height)
      : printing
        ? { narrow: false, short: false }
        : pageLayout(width, Math.min(height || Number.POSITIVE_INFINITY, windowHeight()));
    const unit = slide ? Math.max(0.85, Math.min(width / SLIDE.width, height / SLIDE.height)) : 1;
    root.classList.toggle("narrow", narrow);
    root.classList.toggle("short", short && !slide);
    root.classList.toggle("small-slide", short && slide);
    root.classList.toggle("tall", slide && !short && width < 1.45 * height);
    // A root that scrolls has been given its height, and the stage must fit into that.
    const availableHeight = narrow && root.scrollHeight > root.clientHeight ? `${root.clientHeight}px` : "";
    setStyles(root, { "--unit": `${unit}px`, "--room": availableHeight });
    batch(() => {
      this.narrow.value = narrow;
      this.short.value = short;
      this.unit.value = unit;
    });
  }
}
