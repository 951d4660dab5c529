/** Assembles the stage: the canvas, and the elements over and beside it. */

import { computed } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import { h } from "../ui/dom.ts";
import type { Appearance } from "../view/appearance.ts";
import type { View } from "../view/view.ts";
import { frameScale } from "./canvas.ts";
import { DragHint } from "./drag-hint.ts";
import { DragPreview } from "./drag-preview.ts";
import { buildEdges } from "./edges.ts";
import { buildGuessTargets } from "./guess-targets.ts";
import { buildLinks } from "./links.ts";
import { buildLiveRegion } from "./live-region.ts";
import { buildOpenInstance } from "./open-instance.ts";
import { Painter } from "./painter.ts";
import { buildPoint } from "./point.ts";
import { buildTerms } from "./terms.ts";
import { buildTools } from "./tools.ts";
import { buildTooltip } from "./tooltip.ts";

export function buildStage(
  life: Lifetime,
  view: View,
  appearance: Appearance,
): { element: HTMLElement; screen: HTMLElement; painter: Painter } {
  const { slide, dark, narrow, short, unit } = appearance;
  const { story, motion, playhead, settings, highlights, visibility, guesses } = view;
  const [{ dragging }, { source }] = [view, view.editing];
  const tools = buildTools(life, story, playhead, settings);
  const style = computed(() => ({
    slide: slide.value && !short.value,
    dark: dark.value,
    highlight: highlights.job.value ?? highlights.pinned.value,
    highlightedTone: highlights.tone.value,
    highlightedSchedule: highlights.schedule.value,
    point: settings.point.value,
  }));
  const outerScale = () => frameScale(view);
  const reserve = () =>
    narrow.value || short.value || tools.offsetWidth === 0 ? 0 : tools.offsetWidth + 16 * unit.value;
  const painter = new Painter(
    life,
    { motion, style, guess: guesses.current, outerScale, reserve },
    visibility.near,
    view.messages,
  );

  const screen = h("div", { class: "screen" }, painter.canvas);
  const liveRegion = buildLiveRegion(life, view, painter);
  const element = h("div", { class: "stage", tabindex: -1 }, tools, screen, liveRegion);
  const terms = buildTerms(painter, dragging, element);
  const point = buildPoint(life, painter, screen, {
    point: settings.point,
    isAtRest: () => story.shownPage.value?.action === "drag" && motion.pageProgress.progress === 1,
    onMove() {
      playhead.playing.value = false;
    },
  });
  const hint = new DragHint(painter, story, appearance);
  const links = buildLinks(view, painter, element);
  const preview = new DragPreview(view.editing, painter, dark, (edge) => {
    hint.markLearnt(edge);
    if (edge.of) links.keepInSight(edge.of[1]);
  });
  screen.append(
    links.element,
    buildEdges(life, view, painter, preview, hint),
    hint.element,
    preview.element,
    buildGuessTargets(painter, story, guesses, element),
    terms.element,
    point,
    buildOpenInstance(view, painter, element),
    buildTooltip(life, screen, {
      painter,
      terms,
      story,
      motion,
      highlights,
      unit,
      source,
      dragging,
      mode: settings.mode,
    }),
  );

  life.onResize([screen, tools], () => painter.flush());
  view.onFlush.push(() => painter.flush());
  // A deck's zoom or a move to another screen changes the resolution without triggering a ResizeObserver.
  addEventListener("resize", () => painter.remeasure(), { signal: life.signal });
  life.watch(
    [
      narrow,
      short,
      unit,
      story.showsOverview,
      visibility.printing,
      settings.mode,
      view.deckScale,
      visibility.visible,
    ],
    () => painter.remeasure(),
  );
  life.watch([dragging], () => motion.redraw());
  return { element, screen, painter };
}
