/** The theme and the arrangement that a view's settings and size call for, as classes on its root. */

import { batch, computed, signal } from "@preact/signals-core";
import { setStyles } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import type { Settings } from "./settings.ts";

/** The slide on which a unit is a pixel. The stage scales by the same rule. */
const SLIDE = { width: 933, height: 525 };

const scheme = matchMedia("(prefers-color-scheme: dark)");
const prefersDark = signal(scheme.matches);
scheme.addEventListener("change", () => {
  prefersDark.value = scheme.matches;
});

export const isDark = (theme: string | undefined): boolean => (theme ? theme === "dark" : prefersDark.value);

export class Appearance {
  readonly dark = computed((): boolean => isDark(this.settings.theme.value));
  /** Embedded or presenting. */
  readonly slide = computed((): boolean => this.settings.mode.value !== "page");
  /** As narrow as a phone. */
  readonly narrow = signal(false);
  /** Pixels to a unit of the editor; above 1 on a large slide. */
  readonly unit = signal(1);

  constructor(
    private readonly host: Host,
    private readonly settings: Pick<Settings, "mode" | "theme">,
  ) {
    host.effect(() => host.root.classList.toggle("dark", this.dark.value));
    host.watch([this.settings.mode], () => this.#measure());
    // The classes can change the root's own height, which must not happen inside its observer.
    host.onResize([host.root], () => setTimeout(() => host.signal.aborted || this.#measure()));
  }

  #measure(): void {
    const [{ root }, slide] = [this.host, this.slide.value];
    root.classList.toggle("slide", slide);
    root.classList.toggle("present", this.settings.mode.value === "present");
    const { offsetWidth: width, offsetHeight: height } = root;
    if (width === 0) return;
    const narrow = slide ? width < 560 && height > 0.9 * width : width < 820;
    const unit = slide ? Math.max(0.85, Math.min(width / SLIDE.width, height / SLIDE.height)) : 1;
    root.classList.toggle("narrow", narrow);
    root.classList.toggle("tall", slide && width < 1.45 * height);
    setStyles(root, { "--unit": `${unit}px` });
    batch(() => {
      this.narrow.value = narrow;
      this.unit.value = unit;
    });
  }
}
