import type { PageRequest } from "../../pkg/roundsmith.js";
import { pageRequest } from "../engine/page-loader.ts";
import type { PlayedPage } from "../talk/steps.ts";

/** Steps as `talkNotes` takes them. */
export function handoutOf(steps: readonly PlayedPage[]): [lessons: Uint8Array[], pages: PageRequest[]] {
  const lessons: Uint8Array[] = [...new Set(steps.flatMap(({ picture }) => picture?.solved.lesson ?? []))];
  const slotOf = ({ picture }: PlayedPage) => (picture ? lessons.indexOf(picture.solved.lesson) : 0);
  return [lessons, steps.map((step) => pageRequest(step, slotOf(step)))];
}
