import { call } from "../engine/pool.ts";
import { type Request, warnOfMissing } from "./request.ts";

/** Lecture notes need every reason, so a worker builds the story again with them, and lays out the PDF. */
export async function notes(request: Request): Promise<Blob> {
  const { solved, title, first, last, signal } = request;
  const [from = "", to = ""] = [first, last].map((index) => solved.steps[index]?.id);
  const { pdf, missing } = await call("notes", [solved.request, from, to, title], { signal });
  warnOfMissing(request, missing);
  request.onProgress(1);
  return new Blob([pdf], { type: "application/pdf" });
}
