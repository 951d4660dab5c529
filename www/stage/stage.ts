/** Puts the stage together: the canvas, and what lies on and beside it. */

import { computed } from "@preact/signals-core";
import type { Lifetime } from "../lifetime.ts";
import { h } from "../ui/dom.ts";
import type { Appearance } from "../view/appearance.ts";
import type { View } from "../view/view.ts";
import { enlargement } from "./canvas.ts";
import { buildEdges } from "./edges.ts";
import { Hand } from "./hand.ts";
import { Hint } from "./hint.ts";
import { Painter } from "./painter.ts";
import { buildPoint } from "./point.ts";
import { buildSpoken } from "./spoken.ts";
import { buildTargets } from "./targets.ts";
import { buildTerms } from "./terms.ts";
import { buildTip } from "./tip.ts";
import { buildTools } from "./tools.ts";

export function buildStage(
  life: Lifetime,
  view: View,
  appearance: Appearance,
): { element: HTMLElement; painter: Painter } {
  const { slide, dark, narrow, short, unit } = appearance;
  const { place, motion, playhead, settings, spotlight, sight, guesses } = view;
  const { dragging, source } = view.session;
  const tools = buildTools(life, place, playhead, settings);
  const style = computed(() => ({
    slide: slide.value && !short.value,
    dark: dark.value,
    highlight: spotlight.job.value,
    lit: spotlight.term.value,
    point: settings.point.value,
  }));
  const enlarged = () => enlargement(view);
  const reserve = () =>
    narrow.value || short.value || tools.offsetWidth === 0 ? 0 : tools.offsetWidth + 16 * unit.value;
  const painter = new Painter(
    life,
    { solved: place.solved, motion, style, guess: guesses.last, enlarged, reserve },
    sight.near,
    view.messages,
  );

  const screen = h("div", { class: "screen" }, painter.canvas);
  const spoken = buildSpoken(life, place, guesses, dragging, painter.canvas);
  const element = h("div", { class: "stage", tabindex: -1 }, tools, screen, spoken);
  const terms = buildTerms(painter, dragging, element);
  const point = buildPoint(life, painter, screen, {
    point: settings.point,
    resting: () => place.shown.value?.action === "drag" && motion.moment.progress === 1,
    onMove() {
      playhead.playing.value = false;
    },
  });
  const hint = new Hint(painter, place, appearance);
  const hand = new Hand(view.editing, painter, dark, (grab) => hint.learn(grab));
  screen.append(
    buildEdges(life, view, painter, hand, hint),
    hint.element,
    hand.element,
    buildTargets(painter, place, guesses, element),
    terms.element,
    point,
    buildTip(life, screen, { painter, terms, place, motion, spotlight, unit, source, dragging }),
  );

  life.onResize([screen, tools], () => painter.catchUp());
  view.onAsked.push(() => painter.catchUp());
  // A deck's zoom and a move to another screen change no size that an observer sees.
  addEventListener("resize", () => painter.remeasure(), { signal: life.signal });
  life.watch([narrow, short, unit, sight.printing, settings.mode, view.deckScale, sight.visible], () =>
    painter.remeasure(),
  );
  life.watch([dragging], () => motion.redraw());
  return { element, painter };
}
