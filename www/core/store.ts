/** The state of one element, and who watches it. */

import type { CostRow, Progress, StepInfo } from "../../pkg/roundsmith.js";
import type { Action, Source, State } from "../host.ts";

export interface Message {
  readonly text: string;
  readonly action?: Action | undefined;
}

export interface PageState extends State {
  /** Of a solve that has lasted long enough to show it. */
  readonly progress: Progress | undefined;
  /** The cost rows of `solved` with the slow ones too, once they are known. */
  readonly compared: readonly CostRow[] | undefined;
  readonly message: Message | undefined;
  readonly canUndo: boolean;
  readonly canRedo: boolean;

  readonly from: string | undefined;
  readonly to: string | undefined;
  readonly theme: "light" | "dark" | undefined;
  readonly autoplay: boolean;
  readonly loop: boolean;
  readonly speed: number;
  /** A slide shows its compact editor. */
  readonly editor: boolean;
  /** The editor shows sizes by machine and Smith ratios even if they are all alike. */
  readonly byMachine: boolean;
  readonly drawer: "algorithm" | "numbers" | undefined;

  /** Set when a deck's script steps the story, and so has the keys: how much it enlarges the slide. */
  readonly deckScale: number | undefined;
  /** On screen, in a tab that is showing. */
  readonly visible: boolean;
  /** As narrow as a phone. */
  readonly narrow: boolean;
  /** Pixels to a unit of the editor; above 1 on a large slide. */
  readonly unit: number;
}

export const DEFAULTS = {
  solution: "auto",
  machine: undefined,
  seed: 1,
  best: false,
  why: false,
  point: undefined,
  from: undefined,
  to: undefined,
  mode: "page",
  theme: undefined,
  autoplay: false,
  loop: false,
  speed: 1,
  editor: true,
} as const satisfies Partial<PageState>;

interface Watcher {
  readonly pick: (state: PageState) => readonly unknown[];
  readonly render: (state: PageState) => void;
  picked: readonly unknown[];
}

export class Store {
  state: PageState;
  #watchers: Watcher[] = [];
  #telling = false;

  constructor(source: Source, closed: AbortSignal) {
    this.state = {
      ...DEFAULTS,
      source,
      solved: undefined,
      solving: false,
      failure: undefined,
      progress: undefined,
      compared: undefined,
      message: undefined,
      canUndo: false,
      canRedo: false,
      step: 0,
      first: 0,
      last: 0,
      playing: false,
      detour: undefined,
      highlight: undefined,
      lit: undefined,
      dragged: undefined,
      touched: undefined,
      dark: false,
      byMachine: false,
      drawer: undefined,
      deckScale: undefined,
      visible: true,
      narrow: false,
      unit: 1,
    };
    closed.addEventListener("abort", () => this.#watchers.splice(0));
  }

  /** A watcher may set too; the watchers then run again after it returns. */
  set(changes: Partial<PageState>): void {
    this.state = { ...this.state, ...changes };
    if (this.#telling) return;
    this.#telling = true;
    try {
      for (let told: PageState | undefined; told !== this.state; ) {
        told = this.state;
        for (const watcher of this.#watchers) this.#tell(watcher);
      }
    } finally {
      this.#telling = false;
    }
  }

  watch(pick: Watcher["pick"], render: Watcher["render"]): void {
    this.#watchers.push({ pick, render, picked: pick(this.state) });
    render(this.state);
  }

  #tell(watcher: Watcher): void {
    const picked = watcher.pick(this.state);
    if (picked.every((value, index) => Object.is(value, watcher.picked[index]))) return;
    watcher.picked = picked;
    watcher.render(this.state);
  }
}

export const stepsOf = (state: State): readonly StepInfo[] => state.solved?.summary.steps ?? [];
export const currentStep = (state: State): StepInfo | undefined => stepsOf(state)[state.step];
