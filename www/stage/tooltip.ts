/** Hover and focus on the stage: highlights the job or term that is pointed at, and shows its tooltip. */

import type { ReadonlySignal } from "@preact/signals-core";
import type { Hit, Term } from "../../pkg/roundsmith.js";
import type { Lifetime } from "../lifetime.ts";
import { fill, h } from "../ui/dom.ts";
import { localPoint, type Point } from "../ui/drag.ts";
import { placeTip } from "../ui/popup.ts";
import type { Highlights } from "../view/highlights.ts";
import type { Motion } from "../view/motion.ts";
import type { DisplayMode } from "../view/settings.ts";
import type { StoryState } from "../view/story-state.ts";
import type { Painter } from "./painter.ts";
import type { TermOverlay } from "./terms.ts";

interface TooltipDeps {
  readonly painter: Painter;
  readonly terms: TermOverlay;
  readonly story: StoryState;
  readonly motion: Pick<Motion, "moving" | "morph">;
  readonly highlights: Highlights;
  /** In present mode there are highlights, but no tooltip to cover the picture. */
  readonly mode: ReadonlySignal<DisplayMode>;
  readonly unit: ReadonlySignal<number>;
  /** The tooltip closes when this changes. */
  readonly source: ReadonlySignal<unknown>;
  readonly dragging: ReadonlySignal<boolean>;
}

export function buildTooltip(
  life: Lifetime,
  screen: HTMLElement,
  { painter, terms, story, motion, highlights, unit, source, dragging, mode }: TooltipDeps,
): HTMLElement {
  const { canvas } = painter;
  const tip = h("div", { class: "tip", hidden: true });
  /** The position of the pointer or the focus, while it is on something that has a tooltip or a highlight. */
  let pointer: (Point & { text?: string | undefined; term?: Term | undefined }) | undefined;

  const show = () => {
    const [solved, highlight] = [story.solved.value, highlights.job.value];
    const job = highlight === undefined ? undefined : solved?.summary.jobs[highlight];
    tip.hidden = mode.value === "present" || (!job && !pointer?.text && !pointer?.term);
    if (tip.hidden) return;
    const detail = pointer?.text && h("p", {}, pointer.text);
    const named = (name: string, text: string) => h("p", {}, h("b", {}, name), ` ${text}`);
    const term = pointer?.term;
    fill(tip, term && named(`${term.name}:`, term.meaning), job && named(job.name, job.description), detail);
    // A job that is hovered in the editor has no position on the stage, so its tooltip goes at the stage's
    // left edge.
    const { x, y } = pointer ?? { x: 0, y: 50 * unit.value };
    // The overview has no free space among its jobs, so there a job's tooltip goes over the title.
    if (job && story.showsOverview.value) placeTip(canvas, { x: x + 10, y: 8 }, 0, tip);
    else placeTip(canvas, { x: x + 10, y }, pointer ? 18 : 0, tip);
  };
  const leave = () => {
    if (!pointer) return;
    pointer = undefined;
    highlights.tone.value = highlights.schedule.value = highlights.job.value = undefined;
    show();
  };
  const onPointer = (event: PointerEvent) => {
    const [at, target] = [localPoint(canvas, event), event.target as HTMLElement];
    // In the overview's own motion every block has its final place already.
    const isMoving = story.showsOverview.value ? motion.morph < 1 : motion.moving;
    if (isMoving || dragging.value || !target.matches("canvas, .edge")) return leave();
    const under = painter.use((stage) => stage.hit(at.x, at.y));
    // A drag handle can overlap a neighbouring job, so its own job takes precedence over the hit test.
    const job = target.dataset.job === undefined ? under?.job : Number(target.dataset.job);
    const hit: Hit | undefined = job === undefined || job === under?.job ? under : { job };
    const term = hit?.term === undefined ? undefined : terms.all[hit.term];
    const schedule = under?.schedule;
    if (!hit || (hit.job === undefined && schedule === undefined && !hit.tip && !term && !hit.tone))
      return leave();
    // Omit the hit's own text for a term, whose meaning already includes the exact value.
    pointer = { ...at, term, text: term && hit.job === undefined ? undefined : hit.tip };
    highlights.tone.value = hit.tone;
    highlights.schedule.value = schedule;
    highlights.job.value = hit.job;
    show();
  };
  screen.addEventListener("pointermove", (event) => event.pointerType !== "touch" && onPointer(event));
  // Listen in the capture phase, so that this runs before a handle ends its drag.
  screen.addEventListener("pointerup", (event) => event.pointerType === "touch" && onPointer(event), true);
  screen.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && leave());
  terms.onFocus = (term) => {
    if (!term) return leave();
    const [x, y, , height] = term.frame;
    pointer = { x, y: y + height - 12, term };
    highlights.tone.value = term.tone;
    show();
  };
  life.watch([story.step, story.detourId, source, dragging], () => {
    leave();
    highlights.job.value = undefined;
  });
  life.watch([highlights.job, story.solved, mode], show);
  return tip;
}
