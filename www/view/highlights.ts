import { signal } from "@preact/signals-core";
import type { Tone } from "../../pkg/roundsmith.js";

/** What the pointer or the keyboard's focus is on, and so lights up everywhere in the view. */
export class Highlights {
  readonly job = signal<number | undefined>(undefined);
  readonly tone = signal<Tone | undefined>(undefined);
}
