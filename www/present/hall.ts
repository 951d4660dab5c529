/** What a presenter does to the hall's picture: the pen, a highlight that stays, and the blank screen. */

import type { Painter } from "../stage/painter.ts";
import { button } from "../ui/dom.ts";
import { localPoint, type Point, SLOP_PIXELS } from "../ui/drag.ts";
import type { Host } from "../ui/host.ts";
import type { View } from "../view/view.ts";
import { buildPen } from "./pen.ts";
import type { Presenter } from "./presenter.ts";

/** A press on a job pins its highlight. A press on that job again, or on no job, unpins it. */
function pinOnPress({ highlights }: View, presenter: Presenter, screen: HTMLElement, painter: Painter): void {
  let down: Point | undefined;
  screen.addEventListener("pointerdown", (event) => {
    down = localPoint(painter.canvas, event);
  });
  screen.addEventListener("click", (event) => {
    const [at, target] = [localPoint(painter.canvas, event), event.target as HTMLElement];
    const isPress = down && Math.hypot(at.x - down.x, at.y - down.y) < SLOP_PIXELS;
    if (!presenter.isOn.value || !isPress || !target.matches("canvas, .edge")) return;
    const job = target.dataset.job
      ? Number(target.dataset.job)
      : painter.use((stage) => stage.hit(at.x, at.y))?.job;
    highlights.pinned.value = job === highlights.pinned.value ? undefined : job;
  });
}

export function addHallTools(
  host: Host,
  view: View,
  presenter: Presenter,
  stage: { screen: HTMLElement; painter: Painter },
): void {
  const { isBlank, hasPen, isOn } = presenter;
  pinOnPress(view, presenter, stage.screen, stage.painter);
  stage.screen.append(buildPen(host, hasPen, view.story));
  const show = () => {
    isBlank.value = false;
  };
  const blank = button(undefined, show, {
    class: "blank",
    "aria-label": "The screen is blank. Show the picture",
    tabindex: -1,
  });
  host.root.append(blank);
  host.effect(() => {
    blank.hidden = !isBlank.value;
  });
  host.watch([isOn], () => {
    if (isOn.value) return;
    isBlank.value = hasPen.value = false;
    view.highlights.pinned.value = undefined;
  });
}
