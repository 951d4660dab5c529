import { computed, type ReadonlySignal } from "@preact/signals-core";
import { shortened } from "../../pkg/roundsmith.js";

/** Labels for a row of names. If one has more characters than `fits`, they are cut to `most`, each in its own way. */
export function labelsFor(
  names: () => readonly string[],
  maxLength: number,
  cutLength: number,
): ReadonlySignal<readonly string[]> {
  // An edit that changes no name leaves the labels alone.
  const text = computed(() => JSON.stringify(names()));
  return computed(() => {
    const all: string[] = JSON.parse(text.value);
    const cut = all.some((name) => name.length > maxLength) ? shortened(all, cutLength) : all;
    return all.map((name, at) => (name.length > maxLength ? (cut[at] ?? name) : name));
  });
}
