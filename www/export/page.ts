/** The page saves copies of itself. `fetch` cannot read a local file, so it takes them from what it is running. */

import resources from "roundsmith:resources";
import { RESOURCES } from "../engine/resources.ts";
import { unpack } from "../engine/unpack.ts";
import { readSettings } from "../view/params.ts";
import type { Request } from "./request.ts";
import type { Program, Wrapping } from "./single-file.ts";

export async function runningProgram(): Promise<Program> {
  const wrapping: Wrapping = await unpack("wrapping").json();
  return { ...wrapping, code: roundsmithScript.toString(), resources };
}

const OPTIONAL = Object.values(RESOURCES).flatMap(({ what, optional }) => (optional ? what : []));
const TRIMMED = `To fit into a deck of one file, this slide leaves out ${OPTIONAL.join(" and ")}. It shows and steps like any other.`;

const tooLarge = (excess: number) =>
  `This slide is ${Math.ceil(excess / 1000)} kB too large for embed-resources in Quarto or pandoc: Chrome would show an empty frame. ` +
  "The file is complete, and works beside a deck. Share’s Quarto snippet, unless it loops, has no such limit.";

export async function html({ title, params, warn }: Request): Promise<Blob> {
  const { savedPage, savedSlide } = await import("./single-file.ts");
  const program = await runningProgram();
  const file = (text: string) => new Blob([text], { type: "text/html" });
  if (readSettings(params).values.mode !== "embed") return file(savedPage(program, title, params));
  const slide = savedSlide(program, title, params);
  if (slide.trimmed) warn(TRIMMED);
  if (slide.spare < 0) warn(tooLarge(-slide.spare));
  return file(slide.html);
}
