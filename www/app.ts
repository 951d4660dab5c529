/** One element's life while it is in a page: its state, its workers and what can be done to them. */

import * as wasm from "../pkg/roundsmith.js";
import { type Calls, toFailure } from "./core/calls.ts";
import { shownStep } from "./core/detour.ts";
import { History } from "./core/history.ts";
import { Lane } from "./core/lane.ts";
import {
  complete,
  exampleSource,
  OPENING,
  quoted,
  readSettings,
  readSource,
  SOURCE_NAMES,
  writeParams,
} from "./core/params.ts";
import { Player } from "./core/player.ts";
import { request, Solver } from "./core/solver.ts";
import { type PageState, Store } from "./core/store.ts";
import { adoptStyles } from "./core/surroundings.ts";
import type { Doc } from "./document.ts";
import type { Action, Failure, Host, Params, Solved, Source, State, Tools } from "./host.ts";
import { h } from "./ui/dom.ts";

export class App implements Host {
  readonly wasm = wasm;
  readonly root = h("div", { class: "app" });
  readonly store: Store;
  readonly player: Player;
  readonly solver: Solver;
  readonly offers: ((state: State) => readonly Action[])[] = [];
  /** Run before `settled` resolves. */
  readonly onSettled: (() => void)[] = [];

  #history = new History();
  #background: Lane;
  #waiting: (() => void)[] = [];

  constructor(
    private readonly shadow: ShadowRoot,
    module: WebAssembly.Module,
    readonly signal: AbortSignal,
    private readonly onFailure: (failure: Failure) => void,
  ) {
    this.store = new Store(exampleSource(OPENING), signal);
    this.player = new Player(this.store, signal);
    this.solver = new Solver(this.store, module, signal, (solved) => this.#show(solved));
    this.#background = new Lane(module, signal);
    this.watch(
      (state) => [state.failure],
      ({ failure }) => failure && failure.code !== "cancelled" && onFailure(failure),
    );
    this.player.onFrame.push(() => this.#waiting.length > 0 && queueMicrotask(() => this.#wake()));
    signal.addEventListener("abort", () => this.#wake());
  }

  get state(): PageState {
    return this.store.state;
  }

  watch(pick: (state: PageState) => readonly unknown[], render: (state: PageState) => void): void {
    this.store.watch(pick, render);
  }

  edit(document: Doc, gesture?: object): boolean {
    try {
      wasm.normalize(JSON.stringify(document));
    } catch (error) {
      this.fail(toFailure(error));
      return false;
    }
    const { source, solved, machine } = this.state;
    // The machine with most to show can change with an edit, but the one being watched should not.
    const watched = shownStep(this.state)?.perMachine
      ? solved?.summary.machines[solved.summary.focus]
      : undefined;
    this.#history.record(source, gesture);
    this.#replace({ ...source, document }, { machine: machine ?? watched });
    return true;
  }

  open(source: Source, { keepStep = false } = {}): void {
    if (this.state.solved) this.#history.record(this.state.source);
    if (!keepStep) this.player.aim([]);
    const detour = keepStep ? this.state.detour : undefined;
    this.#replace(source, {
      detour,
      machine: undefined,
      point: undefined,
      touched: undefined,
      byMachine: false,
    });
  }

  travel(direction: "undo" | "redo"): void {
    const source = this.#history.travel(direction, this.state.source);
    if (source) this.#replace(source);
  }

  /** Takes back the edits of a gesture that was cancelled. */
  revoke(gesture: object): void {
    const source = this.#history.revoke(gesture);
    if (source) this.#replace(source);
  }

  #replace(source: Source, changes: Partial<PageState> = {}): void {
    const sameJobs = source.document.jobs.length === this.state.source.document.jobs.length;
    const indices = sameJobs ? {} : { highlight: undefined, touched: undefined };
    this.store.set({ source, message: undefined, ...indices, ...this.#history.flags, ...changes });
  }

  /**
   * Applies the parameters that `params` names, and returns what is wrong with them. If the instance
   * cannot be had, `fallback` is applied instead, or else the present instance stays.
   */
  apply(params: Params, fallback?: Params): string[] {
    const { settings, faults } = readSettings(params);
    if (SOURCE_NAMES.some((name) => name in params)) {
      try {
        this.open(readSource(params));
      } catch (error) {
        faults.unshift(toFailure(error).message);
        if (fallback) {
          this.apply(complete({ ...fallback, embed: params.embed, theme: params.theme }));
          return [...faults, "The default instance is shown instead."];
        }
      }
    }
    this.store.set({ ...settings, ...("autoplay" in settings && { playing: settings.autoplay }) });
    if ("step" in params) {
      const { step = "0" } = params;
      this.goTo(/^\d+$/.test(step) ? Number(step) : step, false);
    }
    return faults;
  }

  #show(solved: Solved): void {
    const [missing] = this.player.show(solved);
    if (missing !== undefined) this.#noSuchStep(missing);
  }

  goTo(step: unknown, animate = true): void {
    const named = typeof step === "string" || typeof step === "number";
    if (!named || !this.player.goTo(step, animate)) this.#noSuchStep(String(step));
  }

  #noSuchStep(name: string): void {
    this.refuse(`This story has no step or chapter ${quoted(name)}.`);
  }

  /** A step on or back, as soon as there is a story. */
  turn(direction: 1 | -1): void {
    if (this.state.solved) this.player.turn(direction);
    else void this.settled().then(() => this.player.turn(direction));
  }

  highlight(job: number | undefined): void {
    if (job !== this.state.highlight) this.store.set({ highlight: job });
  }

  call<Name extends keyof Tools>(
    name: Name,
    args: Parameters<Tools[Name]>,
    signal?: AbortSignal,
  ): Promise<ReturnType<Tools[Name]>> {
    return this.#background.call(name, args as Parameters<Calls[Name]>, signal) as Promise<
      ReturnType<Tools[Name]>
    >;
  }

  /** Lecture notes on the steps from one id to another. */
  notes(from: string, to: string, title: string, signal?: AbortSignal): Promise<wasm.Notes> {
    return this.#background.call("notes", [request(this.state), from, to, title], signal);
  }

  settled(): Promise<void> {
    return new Promise((resolve) => {
      this.#waiting.push(resolve);
      queueMicrotask(() => this.#wake());
    });
  }

  #wake(): void {
    if (!this.signal.aborted) {
      if (this.state.solving || this.player.moving) return;
      this.player.flush();
      for (const run of this.onSettled) run();
    }
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  params(changes?: Params): Record<string, string> {
    return writeParams(this.state, changes);
  }

  notify(text: string, action?: Action): void {
    this.store.set({ message: { text, action } });
  }

  /** Shows why something was not done, and sends the `error` event. */
  fail(failure: Failure): void {
    this.notify(failure.message);
    this.onFailure(failure);
  }

  refuse(message: string): void {
    this.fail({ code: "invalid", message });
  }

  addStyles(css: string): void {
    adoptStyles(this.shadow, css);
  }

  addActions(offer: (state: State) => readonly Action[]): void {
    this.offers.push(offer);
  }
}
