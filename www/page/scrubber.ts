/**
 * The scrubber: a track with a segment for each chapter. Dragging it seeks to any position, including between
 * steps.
 */

import { computed } from "@preact/signals-core";
import { textWidth } from "../../pkg/roundsmith.js";
import type { Lifetime } from "../lifetime.ts";
import { button, clamp, fill, h, setAttributes, setStyles, setText } from "../ui/dom.ts";
import { draggable, localPoint } from "../ui/drag.ts";
import type { Motion } from "../view/motion.ts";
import type { Playhead } from "../view/playhead.ts";
import type { StoryState } from "../view/story-state.ts";

interface Segment {
  readonly name: string;
  readonly first: number;
  count: number;
  /** In proportion to the others. */
  width: number;
}

/** The size of the chapters' names, and the space after each, in pixels. */
const NAME = { size: 13, gap: 12 };

/** Gives each chapter the room for its name, and shares the rest of the track's `pixels` by their steps. */
function setWidths(segments: readonly Segment[], pixels: number): void {
  const needs = ({ name }: Segment) => NAME.size * textWidth(name, true) + NAME.gap;
  const sum = (of: (segment: Segment) => number) => segments.reduce((sum, segment) => sum + of(segment), 0);
  const perStep = Math.max(0, pixels - sum(needs)) / sum(({ count }) => count);
  for (const segment of segments) segment.width = needs(segment) + perStep * segment.count;
}

/** A talk that changes its chapter more often than this gets one segment, without a name. */
const MOST_SEGMENTS = 10;

function segmentsOf({ list, first, last }: StoryState): Segment[] {
  const sections = list.value.sections(first.value, last.value);
  const shown =
    sections.length > MOST_SEGMENTS ? [{ name: "", first: first.value, last: last.value }] : sections;
  return shown.map(({ name, first, last }) => ({ name, first, count: last - first + 1, width: 0 }));
}

/** The position of each step on the track, from 0 to 1. */
function stopsOf(segments: readonly Segment[]): number[] {
  const whole = segments.reduce((sum, segment) => sum + segment.width, 0);
  let start = 0;
  return segments.flatMap((segment, index) => {
    const [from, width, count] = [start, segment.width, segment.count];
    const isLast = index === segments.length - 1;
    if (isLast && count === 1 && index > 0) return 1;
    const parts = isLast ? Math.max(1, count - 1) : count;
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
        playhead.select(cancelled ? from : Math.round(moved ? motion.position : positionAt(at.x)));
        playhead.endScrub();
      },
    };
  });
  range.addEventListener("input", () => playhead.select(range.valueAsNumber));

  const tip = h("div", { class: "step-tip", hidden: true });
  track.addEventListener("pointermove", (event) => {
    const { x } = localPoint(track, event);
    const [index, first] = [Math.round(positionAt(x)), story.first.value];
    const step = story.steps.value[index];
    tip.hidden = !step;
    setText(tip, `${index - first + 1} of ${story.last.value - first + 1}: ${step?.title}`);
    setStyles(tip, {
      left: `${clamp(x - tip.offsetWidth / 2, 0, Math.max(0, track.offsetWidth - tip.offsetWidth))}px`,
    });
  });
  track.addEventListener("pointerleave", () => {
    tip.hidden = true;
  });

  const outline = computed(() => JSON.stringify(segmentsOf(story)));
  let trackWidth = 0;
  const layOut = () => {
    setWidths(segments, trackWidth);
    stops = stopsOf(segments);
    for (const [index, { width }] of segments.entries())
      for (const row of [gaps, names]) setStyles(row.children[index] as HTMLElement, { "flex-grow": width });
    moveKnob();
  };
  life.onResize([track], () => {
    trackWidth = track.offsetWidth;
    layOut();
  });
  life.watch([outline], () => {
    segments = segmentsOf(story);
    fill(gaps, ...segments.map(() => h("i")));
    const name = (segment: Segment) =>
      button(segment.name, () => playhead.select(segment.first), { class: "clipped", hidden: !segment.name });
    fill(names, ...segments.map(name));
    layOut();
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
  function moveKnob(): void {
    const offset = Math.max(0, motion.position - story.first.value);
    const [from = 1, to = from] = [stops[Math.floor(offset)], stops[Math.ceil(offset)]];
    setStyles(track, { "--at": from + (to - from) * (offset % 1) });
  }
  motion.onFrame.push(moveKnob);
  return h("div", { class: "scrubber" }, range, track, names, tip);
}
