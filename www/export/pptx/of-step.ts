/** A step as a slide. */

import type { View as Viewport } from "../../../pkg/roundsmith.js";
import type { PageLoader } from "../../engine/page-loader.ts";
import type { PlayedPage } from "../../talk/steps.ts";
import type { LoadedTalk } from "../../talk/talk.ts";
import { PICTURE } from "./shapes.ts";
import type { Paragraph, Slide, StepSlide } from "./slides.ts";

interface SlideSource {
  readonly talk: LoadedTalk | undefined;
  readonly steps: readonly PlayedPage[];
  readonly pages: PageLoader;
  readonly view: Viewport;
}

/** A slide with a picture still lacks its PNG. The author's notes go on the first of a scene's slides. */
export function slideOf(
  { talk, steps, pages, view }: SlideSource,
  step: PlayedPage,
): Exclude<Slide, StepSlide> | Omit<StepSlide, "png"> {
  const parts = pages.stage.slide(pages.request(step), view, PICTURE.height);
  const isFirst = steps.find(({ scene }) => scene === step.scene) === step;
  const notes = [...((isFirst && talk?.scenes[step.scene]?.notes?.split(/\r?\n/)) || []), ...parts.notes];
  if (step.picture || step.exercise) return { layout: "Step", ...parts, notes };
  const { text = [], cover = false, ask } = step.words ?? {};
  const kind = text.length > 1 ? "bullet" : "plain";
  const paragraphs: Paragraph[] = text.map((line) => ({ kind, text: line }));
  if (parts.caption) paragraphs.push({ kind: ask === undefined ? "aside" : "plain", text: parts.caption });
  return { layout: cover ? "Cover" : "Words", title: parts.title, paragraphs, notes };
}
