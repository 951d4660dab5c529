/** Whether the page around an element is dark. */

import { type ReadonlySignal, signal } from "@preact/signals-core";
import { h } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

/** A host that names one scheme decides. With both or none, the system's preference does. */
function isDarkAround(element: Element): boolean {
  const inherited = getComputedStyle(element).colorScheme;
  const declared = /light|dark/.test(inherited)
    ? inherited
    : element.ownerDocument.querySelector<HTMLMetaElement>('meta[name="color-scheme"]')?.content;
  const [light, dark] = ["light", "dark"].map((scheme) => !!declared?.includes(scheme));
  return light === dark ? systemIsDark.matches : !!dark;
}

export function watchColorScheme(host: Host): ReadonlySignal<boolean> {
  const isDark = signal(false);
  // A frame of another origin learns the scheme around it only through the media query, and not in every browser.
  const frame = host.isWholePage ? frameElement : null;
  const update = () => {
    isDark.value = isDarkAround(frame ?? host.element);
  };
  // No observer reports a change of an inherited style, but a transition does: see root.css.
  const probe = h("i", { class: "scheme-probe" });
  probe.addEventListener("transitionrun", update);
  host.root.after(probe);
  // An element that is not displayed has no transitions, so it looks again when it gets a size.
  host.onResize([host.root], update);
  systemIsDark.addEventListener("change", update, { signal: host.signal });
  if (frame) {
    // A site switches its theme by an attribute of one of these.
    const observer = new MutationObserver(update);
    for (const element of [frame.ownerDocument.documentElement, frame.ownerDocument.body])
      observer.observe(element, { attributes: true });
    host.onEnd(() => observer.disconnect());
  }
  update();
  return isDark;
}

export const isDark = (theme: string | undefined, hostIsDark: ReadonlySignal<boolean>): boolean =>
  theme && theme !== "auto" ? theme === "dark" : hostIsDark.value;
