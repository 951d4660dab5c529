/** A bar for each job, whose top is dragged. */

import { batch } from "@preact/signals-core";
import { approximate, type DocJob, LIMITS } from "../document.ts";
import { h, setAttributes, setStyles, setText } from "../ui/dom.ts";
import { arrowKeys, draggable } from "../ui/drag.ts";
import { typeOver } from "../ui/field.ts";
import type { Host } from "../ui/host.ts";
import type { Editing } from "../view/editing.ts";
import { removeJob, resizeJob } from "./edits.ts";
import type { JobMarks } from "./marks.ts";
import { barSize, brief, nudged, scaleFor, snap, typedNumber } from "./sizes.ts";

/** A press that moves less than this many pixels changes nothing. */
const SLACK = 2;
/** More bars than this do not fit side by side. */
const MANY = 40;

interface Bar {
  readonly element: HTMLElement;
  readonly handle: HTMLElement;
  readonly value: HTMLElement;
  job?: DocJob;
}

export function buildBars(host: Host, editing: Editing, marks: JobMarks): HTMLElement {
  const row = h("div", { class: "bars", role: "group", "aria-label": "Job sizes" });
  const bars: Bar[] = [];
  let scale = scaleFor(editing.document.jobs);
  let top = 0;

  const makeBar = (index: number): Bar => {
    const handle = h("div", { class: "handle", role: "slider", tabindex: 0, "aria-orientation": "vertical" });
    const value = h("span", { class: "value", "aria-hidden": "true" });
    const element = h("div", { class: "well" }, h("div", { class: "bar" }, value, handle));
    const bar: Bar = { element, handle, value };
    const size = () => (bar.job ? barSize(bar.job) : 1);
    const resize = (to: number | string) =>
      to === size() ||
      batch(() => {
        const done = editing.edit(resizeJob(editing.document, index, to));
        if (done) editing.lastResized.value = index;
        return done;
      });
    const type = (typed?: string) => {
      const field = { label: `New size of job ${bar.job?.name}`, value: String(size()), typed };
      typeOver(host.root, handle, field, (text) => resize(typedNumber(text)));
    };

    draggable(handle, row, () => {
      const [from, doc] = [approximate(size()), editing.document];
      const perPixel =
        scale.top / (element.clientHeight - Number.parseFloat(getComputedStyle(element).paddingTop));
      let moved = false;
      const resizing = editing.startResize(index);
      return {
        move(_, by) {
          moved ||= Math.abs(by.y) >= SLACK;
          const to = snap(from - by.y * perPixel, scale.notch);
          if (moved && to !== size()) resizing.to(to === from ? undefined : resizeJob(doc, index, to));
        },
        end: resizing.end,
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
    marks.attach(element, index);
    return bar;
  };

  const remove = (index: number) => {
    if (editing.edit(removeJob(editing.document, index))) (bars[index] ?? bars.at(-1))?.handle.focus();
  };

  host.watch([editing.source, editing.dragged], () => {
    const [{ jobs }, dragged] = [editing.document, editing.dragged.value];
    while (bars.length > jobs.length) bars.pop()?.element.remove();
    while (bars.length < jobs.length) {
      const bar = makeBar(bars.length);
      bars.push(bar);
      row.append(bar.element);
    }
    // The scale holds still under a drag, unless the bar is pulled past its top.
    const held = typeof dragged === "number" ? jobs[dragged] : undefined;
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
  });
  host.watch([marks.dark], () => {
    for (const [index, bar] of bars.entries()) marks.paint(bar.element, index);
  });
  host.watch([marks.lit], () => {
    for (const [index, bar] of bars.entries()) bar.element.classList.toggle("lit", index === marks.lit.value);
  });
  return row;
}

function showJob(bar: Bar, job: DocJob, top: number): void {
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
