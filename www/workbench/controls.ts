/** What the workbench's two tabs share: fields for numbers, and the buttons that start and stop a run. */

import type { ReadonlySignal } from "@preact/signals-core";
import type { Doc } from "../document.ts";
import type { Runner } from "../engine/calls.ts";
import { toFailure } from "../engine/failure.ts";
import { call } from "../engine/pool.ts";
import type { Lifetime } from "../lifetime.ts";
import type { Saver } from "../share/saver.ts";
import { button, h, setAttributes, setText } from "../ui/dom.ts";
import { ignoreSecondClick } from "../ui/double-click.ts";
import type { Editing } from "../view/editing.ts";

export interface TabDeps {
  readonly root: HTMLElement;
  readonly saver: Saver;
  readonly editing: Editing;
  readonly dark: ReadonlySignal<boolean>;
  readonly isInSight: ReadonlySignal<boolean>;
  /** Opens an instance, and stays on the step. Calls with the same `gesture` token form one undo step. */
  show(document: Doc, gesture?: object): void;
  showOverview(): void;
}

export function numberField(label: string, value: number) {
  const input = h("input", { value, inputmode: "numeric", autocomplete: "off" });
  return {
    input,
    element: h("label", { class: "field" }, h("span", { class: "muted clipped" }, label), input),
    /** NaN if the text is no whole number. It may have separators between thousands. */
    read(): number {
      const text = input.value.trim();
      return /^(\d+|\d{1,3}([ ,]\d{3})+)$/.test(text) ? Number(text.replace(/\D/g, "")) : Number.NaN;
    },
  };
}

export interface Run {
  readonly runner: Runner;
  /** Aborts when the run is stopped, or has ended. */
  readonly signal: AbortSignal;
  setProgress(fraction: number): void;
}

/**
 * `prepare` checks the form and gives the work to do. What either throws is shown. Enter in one of `form`'s fields
 * starts too, and starting stops any run that is under way.
 */
export function buildRunControls(
  life: Lifetime,
  label: string,
  form: HTMLElement,
  prepare: () => (run: Run) => Promise<void>,
): { element: HTMLElement; start(): void; stop(): void } {
  let current: AbortController | undefined;
  const stop = () => current?.abort();
  life.onEnd(stop);
  const errorLine = h("p", { class: "error", role: "alert" });
  const bar = h("progress", { max: 1, "aria-label": "Progress" });
  const showRunning = (isRunning: boolean) => {
    setAttributes(stopButton, { "aria-disabled": !isRunning && "true" });
    bar.hidden = !isRunning;
    bar.value = 0;
  };
  const start = async () => {
    stop();
    const own = new AbortController();
    current = own;
    try {
      const work = prepare();
      setText(errorLine, "");
      showRunning(true);
      const { signal } = own;
      const setProgress = (fraction: number) => {
        bar.value = fraction;
      };
      await work({ runner: (name, args) => call(name, args, { signal }), signal, setProgress });
    } catch (error) {
      if (!own.signal.aborted) setText(errorLine, toFailure(error).message);
    }
    own.abort();
    if (current === own) showRunning(false);
  };
  const stopButton = button("Stop", stop);
  form.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target instanceof HTMLInputElement && !event.isComposing) void start();
  });
  showRunning(false);
  const startButton = ignoreSecondClick(button(label, start, { class: "button primary" }));
  return {
    element: h("div", { class: "run" }, h("div", { class: "row" }, startButton, stopButton, bar), errorLine),
    start() {
      // The link that called this is about to be removed, and would take the focus with it.
      startButton.focus({ preventScroll: true });
      void start();
    },
    stop,
  };
}
