/** The input of the function that makes a file, its `Maker`. None of it changes while the file is made. */

import { invalid, quoted, toError } from "../engine/failure.ts";
import type { SolvedLesson } from "../session/query.ts";
import type { PlayedPage } from "../talk/steps.ts";
import type { LoadedTalk } from "../talk/talk.ts";

export interface Request {
  /** `undefined` for an instance's story. */
  readonly talk: LoadedTalk | undefined;
  readonly title: string;
  /** The page that is on show. */
  readonly shown: PlayedPage;
  /** The lesson of the instance on show, which a page of words has too. */
  readonly solved: SolvedLesson | undefined;
  /** The steps of the range. There is at least one. */
  readonly steps: readonly PlayedPage[];
  /** The page on which a view with `params` opens. */
  readonly opening: PlayedPage;
  /** Pictures have no title or caption, and are cropped. */
  readonly figure: boolean;
  readonly dark: boolean;
  readonly point: [number, number] | undefined;
  readonly speed: number;
  /** The attributes of an element that shows the same. */
  readonly params: Readonly<Record<string, string>>;
  readonly signal: AbortSignal;
  onProgress(fraction: number): void;
  /** Tells the user of a flaw in the file. */
  warn(text: string): void;
}

export type Maker = (request: Request) => Blob | Promise<Blob>;

const cancellation = () => toError({ code: "cancelled", message: "The export was cancelled." });

export function stopIfCancelled({ signal }: Pick<Request, "signal">): void {
  if (signal.aborted) throw cancellation();
}

/** Like `work`, but rejects as soon as `signal` aborts, even if the work never ends. */
export function unlessCancelled<Value>(work: Promise<Value>, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const cancel = () => reject(cancellation());
    if (signal.aborted) cancel();
    signal.addEventListener("abort", cancel);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", cancel));
  });
}

export function requireFigureFormat(format: string): void {
  if (!/^(svg|png|pdf)$/.test(format))
    throw invalid(`A figure is svg, png or pdf, and not ${quoted(format)}.`);
}

export function warnOfMissing({ warn }: Request, characters: string): void {
  if (characters)
    warn(`The PDF’s font lacks ${quoted(characters)}, which show there as boxes. PNG and SVG have them.`);
}
