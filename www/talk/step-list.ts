/** The steps that are playing, and names for them that still hold when an edit changes their number. */

import { quoted } from "../engine/failure.ts";
import { CHAPTERS, findStep, OVERVIEW, type RangeSide, runOf } from "./step-names.ts";
import type { PlayedPage } from "./steps.ts";

/** A reference to a step, with fallbacks: indices or names, of which the first that exists is used. */
export type Anchor = readonly (string | number)[];

/** A talk can show a page twice, so there a step's name is `scene-3.lp-cover`, and `scene-3` names a whole scene. */
const SCENE_NAME = /^scene-(\d+)(?:\.(.+))?$/;
export const sceneName = (index: number): string => `scene-${index + 1}`;

/** Consecutive steps of one section. */
export interface Section {
  readonly name: string;
  readonly first: number;
  last: number;
}

export class StepList {
  constructor(
    readonly steps: readonly PlayedPage[],
    readonly isTalk: boolean,
  ) {}

  /** Every scene's steps are known. */
  get isComplete(): boolean {
    return this.steps.length > 0 && this.steps.every(({ kind }) => kind !== "unsolved");
  }

  /** The index of a step. A name for several steps means the one at this `end`. */
  find(name: string | number, end: RangeSide = "first"): number | undefined {
    const { steps } = this;
    if (typeof name === "number") return Number.isInteger(name) ? name : undefined;
    if (!this.isTalk) return findStep(steps, name, end);
    const [, number, page = number ? undefined : name] = SCENE_NAME.exec(name) ?? [];
    const isInScene = ({ scene }: PlayedPage) => !number || scene + 1 === Number(number);
    const matches = (step: PlayedPage) =>
      isInScene(step) &&
      (!page ||
        (number && step.kind === "unsolved") ||
        [step.id, step.chapter, `${runOf(step.id)}-last`].includes(page));
    const index =
      end === "last" || name.endsWith("-last") ? steps.findLastIndex(matches) : steps.findIndex(matches);
    return index >= 0 ? index : undefined;
  }

  resolve(anchor: Anchor, end?: RangeSide): number | undefined {
    for (const name of anchor) {
      const index = this.find(name, end);
      if (index !== undefined) return index;
    }
    return undefined;
  }

  /** The name of exactly this step. */
  nameAt(index: number): string | undefined {
    const step = this.steps[index];
    if (!step || !this.isTalk) return step?.id;
    return step.kind === "unsolved" ? sceneName(step.scene) : `${sceneName(step.scene)}.${step.id}`;
  }

  #groupOf(step: PlayedPage): string {
    return this.isTalk ? sceneName(step.scene) : step.chapter;
  }

  /** If an edit removes the step, its anchor falls back to the nearest earlier one in the chapter or scene. */
  anchorAt(index: number): Anchor {
    const step = this.steps[index];
    if (!step) return [];
    const group = this.#groupOf(step);
    const earlier = this.steps.flatMap((other, at) =>
      at <= index && this.#groupOf(other) === group ? (this.nameAt(at) ?? []) : [],
    );
    return [...earlier.reverse(), group];
  }

  /** Adds fallbacks to an anchor that is the name of one step, once that step is found. */
  withFallbacks(anchor: Anchor): Anchor {
    const [name] = anchor;
    const index = anchor.length === 1 && typeof name === "string" ? this.find(name) : undefined;
    if (index === undefined || CHAPTERS.some((chapter) => chapter === name)) return anchor;
    return [...anchor, ...this.anchorAt(index)];
  }

  /**
   * The names of a range, for what was chosen: an end that is also a chapter's or a scene's gets that name, and the
   * last step of a numbered run stays its last. An overview that is not among the steps stands at −1.
   */
  namesOf(first: number, last: number): { from: string; to: string } {
    const name = (index: number, end: RangeSide) => {
      const [step, own = OVERVIEW] = [this.steps[index], this.nameAt(index)];
      if (!step || own === OVERVIEW || (first === last && !this.isTalk)) return own;
      const endOfRun = end === "last" && runOf(own) !== own ? [`${runOf(own)}-last`] : [];
      return [this.#groupOf(step), ...endOfRun].find((other) => this.find(other, end) === index) ?? own;
    };
    return { from: name(first, "first"), to: name(last, "last") };
  }

  /** Extends a range that ends on a question to include the answer. */
  withAnswer(last: number): number {
    return this.steps[last]?.isQuestion && this.steps[last + 1] ? this.withAnswer(last + 1) : last;
  }

  sectionAt(index: number): Section | undefined {
    return this.sections().findLast(({ first }) => first <= index);
  }

  /** The error message for a name that `find` does not know. */
  describeMissing(name: string): string {
    return `This ${this.isTalk ? "talk" : "story"} has no step or chapter ${quoted(name)}.`;
  }

  sections(first = 0, last = this.steps.length - 1): Section[] {
    const sections: Section[] = [];
    for (const [offset, { section }] of this.steps.slice(first, last + 1).entries()) {
      const [open, index] = [sections.at(-1), first + offset];
      if (open?.name === section) open.last = index;
      else sections.push({ name: section, first: index, last: index });
    }
    return sections;
  }
}
