/** The shapes on a slide, and where they stand. Lengths are pixels of a 1280 × 720 slide. */

import { SLIDE } from "../view.ts";
import { type Xml, xml } from "./xml.ts";

export const PICTURE = { width: SLIDE.width, height: 500 };
/** The PNG that stands in for the vector picture is sharp on a 1080p projector. */
export const PNG_ZOOM = 1.5;

export type Frame = readonly [left: number, top: number, width: number, height: number];

/** The title, the picture and the caption stand where the stage has them. */
export const FRAMES = {
  title: [46, 18, 1188, 62],
  picture: [0, 80, PICTURE.width, PICTURE.height],
  caption: [46, 582, 1188, 110],
  credit: [46, 695, 1188, 20],
  heading: [130, 100, 1020, 110],
  words: [130, 240, 1020, 420],
  cover: [130, 150, 1020, 230],
  byline: [130, 400, 1020, 250],
} as const satisfies Record<string, Frame>;

/** In points. */
export const TEXT_SIZES = { title: 26, caption: 18, credit: 9, heading: 34, words: 24, aside: 18, cover: 50 };

/** The padding between a caption and the edges of its panel. */
export const PADDING = { across: 26, down: 6 };

/** Pixels to EMU, the unit of length in Open XML. */
export const emus = (pixels: number): number => pixels * 9525;

export const placed = ([left, top, width, height]: Frame): Xml =>
  xml`<a:xfrm><a:off x="${emus(left)}" y="${emus(top)}"/><a:ext cx="${emus(width)}" cy="${emus(height)}"/></a:xfrm>`;

export const RECTANGLE = xml`<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>`;

export const fill = (color: string): Xml => xml`<a:solidFill><a:schemeClr val="${color}"/></a:solidFill>`;

/** A placeholder links a shape to the one in the slide's layout whose position and style it inherits. */
export const PLACEHOLDERS = {
  title: xml`<p:ph type="title"/>`,
  cover: xml`<p:ph type="ctrTitle"/>`,
  body: xml`<p:ph type="body" idx="1"/>`,
  byline: xml`<p:ph type="subTitle" idx="1"/>`,
  miniature: xml`<p:ph type="sldImg" idx="2"/>`,
};

export interface Shape {
  readonly id: number;
  readonly name: string;
  readonly placeholder?: Xml;
  /** Its position, outline and fill. */
  readonly looks?: Xml;
  /** The layout and the styles of its text. */
  readonly setting?: Xml;
  readonly paragraphs?: readonly Xml[];
}

export function shape({ id, name, placeholder, looks, setting, paragraphs }: Shape): Xml {
  const text =
    !!paragraphs &&
    xml`<p:txBody>${setting ?? xml`<a:bodyPr/>`}${paragraphs.length > 0 ? paragraphs : xml`<a:p/>`}</p:txBody>`;
  return xml`<p:sp>
    <p:nvSpPr><p:cNvPr id="${id}" name="${name}"/><p:cNvSpPr/><p:nvPr>${placeholder ?? false}</p:nvPr></p:nvSpPr>
    <p:spPr>${looks ?? false}</p:spPr>${text}</p:sp>`;
}

export const tree = (shapes: readonly Xml[]): Xml =>
  xml`<p:spTree><p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>${shapes}</p:spTree>`;

export interface Run {
  readonly text: string;
  /** In points, if it is not the layout's. */
  readonly size?: number | undefined;
  readonly color?: string | undefined;
}

export function paragraph(runs: readonly Run[], format: Xml | false = false): Xml {
  const run = ({ text, size, color }: Run) =>
    xml`<a:r><a:rPr lang="en-GB"${!!size && xml` sz="${100 * size}"`}>
      ${!!color && fill(color)}</a:rPr><a:t>${text}</a:t></a:r>`;
  return xml`<a:p>${format}${runs.map(run)}</a:p>`;
}
