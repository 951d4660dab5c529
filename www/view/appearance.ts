/** Chooses the theme and the layout from a view's settings and size, and sets them as classes on its root. */

import { batch, computed, signal } from "@preact/signals-core";
import { setStyles } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import { isDark } from "./color-scheme.ts";
import { framed } from "./deck.ts";
import type { View } from "./view.ts";

/** The slide size at which one unit is one CSS pixel. The stage scales by the same rule. */
const SLIDE = { width: 933, height: 525 };

/** Unlike `innerHeight`, this stays as it is when a phone's page is pinched or its bars slide away. */
const windowHeight = () =>
  document.compatMode === "CSS1Compat" ? document.documentElement.clientHeight : innerHeight;

/** The layout in page mode, given the width and the visible height in pixels. */
function pageLayout(width: number, height: number) {
  const short = height < (width < 1040 ? 600 : 520) && width >= Math.max(500, 1.2 * height);
  return { narrow: width < (short ? 1200 : 820), short };
}

function slideLayout(width: number, height: number) {
  const short = height < (width < 560 ? 480 : 340);
  return { narrow: width < 560 && (short || height > 0.9 * width), short };
}

export class Appearance {
  /** Printing uses the light theme, except in a deck, which prints its slides as they are shown. */
  readonly dark = computed((): boolean => {
    const { settings, visibility, hasHeardFromDeck, hostIsDark } = this.view;
    return isDark(settings.theme.value, hostIsDark) && (hasHeardFromDeck.value || !visibility.printing.value);
  });
  /** The view is in slide mode: embedded or presenting. */
  readonly slide = computed((): boolean => this.view.settings.mode.value !== "page");
  /** The view is about as narrow as a phone. */
  readonly narrow = signal(false);
  /**
   * The view is about as short as a phone in landscape. A slide this small lays out its stage as a page does.
   */
  readonly short = signal(false);
  /** CSS pixels per layout unit (`--unit`): 1 on a page, and proportional to the size of a slide. */
  readonly unit = signal(1);

  constructor(
    private readonly host: Host,
    private readonly view: Pick<
      View,
      "settings" | "visibility" | "hasHeardFromDeck" | "hostIsDark" | "onFlush"
    >,
  ) {
    host.effect(() => host.root.classList.toggle("dark", this.dark.value));
    host.watch([view.settings.mode, view.visibility.printing], () => this.measure());
    // A ResizeObserver would report the printed size too late.
    view.onFlush.push(() => view.visibility.printing.value && this.measure());
    // The classes can change the root's own height, which must not happen inside its observer.
    host.onResize([host.root], () => setTimeout(() => host.signal.aborted || this.measure()));
    addEventListener("resize", () => this.measure(), { signal: host.signal });
  }

  measure(): void {
    const [{ root }, slide, printing] = [this.host, this.slide.value, this.view.visibility.printing.value];
    root.classList.toggle("slide", slide);
    for (const mode of ["present", "speaker"])
      root.classList.toggle(mode, this.view.settings.mode.value === mode);
    root.classList.toggle("printing", printing);
    root.classList.toggle("sheet", printing && !framed);
    // The speaker's panel lies in the root's padding.
    const beside = root.matches(".speaker") ? Number.parseFloat(getComputedStyle(root).paddingRight) : 0;
    const [width, height] = [root.offsetWidth - beside, root.offsetHeight];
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
    // If the root scrolls, the host page has fixed its height, and the stage must fit into that.
    const availableHeight = narrow && root.scrollHeight > root.clientHeight ? `${root.clientHeight}px` : "";
    setStyles(root, { "--unit": `${unit}px`, "--room": availableHeight });
    batch(() => {
      this.narrow.value = narrow;
      this.short.value = short;
      this.unit.value = unit;
    });
  }
}
