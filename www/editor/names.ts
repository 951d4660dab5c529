import { computed, type ReadonlySignal } from "@preact/signals-core";
import { shortened } from "../../pkg/roundsmith.js";

/**
 * Labels for a list of names. A name longer than `maxLength` is shortened to `cutLength`, in a way that keeps
 * the labels distinct.
 */
export function labelsFor(
  names: () => readonly string[],
  maxLength: number,
  cutLength: number,
): ReadonlySignal<readonly string[]> {
  // Compare the names as one string, so that an edit that changes none of them does not recompute the labels.
  const text = computed(() => JSON.stringify(names()));
  return computed(() => {
    const all: string[] = JSON.parse(text.value);
    const cut = all.some((name) => name.length > maxLength) ? shortened(all, cutLength) : all;
    return all.map((name, at) => (name.length > maxLength ? (cut[at] ?? name) : name));
  });
}
