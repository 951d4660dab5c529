/**
 * The files that hold all of Roundsmith, as text. The build makes them with this code, and so does the page.
 * There, load it with `import()`: fflate fills its tables as it is loaded, which would delay the first picture.
 */

import { gzipSync, strFromU8, strToU8 } from "fflate";
import { RESOURCES, type ResourceName, type Resources } from "../engine/resources.ts";
import { spareRoom } from "./data-url.ts";
import { type Attributes, escapeHtml, writeAttributes } from "./html.ts";

export interface Wrapping {
  /** The short licence notice. */
  readonly notice: string;
  /** `loader.ts` as a classic script. */
  readonly loader: string;
}

export interface Program extends Wrapping {
  /** The source of a function that defines the element, given the resources. */
  readonly code: string;
  readonly resources: Resources;
}

export const scriptComment = (notice: string): string => `/*!\n${notice}\n*/\n`;
export const htmlComment = (notice: string): string => `<!--\n${notice}\n-->\n`;

/**
 * `roundsmith-view.js`. Its code is not packed, since a host's content security policy may allow no script but
 * this file. On a server there is no element to define.
 */
export function elementScript({ notice, code, resources }: Program): string {
  const inBrowser = 'typeof document!="undefined"&&globalThis.customElements';
  return `${scriptComment(notice)}if(${inBrowser})(${code})(${JSON.stringify(resources)});\n`;
}

/** The element's script, then the reveal.js plugin. */
export const quartoScript = (program: Program, plugin: string): string => elementScript(program) + plugin;

/**
 * The markup that defines the element in an HTML file. The code is packed like the resources, which cuts its length
 * in a `data:` URL to a quarter. Packed text goes in templates, which a browser parses faster than strings in a script.
 */
export function inlineScript({ code, loader, resources }: Program): string {
  const script = btoa(strFromU8(gzipSync(strToU8(code), { mtime: 0 }), true));
  const templates = Object.entries({ script, ...resources }).map(
    ([name, packed]) => `<template data-packed="${name}">${packed}</template>\n`,
  );
  return `${templates.join("")}<script>${loader}</script>`;
}

export interface PageState {
  readonly title: string;
  readonly attributes: Attributes;
  /** The markup of `firstPicture`, or nothing. */
  readonly picture: string;
}

/** The whole page, with its state in the element's attributes, because a `data:` URL has no fragment. */
export function savedPage(program: Program, { title, attributes, picture }: PageState): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${htmlComment(program.notice)}<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<style>body { margin: 0; }</style>
<title>${escapeHtml(title)}</title>
</head>
<body>
${picture}<roundsmith-view ${writeAttributes({ page: "", ...attributes })}></roundsmith-view>
${inlineScript(program)}
</body>
</html>
`;
}

export interface Slide {
  readonly html: string;
  readonly leftOut: "nothing" | "optional resources" | "those and the picture";
  /** The `spareRoom` of `html` or, if that is negative, of the slide with all left out that can be. */
  readonly spare: number;
}

export function withoutOptionalResources(program: Program): Program {
  const needed = Object.entries(program.resources).filter(
    ([name]) => !RESOURCES[name as ResourceName].optional,
  );
  return { ...program, resources: Object.fromEntries(needed) };
}

/** A saved page that leaves out as little as makes it fit in a `data:` URL. If nothing does, it is complete. */
export function savedSlide(program: Program, state: PageState): Slide {
  const slide = (leftOut: Slide["leftOut"], html: string) => ({ html, leftOut, spare: spareRoom(html) });
  const whole = slide("nothing", savedPage(program, state));
  if (whole.spare >= 0) return whole;
  const least = withoutOptionalResources(program);
  const trimmed = slide("optional resources", savedPage(least, state));
  if (trimmed.spare >= 0) return trimmed;
  const bare = slide("those and the picture", savedPage(least, { ...state, picture: "" }));
  return bare.spare >= 0 ? bare : { ...whole, spare: bare.spare };
}
