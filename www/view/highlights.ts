import { signal } from "@preact/signals-core";
import type { Tone } from "../../pkg/roundsmith.js";

/**
 * The job, and the tone of a formula's term, that are hovered or focused. They are highlighted everywhere in
 * the view.
 */
export class Highlights {
  readonly job = signal<number | undefined>(undefined);
  /** The job that a presenter has pressed. It stays highlighted while no other is hovered. */
  readonly pinned = signal<number | undefined>(undefined);
  readonly tone = signal<Tone | undefined>(undefined);
  /** The matching whose column of the overview is hovered. */
  readonly schedule = signal<number | undefined>(undefined);
}
