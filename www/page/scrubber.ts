/**
 * The scrubber: a track with a segment for each chapter. Dragging it seeks to any position, including between
 * steps.
 */

import { computed } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import { button, clamp, fill, h, setAttributes, setStyles } from "../ui/dom.ts";
import { draggable } from "../ui/drag.ts";
import type { Motion } from "../view/motion.ts";
import type { Playhead } from "../view/playhead.ts";
import type { StoryState } from "../view/story-state.ts";

interface Segment {
  readonly name: string;
  readonly first: number;
  count: number;
}

/** With more steps than this, each gets less width, so that the chapters' names still fit. */
const MAX_FULL_WIDTH_STEPS = 45;

/** A chapter's width grows with its steps, but a short one still has room for its name. */
function widthOf({ name, count }: Segment, all: readonly Segment[]): number {
  const steps = all.reduce((sum, segment) => sum + segment.count, 0);
  return Math.max(count * Math.min(1, MAX_FULL_WIDTH_STEPS / steps) + 3, 1.2 * name.length + 1);
}

function segmentsOf({ steps, first, last }: StoryState): Segment[] {
  const segments: Segment[] = [];
  for (const [offset, { section }] of steps.value.slice(first.value, last.value + 1).entries()) {
    const open = segments.at(-1);
    if (open?.name === section) open.count++;
    else segments.push({ name: section, first: first.value + offset, count: 1 });
  }
  return segments;
}

/** The position of each step on the track, from 0 to 1. */
function stopsOf(segments: readonly Segment[]): number[] {
  const whole = segments.reduce((sum, segment) => sum + widthOf(segment, segments), 0);
  let start = 0;
  return segments.flatMap((segment, index) => {
    const [from, width, count] = [start, widthOf(segment, segments), segment.count];
    const parts = index === segments.length - 1 ? Math.max(1, count - 1) : count;
    start += width;
    return Array.from({ length: count }, (_, step) => (from + (width * step) / parts) / whole);
  });
}

export function buildScrubber(
  life: Lifetime,
  story: StoryState,
  motion: Motion,
  playhead: Playhead,
): HTMLElement {
  const range = h("input", { type: "range", class: "offscreen", "aria-label": "Step", step: 1 });
  const [done, knob] = [h("div", { class: "done" }), h("div", { class: "knob" })];
  const gaps = h("div", { class: "gaps" });
  const track = h("div", { class: "track" }, h("div", { class: "rail" }, done, gaps), knob);
  const names = h("div", { class: "chapters page-only" });
  let segments: Segment[] = [];
  let stops: number[] = [];

  const positionAt = (x: number) => {
    const part = clamp(x / track.offsetWidth, 0, 1);
    const index = stops.findLastIndex((stop) => stop <= part);
    const [from = 0, to] = [stops[index], stops[index + 1]];
    return story.first.value + index + (to === undefined ? 0 : (part - from) / (to - from));
  };
  draggable(track, track, (at) => {
    const from = story.step.value;
    let moved = false;
    return {
      move(to, by) {
        moved ||= Math.abs(by.x) > 3;
        if (moved) playhead.scrub(positionAt(to.x));
      },
      end(cancelled) {
        playhead.goTo(cancelled ? from : Math.round(moved ? motion.position : positionAt(at.x)));
        playhead.endScrub();
      },
    };
  });
  range.addEventListener("input", () => playhead.goTo(range.valueAsNumber));

  const outline = computed(() => JSON.stringify(segmentsOf(story)));
  life.watch([outline], () => {
    segments = segmentsOf(story);
    stops = stopsOf(segments);
    const sized = (element: HTMLElement, segment: Segment) => {
      setStyles(element, { "flex-grow": widthOf(segment, segments) });
      return element;
    };
    fill(gaps, ...segments.map((segment) => sized(h("i"), segment)));
    const name = (segment: Segment) =>
      button(segment.name, () => playhead.goTo(segment.first), { class: "clipped" });
    fill(names, ...segments.map((segment) => sized(name(segment), segment)));
    setAttributes(range, { min: story.first.value, max: story.last.value });
    markStep();
  });
  function markStep(): void {
    const step = story.step.value;
    range.valueAsNumber = step;
    setAttributes(range, { "aria-valuetext": story.currentStep.value?.title });
    const current = segments.findLastIndex(({ first }) => first <= step);
    for (const [index, name] of [...names.children].entries())
      setAttributes(name, { "aria-current": index === current && "step" });
  }
  life.watch([story.currentStep, story.step], markStep);
  motion.onFrame.push(() => {
    const offset = Math.max(0, motion.position - story.first.value);
    const [from = 1, to = from] = [stops[Math.floor(offset)], stops[Math.ceil(offset)]];
    setStyles(track, { "--at": from + (to - from) * (offset % 1) });
  });
  return h("div", { class: "scrubber" }, range, track, names);
}
