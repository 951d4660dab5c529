/** Lecture notes as a PDF. It needs no browser, so the command uses it too. */

import type { PageRequest } from "../../pkg/roundsmith.js";
import type { Runner } from "../engine/calls.ts";
import { pageRequest } from "../engine/page-loader.ts";
import type { PlayedPage } from "../talk/steps.ts";
import { type Request, warnOfMissing } from "./request.ts";

/** Steps as `talkNotes` takes them. */
function handoutOf(steps: readonly PlayedPage[]): [lessons: Uint8Array[], pages: PageRequest[]] {
  const lessons: Uint8Array[] = [...new Set(steps.flatMap(({ picture }) => picture?.solved.lesson ?? []))];
  const slotOf = ({ picture }: PlayedPage) => (picture ? lessons.indexOf(picture.solved.lesson) : 0);
  return [lessons, steps.map((step) => pageRequest(step, slotOf(step)))];
}

/** `withReasons`: the steps are a range of one story, and the notes add its reasons. Otherwise they have just the steps. */
export async function handout(request: Request, withReasons: boolean, run: Runner): Promise<Blob> {
  const { steps, title } = request;
  const story = withReasons ? steps[0]?.picture?.solved : undefined;
  const [from = "", to = ""] = [steps[0]?.id, steps.at(-1)?.id];
  const { pdf, missing } = await (story
    ? run("notes", [story.request, from, to, title])
    : run("talkNotes", [...handoutOf(steps), title]));
  warnOfMissing(request, missing);
  request.onProgress(1);
  return new Blob([pdf], { type: "application/pdf" });
}
