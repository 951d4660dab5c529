/** An instance with its options, its history and its solves. Any number of views can show it. */

import { computed, signal } from "@preact/signals-core";
import type { Doc } from "../document.ts";
import { SlowCosts } from "./costs.ts";
import { History } from "./history.ts";
import { DEFAULT_OPTIONS } from "./options.ts";
import type { SolveInputs } from "./query.ts";
import { Refiner } from "./refiner.ts";
import { Solver } from "./solver.ts";
import { DEFAULT_EXAMPLE, editedSource, exampleSource, type Source } from "./source.ts";

/** What is being dragged: a job's size, given by the job's index, or the makespan cap. */
export type DragTarget = number | "cap";

export class Session {
  /** The instance after the latest edit. The results on screen may still be those of an earlier one. */
  readonly source;
  readonly options;
  /** What is being dragged now, in any view of the session. */
  readonly dragged = signal<DragTarget | undefined>(undefined);
  readonly dragging = computed(() => this.dragged.value !== undefined);

  readonly refiner: Refiner;
  readonly #retries = signal(0);
  readonly inputs = computed((): SolveInputs => {
    const { solution, seed, best } = this.options;
    this.#retries.value;
    const options = { solution: solution.value, seed: seed.value, best: best.value };
    return { ...this.refiner.plan, source: this.source.value, ...options };
  });
  readonly solver: Solver;
  readonly costs: SlowCosts;

  /** Sessions with one `history` have the same instance, each with options of its own. */
  constructor(
    readonly history = new History(exampleSource(DEFAULT_EXAMPLE)),
    { solution, seed, best } = DEFAULT_OPTIONS,
  ) {
    this.source = history.present;
    this.options = { solution: signal(solution), seed: signal(seed), best: signal(best) };
    this.refiner = new Refiner(this.source, this.options.solution);
    this.solver = new Solver(this.inputs, this.dragging);
    this.costs = new SlowCosts(this.inputs);
  }

  /** The session still has its default instance: none has been opened, and nothing has been edited. */
  get isPristine(): boolean {
    return this.source.value === this.history.first;
  }

  /**
   * Throws if the document is not valid. Consecutive edits with the same `gesture` token form one undo step.
   */
  edit(document: Doc, gesture?: object): void {
    this.history.push(editedSource(this.source.value, document), gesture);
  }

  /** Switches to another instance. That adds an undo step, unless nothing has been solved yet. */
  open(source: Source, gesture?: object): void {
    if (this.solver.hasSolved) this.history.push(source, gesture);
    else this.history.replace(source);
  }

  /** Repeats a solve that failed or was cancelled. */
  retry(): void {
    this.#retries.value++;
  }
}

const namedSessions = new Map<string, Session>();

/**
 * The session with this name, or a new private one. A named session outlives its views, because a deck may
 * keep only one slide in the DOM at a time.
 */
export function sessionNamed(name: string | null): Session {
  const session = (name && namedSessions.get(name)) || new Session();
  if (name) namedSessions.set(name, session);
  return session;
}
