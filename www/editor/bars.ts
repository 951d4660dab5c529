/** A bar for each job, whose top is dragged. */

import { approximate, type DocJob, LIMITS } from "../document.ts";
import { h, setAttributes, setStyles, setText } from "../ui/dom.ts";
import { arrowKeys, draggable } from "../ui/drag.ts";
import { editInPlace, isDeleteKey, moveOn, typedBy } from "../ui/field.ts";
import type { Host } from "../ui/host.ts";
import type { Editing } from "../view/editing.ts";
import { removeJob, resize } from "./edits.ts";
import type { JobDecorator } from "./job-decorator.ts";
import {
  barSize,
  formatShort,
  nudged,
  parseTypedNumber,
  scaleFor,
  snapDragged,
  startsNumber,
} from "./sizes.ts";

/** A press that moves less than this many pixels changes nothing. */
const TAP_PIXELS = 2;
/** More bars than this do not fit side by side. */
const MANY_BARS = 40;

interface Bar {
  readonly element: HTMLElement;
  readonly handle: HTMLElement;
  readonly value: HTMLElement;
  startTyping(typed?: string): void;
  job?: DocJob;
}

/** `onPastLast` is called when Tab or Enter saves the last job's size. */
export function buildBars(
  host: Host,
  editing: Editing,
  decorator: JobDecorator,
  onPastLast: () => void,
): HTMLElement {
  const row = h("div", { class: "bars", role: "group", "aria-label": "Job sizes" });
  const bars: Bar[] = [];
  let scale = scaleFor(editing.document.jobs);
  let top = 0;

  const makeBar = (index: number): Bar => {
    const handle = h("div", { class: "handle", role: "slider", tabindex: 0, "aria-orientation": "vertical" });
    const value = h("span", { class: "value", "aria-hidden": "true" });
    const element = h("div", { class: "well" }, h("div", { class: "bar" }, value, handle));
    const size = () => (bar.job ? barSize(bar.job) : 1);
    const own = { job: index };
    const onward = ({ shiftKey }: KeyboardEvent) => {
      const next = bars[index + (shiftKey ? -1 : 1)];
      if (next) moveOn(next.handle, next.startTyping);
      else if (!shiftKey) onPastLast();
    };
    const startTyping = (typed?: string) => {
      const field = { label: `New size of job ${bar.job?.name}`, value: String(size()), typed, onward };
      handle.scrollIntoView({ block: "nearest", inline: "nearest" });
      editInPlace(host.root, handle, field, (text) => editing.resize(own, parseTypedNumber(text)));
    };
    const bar: Bar = { element, handle, value, startTyping };

    draggable(handle, row, () => {
      const [from, doc] = [approximate(size()), editing.document];
      const perPixel =
        scale.top / (element.clientHeight - Number.parseFloat(getComputedStyle(element).paddingTop));
      let moved = false;
      const resizing = editing.startResize(own);
      return {
        move(_, by) {
          moved ||= Math.abs(by.y) >= TAP_PIXELS;
          const to = snapDragged(from, from - by.y * perPixel, scale);
          if (moved && to !== approximate(size()))
            resizing.to(to === from ? undefined : resize(doc, own, to));
        },
        end: resizing.end,
      };
    });
    arrowKeys(handle, (notches) =>
      editing.resize(own, nudged(size(), notches, editing.document.jobs, index)),
    );
    handle.addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.key === "Enter") startTyping();
      else if (startsNumber(typedBy(event))) startTyping(event.key);
      else if (isDeleteKey(event)) remove(index);
      else return;
      event.preventDefault();
    });
    handle.addEventListener("dblclick", () => startTyping());
    value.addEventListener("click", () => startTyping());
    decorator.attach(element, index);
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
    // The scale is frozen during a drag, unless the bar is pulled above the top.
    const draggedJob = typeof dragged === "number" ? jobs[dragged] : undefined;
    if (!draggedJob) scale = scaleFor(jobs);
    const before = top;
    // Restyling many bars is slow, so among those the dragged one just stops at the top.
    const rescales = draggedJob !== undefined && jobs.length <= MANY_BARS;
    top = Math.max(scale.top, rescales ? approximate(barSize(draggedJob)) : 0);
    row.classList.toggle("many", jobs.length > MANY_BARS);
    row.classList.toggle("held", rescales);
    for (const [index, bar] of bars.entries()) {
      const job = jobs[index];
      if (job && (job !== bar.job || top !== before)) showJob(bar, job, top);
      bar.element.classList.toggle("dragged", index === dragged);
    }
  });
  host.watch([decorator.dark], () => {
    for (const [index, bar] of bars.entries()) decorator.paint(bar.element, index);
  });
  host.watch([decorator.highlighted], () => {
    for (const [index, bar] of bars.entries())
      bar.element.classList.toggle("lit", index === decorator.highlighted.value);
  });
  return row;
}

function showJob(bar: Bar, job: DocJob, top: number): void {
  const size = barSize(job);
  bar.job = job;
  setStyles(bar.element, { "--part": Math.min(1, approximate(size) / top) });
  setText(bar.value, formatShort(size));
  setAttributes(bar.value, { title: `${size}: click to type a size` });
  setAttributes(bar.handle, {
    "aria-label": `${typeof job.size === "object" ? "Largest size" : "Size"} of job ${job.name}`,
    "aria-valuenow": approximate(size),
    "aria-valuetext": String(size),
    "aria-valuemin": LIMITS.smallest,
    "aria-valuemax": LIMITS.largest,
  });
}
