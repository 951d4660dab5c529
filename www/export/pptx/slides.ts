/** The kinds of slide, and the markup of each. */

import { textWidth } from "../../../pkg/roundsmith.js";
import {
  emus,
  FRAMES,
  PADDING,
  PLACEHOLDERS,
  paragraph,
  placed,
  RECTANGLE,
  shape,
  TEXT_SIZES,
  tree,
} from "./shapes.ts";
import { NAMESPACES, type Xml, xml } from "./xml.ts";

interface Titled {
  readonly title: string;
  /** The speaker notes, by paragraph. */
  readonly notes: readonly string[];
}

export interface StepSlide extends Titled {
  readonly layout: "Step";
  readonly caption: string;
  readonly svg: string;
  readonly png: Uint8Array;
  /** The picture's alt text. */
  readonly description: string;
}

export interface Paragraph {
  readonly kind: "plain" | "aside" | "bullet";
  readonly text: string;
}

export interface WordsSlide extends Titled {
  readonly layout: "Words" | "Cover";
  readonly paragraphs: readonly Paragraph[];
}

export type Slide = StepSlide | WordsSlide;

const PIXELS_A_POINT = 4 / 3;
const LEADING = 1.2;
const LEAST_POINTS = 9;

function countLines(text: string, bold: boolean, ems: number): number {
  let [lines, used] = [1, 0];
  for (const word of text.split(/(?<= )/)) {
    const width = textWidth(word, bold);
    if (used > 0 && used + width > ems) [lines, used] = [lines + 1, 0];
    lines += Math.floor(width / ems);
    used += width % ems;
  }
  return lines;
}

/**
 * Slide programs shrink text to its box only once it is edited, so we choose the size. We measure in our font,
 * which is a little wider than Arial.
 */
function fitted(text: string, box: "title" | "caption" | "heading" | "cover"): Xml {
  const [, , width, height] = FRAMES[box];
  const { across, down } = box === "caption" ? PADDING : { across: 0, down: 0 };
  const fits = (em: number) =>
    countLines(text, box !== "caption", (width - 2 * across) / em) * em * LEADING <= height - 2 * down;
  let size = TEXT_SIZES[box];
  while (size > LEAST_POINTS && !fits(size * PIXELS_A_POINT)) size--;
  return paragraph([{ text, size: size < TEXT_SIZES[box] ? size : undefined }]);
}

/** The slide's first relationship is to the PNG, and its second to the SVG. */
const picture = ({ description }: StepSlide): Xml =>
  xml`<p:pic><p:nvPicPr><p:cNvPr id="3" name="Picture" descr="${description}"/>
      <p:cNvPicPr><a:picLocks noChangeAspect="1"/></p:cNvPicPr><p:nvPr/></p:nvPicPr>
    <p:blipFill><a:blip r:embed="rId1"><a:extLst><a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}">
      <asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="rId2"/>
      </a:ext></a:extLst></a:blip><a:stretch><a:fillRect/></a:stretch></p:blipFill>
    <p:spPr>${placed(FRAMES.picture)}${RECTANGLE}</p:spPr></p:pic>`;

const stepShapes = (slide: StepSlide): Xml[] => [
  shape({
    id: 2,
    name: "Title",
    placeholder: PLACEHOLDERS.title,
    paragraphs: [fitted(slide.title, "title")],
  }),
  picture(slide),
  shape({
    id: 4,
    name: "Caption",
    placeholder: PLACEHOLDERS.body,
    paragraphs: [fitted(slide.caption, "caption")],
  }),
];

const BULLET_INDENT = 44;

/** `shrink` is a factor on the layout's sizes. */
function words({ kind, text }: Paragraph, shrink: number): Xml {
  const [isAside, indent] = [kind === "aside", emus(BULLET_INDENT)];
  const size = Math.round(shrink * TEXT_SIZES[isAside ? "aside" : "words"]);
  return paragraph(
    [{ text, size: isAside || shrink < 1 ? size : undefined, color: isAside ? "tx2" : undefined }],
    kind === "bullet" &&
      xml`<a:pPr marL="${indent}" indent="${-indent}"><a:buClr><a:schemeClr val="accent1"/></a:buClr><a:buChar char="•"/></a:pPr>`,
  );
}

function wordShapes({ layout, title, paragraphs }: WordsSlide): Xml[] {
  const [head, body] = layout === "Cover" ? (["cover", "byline"] as const) : (["heading", "words"] as const);
  const [, , width, height] = FRAMES[body];
  const fits = (shrink: number) => {
    const em = shrink * TEXT_SIZES.words * PIXELS_A_POINT;
    const lines = paragraphs.map(({ text }) => countLines(text, false, (width - BULLET_INDENT) / em) + 0.5);
    return lines.reduce((sum, count) => sum + count * em * LEADING, 0) <= height;
  };
  const shrink = [1, 0.85, 0.7, 0.6].find(fits) ?? 0.5;
  const [heading, text] =
    layout === "Cover" ? [PLACEHOLDERS.cover, PLACEHOLDERS.byline] : [PLACEHOLDERS.title, PLACEHOLDERS.body];
  return [
    shape({ id: 2, name: "Title", placeholder: heading, paragraphs: [fitted(title, head)] }),
    shape({ id: 3, name: "Text", placeholder: text, paragraphs: paragraphs.map((it) => words(it, shrink)) }),
  ];
}

export function slideMarkup(slide: Slide): Xml {
  const shapes = slide.layout === "Step" ? stepShapes(slide) : wordShapes(slide);
  return xml`<p:sld ${NAMESPACES}><p:cSld>${tree(shapes)}</p:cSld></p:sld>`;
}

export function notesMarkup({ notes }: Slide): Xml {
  const paragraphs = notes.map((text) => paragraph([{ text }]));
  const shapes = [
    shape({ id: 2, name: "Slide", placeholder: PLACEHOLDERS.miniature }),
    shape({ id: 3, name: "Notes", placeholder: PLACEHOLDERS.body, paragraphs }),
  ];
  return xml`<p:notes ${NAMESPACES}><p:cSld>${tree(shapes)}</p:cSld></p:notes>`;
}
