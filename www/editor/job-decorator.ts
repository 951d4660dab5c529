import type { ReadonlySignal, Signal } from "@preact/signals-core";
import { jobColor, jobInk } from "../../pkg/roundsmith.js";
import { setStyles } from "../ui/dom.ts";

/**
 * Gives an element that represents a job the job's colours, and highlights the job while the element is
 * hovered or focused.
 */
export class JobDecorator {
  constructor(
    readonly dark: ReadonlySignal<boolean>,
    readonly highlighted: Signal<number | undefined>,
    private readonly dragged: ReadonlySignal<unknown>,
  ) {}

  paint(element: HTMLElement, job: number): void {
    const dark = this.dark.value;
    setStyles(element, { "--job": jobColor(job, dark), "--on-job": jobInk(job, dark) });
  }

  attach(element: HTMLElement, job: number): void {
    const point = (at: number | undefined) => {
      if (this.dragged.value === undefined) this.highlighted.value = at;
    };
    this.paint(element, job);
    element.addEventListener("pointerenter", (event) => event.pointerType !== "touch" && point(job));
    element.addEventListener("pointerleave", () => point(undefined));
    element.addEventListener("focusin", () => element.querySelector(":focus-visible") && point(job));
    element.addEventListener("focusout", () =>
      queueMicrotask(() => element.matches(":focus-within") || point(undefined)),
    );
  }
}
