import { call } from "../engine/pool.ts";
import { handoutOf } from "./handout.ts";
import { type Request, warnOfMissing } from "./request.ts";

/** A worker lays out the PDF. The notes of a talk have just its pages, and those of a story every reason too. */
export async function notes(request: Request): Promise<Blob> {
  const { talk, steps, title, signal } = request;
  const story = talk ? undefined : steps[0]?.picture?.solved;
  const [from = "", to = ""] = [steps[0]?.id, steps.at(-1)?.id];
  const { pdf, missing } = await (story
    ? call("notes", [story.request, from, to, title], { signal })
    : call("talkNotes", [...handoutOf(steps), title], { signal }));
  warnOfMissing(request, missing);
  request.onProgress(1);
  return new Blob([pdf], { type: "application/pdf" });
}
