/**
 * Lays an element over each interactive part of an exercise's picture, for both the pointer and the keyboard.
 */

import type { Control } from "../../pkg/roundsmith.js";
import type { Lifetime } from "../lifetime.ts";
import { placeOnCanvas } from "../stage/canvas.ts";
import { clamp, h, setAttributes } from "../ui/dom.ts";
import { arrowKeys, draggable, type Point, SLOP_PIXELS } from "../ui/drag.ts";
import type { Practice } from "../view/practice.ts";
import type { ExerciseCanvas } from "./exercise-canvas.ts";

const contains = ({ frame: [left, top, width, height] }: Control, { x, y }: Point) =>
  left <= x && x <= left + width && top <= y && y <= top + height;

export class Controls {
  readonly element = h("div", { class: "controls", role: "group", "aria-label": "The parts of the picture" });
  readonly #elements = new Map<string, HTMLElement>();

  /** `fallback` gives what takes the focus when there is no control left to focus. */
  constructor(
    life: Lifetime,
    private readonly practice: Practice,
    private readonly exerciseCanvas: ExerciseCanvas,
    private readonly fallback: () => HTMLElement,
  ) {
    life.watch([exerciseCanvas.controls], () => this.#syncElements());
  }

  #control(id: string | undefined): Control | undefined {
    return this.exerciseCanvas.controls.value.find((control) => control.id === id);
  }

  #focus(control: Control | undefined): void {
    (this.#elements.get(control?.id ?? "") ?? this.fallback()).focus({ preventScroll: true });
  }

  #firstDraggable(): Control | undefined {
    return this.exerciseCanvas.controls.value.find(({ behaviour }) => behaviour.kind === "draggable");
  }

  /**
   * Updates the elements to match the controls. An existing element is never moved in the DOM, because it
   * would lose the focus and its pointer capture.
   */
  #syncElements(): void {
    const [controls, focused] = [this.exerciseCanvas.controls.value, this.element.matches(":focus-within")];
    for (const [id, element] of this.#elements) {
      if (this.#control(id)?.behaviour.kind === element.className) continue;
      element.remove();
      this.#elements.delete(id);
    }
    let previous: HTMLElement | undefined;
    for (const control of controls) {
      const { id, frame, label, behaviour } = control;
      const element = this.#elements.get(id) ?? this.#make(control);
      if (!element.parentNode && previous) previous.after(element);
      else if (!element.parentNode) this.element.prepend(element);
      this.#elements.set(id, element);
      previous = element;
      placeOnCanvas(element, frame);
      setAttributes(element, {
        "aria-label": label,
        "aria-pressed": behaviour.kind === "draggable" && String(behaviour.pressed),
      });
      if (behaviour.kind !== "slider") continue;
      const { value, least, most, text } = behaviour;
      setAttributes(element, {
        "aria-valuenow": value,
        "aria-valuemin": least,
        "aria-valuemax": most,
        "aria-valuetext": text,
      });
    }
    if (focused && !this.element.matches(":focus-within")) this.#focus(this.#firstDraggable());
  }

  #make({ id, behaviour: { kind } }: Control): HTMLElement {
    if (kind === "slider") return this.#makeSlider(id);
    const element = h("button", { type: "button", class: kind });
    const dragged = kind === "draggable" ? this.#makeDraggable(element, id) : () => false;
    element.addEventListener("click", ({ detail }) =>
      detail === 0 ? this.#pressByKey(id) : dragged() || this.#press(id),
    );
    arrowKeys(element, (notches, axis) => this.#focus(this.#neighbour(id, Math.sign(notches), axis)));
    return element;
  }

  #press(id: string): void {
    this.practice.change((exercise) => exercise.press(id));
  }

  /**
   * After a part is picked up, moves the focus to a suggested target. After it is put down, moves the focus
   * back to the part.
   */
  #pressByKey(id: string): void {
    const before = this.practice.status.value?.held;
    this.#press(id);
    this.exerciseCanvas.paint();
    const held = this.practice.status.value?.held;
    const next = this.exerciseCanvas.controls.value.find(({ suggested }) => suggested);
    if (held === id && next) this.#focus(next);
    else if (before && !held) this.#focus(this.#control(before) ?? this.#firstDraggable());
  }

  /** The nearest control in a direction, or the same control if there is none. */
  #neighbour(id: string, sign: number, axis: "x" | "y"): Control | undefined {
    const centre = ({ frame: [left, top, width, height] }: Control) => ({
      x: left + width / 2,
      y: -top - height / 2,
    });
    const own = this.#control(id);
    if (!own) return undefined;
    const distance = (other: Control) => {
      const [from, to, across] = [centre(own), centre(other), axis === "x" ? "y" : "x"] as const;
      const along = sign * (to[axis] - from[axis]);
      return along > 1 ? along + 2 * Math.abs(to[across] - from[across]) : Number.POSITIVE_INFINITY;
    };
    return this.exerciseCanvas.controls.value.reduce(
      (best, other) => (distance(other) < distance(best) ? other : best),
      own,
    );
  }

  /** Returns a function that tells whether the last press became a drag. */
  #makeDraggable(element: HTMLElement, id: string): () => boolean {
    const { practice, exerciseCanvas } = this;
    let pointer: Point | undefined;
    draggable(element, this.element, () => {
      pointer = undefined;
      return {
        move: (at, by) => {
          if (!pointer && Math.hypot(by.x, by.y) < SLOP_PIXELS) return;
          if (!pointer) practice.change((exercise) => exercise.pickUp(id));
          pointer = at;
          exerciseCanvas.setDragOffset([by.x, by.y]);
        },
        end: (cancelled) => {
          const at = pointer;
          if (!at) return;
          const under = (kind: string) =>
            exerciseCanvas.controls.value.find((it) => it.behaviour.kind === kind && contains(it, at));
          const target = cancelled ? undefined : (under("draggable") ?? under("drop-target"));
          exerciseCanvas.setDragOffset(undefined);
          practice.change((exercise) => exercise.dropOn(target?.id));
        },
      };
    });
    return () => pointer !== undefined;
  }

  #makeSlider(id: string): HTMLElement {
    const element = h("div", { class: "slider", role: "slider", tabindex: 0 });
    type Slider = Extract<Control["behaviour"], { kind: "slider" }>;
    const slide = (notch: (behaviour: Slider, control: Control) => number) => {
      const control = this.#control(id);
      if (control?.behaviour.kind !== "slider") return;
      const { behaviour } = control;
      const wanted = clamp(Math.round(notch(behaviour, control)), behaviour.least, behaviour.most);
      if (wanted === behaviour.value) return;
      this.exerciseCanvas.sliding = true;
      this.practice.change((exercise) => exercise.slide(id, wanted));
      this.exerciseCanvas.sliding = false;
      this.exerciseCanvas.paint();
    };
    const moveTo = ({ x }: Point) =>
      slide(({ least, most, track: [from, to] }, { frame: [left, , width] }) =>
        most > least ? least + ((most - least) * ((x - left) / width - from)) / (to - from) : least,
      );
    draggable(element, this.element, (at) => {
      const before = this.#control(id)?.behaviour;
      moveTo(at);
      return {
        move: moveTo,
        end: (cancelled) => cancelled && before?.kind === "slider" && slide(() => before.value),
      };
    });
    arrowKeys(element, (notches) => slide(({ value }) => value + notches));
    element.addEventListener("keydown", (event) => {
      if (event.key === "Home" || event.key === "End")
        slide((behaviour) => (event.key === "Home" ? behaviour.least : behaviour.most));
      else if (event.key === "Enter") this.#focusAfter(id);
      else return;
      event.preventDefault();
    });
    return element;
  }

  /** Moves the focus to the next suggested control, or else simply the next. Enter on a slider does this. */
  #focusAfter(id: string): void {
    const all = this.exerciseCanvas.controls.value;
    const later = all.slice(all.findIndex((control) => control.id === id) + 1);
    this.#focus(later.find(({ suggested }) => suggested) ?? later[0]);
  }
}
