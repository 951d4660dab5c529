/**
 * The engine's messages name the fields of a document. Someone who edits on the page has seen no document, so
 * these name the page's controls instead.
 */

import { toFailure } from "../engine/failure.ts";

const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  // The notice of a failed solve has buttons for these remedies.
  [/: raise makespanCap to that, or remove it\.$/, "."],
  [/ Raise makespanCap, or remove it\.$/, ""],
  [/^"makespanCap"/, "The makespan cap"],
  [/^The weight of entry (\d+) of "distribution"/, "The width of pattern $1"],
  [/^Entry (\d+) of "distribution" loads machine "M1"/, "Pattern $1 loads the machine"],
  [/^In "distribution", the weights of machine "M1"/, "The widths of the patterns"],
  [/^The weights of "distribution"/, "The widths of the patterns"],
  [/"(\d{1,3}),(\d{3})", is not a number\..*/, "$1,$2, could mean $1$2 or $1.$2. Type one of those."],
  [/, "", is not a number\./, " is missing."],
  [/ or "5\/3"\.$/, " or 5/3."],
];

export function inPageWords(error: unknown): string {
  return REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), toFailure(error).message);
}
