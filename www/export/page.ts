/** The page saves copies of itself. `fetch` cannot read a local file, so it takes them from what it is running. */

import resources from "roundsmith:resources";
import { RESOURCES } from "../engine/resources.ts";
import { unpack } from "../engine/unpack.ts";
import { readSettings } from "../view/params.ts";
import { onOwnStage } from "./drawing.ts";
import type { Program, Wrapping } from "./single-file.ts";

export async function runningProgram(): Promise<Program> {
  const wrapping: Wrapping = await unpack("wrapping").json();
  return { ...wrapping, code: roundsmithScript.toString(), resources };
}

const OPTIONAL = Object.values(RESOURCES).flatMap(({ what, optional }) => (optional ? what : []));
const leavesOut = (parts: string[]) =>
  `To fit into a deck of one file, this slide leaves out ${parts.join(" and ")}. It shows and steps like any other.`;

const tooLarge = (excess: number) =>
  `This slide is ${Math.ceil(excess / 1000)} kB too large for embed-resources in Quarto or pandoc: Chrome would show an empty frame. ` +
  "The file is complete, and works beside a deck. Share’s Quarto snippet, unless it loops, has no such limit.";

export const html = onOwnStage(async (request) => {
  const { title, params, warn, pages, opening } = request;
  const { savedPage, savedSlide } = await import("./single-file.ts");
  const { firstPicture } = await import("./first-picture.ts");
  const program = await runningProgram();
  const { mode = "page", editor = mode !== "present", theme, point, practice } = readSettings(params).values;
  const layout = mode === "page" ? "page" : editor && opening.picture ? "slide" : "slide without editor";
  const picture =
    practice || opening.exercise ? "" : firstPicture({ pages, page: opening, layout, theme, point });
  const state = { title, attributes: params, picture };
  const file = (text: string) => new Blob([text], { type: "text/html" });
  if (mode !== "embed") return file(savedPage(program, state));
  const slide = savedSlide(program, state);
  if (slide.leftOut === "optional resources") warn(leavesOut(OPTIONAL));
  if (slide.leftOut === "those and the picture") warn(leavesOut([...OPTIONAL, "its still picture"]));
  if (slide.spare < 0) warn(tooLarge(-slide.spare));
  return file(slide.html);
});
