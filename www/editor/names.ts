import { computed, type ReadonlySignal } from "@preact/signals-core";
import { shortened } from "../../pkg/roundsmith.js";

/** Labels for a list of names. A name longer than `maxLength` is shortened, in a way that keeps the labels distinct. */
export function labelsFor(
  names: () => readonly string[],
  maxLength: () => number,
): ReadonlySignal<readonly string[]> {
  // Compare the names as one string, so that an edit that changes none of them does not recompute the labels.
  const text = computed(() => JSON.stringify(names()));
  return computed(() => {
    const all: string[] = JSON.parse(text.value);
    const most = maxLength();
    // Long names tend to have wider letters than numbers such as J12.
    const cut = all.some((name) => name.length > most) ? shortened(all, Math.max(3, most - 1)) : all;
    return all.map((name, at) => (name.length > most ? (cut[at] ?? name) : name));
  });
}

/** A control's accessible name must hold the text that shows on it, which is what a user of voice control says. */
export const withVisibleText = (name: string, visible: string): string =>
  name.includes(visible) ? name : `${name}, shown as ${visible}`;
