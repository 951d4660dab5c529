/** A bar for each job, whose top is dragged. */

import type { App } from "../app.ts";
import { approximate, type Job, LIMITS } from "../document.ts";
import { h, setAttributes, setStyles, setText } from "../ui/dom.ts";
import { arrowKeys, draggable } from "../ui/drag.ts";
import { typeOver } from "../ui/field.ts";
import { removeJob, resizeJob } from "./edits.ts";
import { barSize, brief, nudged, scaleFor, snap, typedNumber } from "./sizes.ts";

/** A press that moves less than this many pixels changes nothing. */
const SLACK = 2;
/** More bars than this do not fit side by side. */
const MANY = 40;

interface Bar {
  readonly element: HTMLElement;
  readonly handle: HTMLElement;
  readonly value: HTMLElement;
  job?: Job;
}

export function paintJob(app: App, element: HTMLElement, index: number): void {
  const { wasm, state } = app;
  setStyles(element, {
    "--job": wasm.jobColor(index, state.dark),
    "--on-job": wasm.jobInk(index, state.dark),
  });
}

/** Pointing at `element`, or moving the keyboard's focus into it, highlights the job everywhere. */
export function pointsAt(app: App, element: HTMLElement, index: number): void {
  const point = (job: number | undefined) => app.state.dragged === undefined && app.highlight(job);
  element.addEventListener("pointerenter", (event) => event.pointerType !== "touch" && point(index));
  element.addEventListener("pointerleave", () => point(undefined));
  element.addEventListener("focusin", () => element.querySelector(":focus-visible") && point(index));
  element.addEventListener("focusout", () =>
    queueMicrotask(() => element.matches(":focus-within") || point(undefined)),
  );
}

export function buildBars(app: App): HTMLElement {
  const row = h("div", { class: "bars", role: "group", "aria-label": "Job sizes" });
  const bars: Bar[] = [];
  let scale = scaleFor(app.state.source.document.jobs);
  let top = 0;

  const makeBar = (index: number): Bar => {
    const handle = h("div", { class: "handle", role: "slider", tabindex: 0, "aria-orientation": "vertical" });
    const value = h("span", { class: "value", "aria-hidden": "true" });
    const element = h("div", { class: "well" }, h("div", { class: "bar" }, value, handle));
    const bar: Bar = { element, handle, value };
    const size = () => (bar.job ? barSize(bar.job) : 1);
    const resize = (to: number | string, gesture?: object, doc = app.state.source.document) => {
      if (to === size()) return true;
      const done = app.edit(resizeJob(doc, index, to), gesture);
      if (done) app.store.set({ touched: index });
      return done;
    };
    const type = (typed?: string) => {
      const field = { label: `New size of job ${bar.job?.name}`, value: String(size()), typed };
      typeOver(app.root, handle, field, (text) => resize(typedNumber(text)));
    };

    draggable(handle, row, () => {
      const [gesture, from, doc] = [{}, approximate(size()), app.state.source.document];
      const perPixel =
        scale.top / (element.clientHeight - Number.parseFloat(getComputedStyle(element).paddingTop));
      let moved = false;
      app.store.set({ dragged: index, highlight: undefined });
      return {
        move(_, by) {
          moved ||= Math.abs(by.y) >= SLACK;
          if (moved) resize(snap(from - by.y * perPixel, scale.notch), gesture, doc);
        },
        end(cancelled) {
          if (cancelled) app.revoke(gesture);
          app.store.set({ dragged: undefined });
        },
      };
    });
    arrowKeys(handle, (notches) => resize(nudged(approximate(size()), notches, scale.notch)));
    handle.addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.key === "Enter") type();
      else if (/^[\d.]$/.test(event.key)) type(event.key);
      else if (event.key === "Delete" || event.key === "Backspace") remove(index);
      else return;
      event.preventDefault();
    });
    handle.addEventListener("dblclick", () => type());
    value.addEventListener("click", () => type());
    pointsAt(app, element, index);
    paintJob(app, element, index);
    return bar;
  };

  const remove = (index: number) => {
    if (app.edit(removeJob(app.state.source.document, index))) (bars[index] ?? bars.at(-1))?.handle.focus();
  };

  app.watch(
    (state) => [state.source, state.dragged],
    ({ source, dragged }) => {
      const { jobs } = source.document;
      while (bars.length > jobs.length) bars.pop()?.element.remove();
      while (bars.length < jobs.length) {
        const bar = makeBar(bars.length);
        bars.push(bar);
        row.append(bar.element);
      }
      // The scale holds still under a drag, unless the bar is pulled past its top.
      const held = dragged === undefined ? undefined : jobs[dragged];
      if (!held) scale = scaleFor(jobs);
      const before = top;
      top = Math.max(scale.top, held ? approximate(barSize(held)) : 0);
      row.classList.toggle("many", jobs.length > MANY);
      row.classList.toggle("held", held !== undefined);
      for (const [index, bar] of bars.entries()) {
        const job = jobs[index];
        if (job && (job !== bar.job || top !== before)) showJob(bar, job, top);
        bar.element.classList.toggle("dragged", index === dragged);
      }
    },
  );
  app.watch(
    (state) => [state.dark],
    () => {
      for (const [index, bar] of bars.entries()) paintJob(app, bar.element, index);
    },
  );
  app.watch(
    (state) => [state.highlight],
    ({ highlight }) => {
      for (const [index, bar] of bars.entries()) bar.element.classList.toggle("lit", index === highlight);
    },
  );
  return row;
}

function showJob(bar: Bar, job: Job, top: number): void {
  const size = barSize(job);
  bar.job = job;
  setStyles(bar.element, { "--part": approximate(size) / top });
  setText(bar.value, brief(size));
  setAttributes(bar.value, { title: `${size}: click to type a size` });
  setAttributes(bar.handle, {
    "aria-label": `${typeof job.size === "object" ? "Largest size" : "Size"} of job ${job.name}`,
    "aria-valuenow": approximate(size),
    "aria-valuetext": String(size),
    "aria-valuemin": LIMITS.smallest,
    "aria-valuemax": LIMITS.largest,
  });
}
