import { call } from "../engine/pool.ts";
import { handout } from "./handout.ts";
import type { Maker } from "./request.ts";

/** A worker lays out the PDF. The notes of a talk have just its pages, and those of a story every reason too. */
export const notes: Maker = (request) =>
  handout(request, !request.talk, (name, args) => call(name, args, { signal: request.signal }));
