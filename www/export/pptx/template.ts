/** What the slides of a presentation share: the theme, the masters and the layouts. */

import { jobColor, themeColors } from "../../../pkg/roundsmith.js";
import {
  emus,
  FRAMES,
  type Frame,
  fill,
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

const CREDIT = "After Kalaitzis, Svensson and Tarnawski, arXiv:1607.07631";
/** A font that every slide program has. */
const FONT = "Arial";

/** On a slide, `bg2` is the caption's panel and `tx2` the muted text. */
export function theme(dark: boolean): Xml {
  const [background, panel, text, muted, accent] = themeColors(dark);
  const [dk1, lt1, dk2, lt2] = dark ? [background, text, panel, muted] : [text, background, muted, panel];
  const accents = [1, 2, 3, 4, 5].map((job) => [`accent${job + 1}`, jobColor(job, dark)]);
  const named = [
    ...Object.entries({ dk1, lt1, dk2, lt2, accent1: accent }),
    ...accents,
    ...Object.entries({ hlink: accent, folHlink: muted }),
  ];
  const colors = named.map(
    ([name = "", css = ""]) => xml`<a:${name}><a:srgbClr val="${css.slice(1).toUpperCase()}"/></a:${name}>`,
  );
  const fonts = xml`<a:latin typeface="${FONT}"/><a:ea typeface=""/><a:cs typeface=""/>`;
  const thrice = (style: Xml) => [style, style, style];
  return xml`<a:theme ${NAMESPACES} name="Roundsmith"><a:themeElements>
    <a:clrScheme name="Roundsmith">${colors}</a:clrScheme>
    <a:fontScheme name="Roundsmith"><a:majorFont>${fonts}</a:majorFont><a:minorFont>${fonts}</a:minorFont></a:fontScheme>
    <a:fmtScheme name="Roundsmith">
      <a:fillStyleLst>${thrice(fill("phClr"))}</a:fillStyleLst>
      <a:lnStyleLst>${thrice(xml`<a:ln w="${emus(1)}">${fill("phClr")}</a:ln>`)}</a:lnStyleLst>
      <a:effectStyleLst>${thrice(xml`<a:effectStyle><a:effectLst/></a:effectStyle>`)}</a:effectStyleLst>
      <a:bgFillStyleLst>${thrice(fill("phClr"))}</a:bgFillStyleLst>
    </a:fmtScheme></a:themeElements></a:theme>`;
}

function colorMap(dark: boolean): Xml {
  const [ground, ink] = dark ? ["dk", "lt"] : ["lt", "dk"];
  const accents = [1, 2, 3, 4, 5, 6].map((number) => xml` accent${number}="accent${number}"`);
  return xml`<p:clrMap bg1="${ground}1" tx1="${ink}1" bg2="${ground}2" tx2="${ink}2"${accents} hlink="hlink" folHlink="folHlink"/>`;
}

const BACKGROUND = xml`<p:bg><p:bgPr>${fill("bg1")}<a:effectLst/></p:bgPr></p:bg>`;

interface Style {
  readonly size: number;
  readonly bold?: boolean;
  readonly color?: string;
  /** In points, between paragraphs. */
  readonly gap?: number;
}

const level = ({ size, bold = false, color = "tx1", gap = 0 }: Style): Xml =>
  xml`<a:lvl1pPr marL="0" indent="0" algn="l"><a:spcBef><a:spcPts val="${100 * gap}"/></a:spcBef><a:buNone/>
    <a:defRPr sz="${100 * size}" b="${Number(bold)}">${fill(color)}<a:latin typeface="+mn-lt"/></a:defRPr></a:lvl1pPr>`;

interface Box extends Style {
  readonly placeholder?: Xml;
  readonly frame: Frame;
  readonly anchor: "t" | "ctr" | "b";
  readonly panel?: boolean;
  readonly text: string;
}

function boxes(...all: Box[]): Xml[] {
  return all.map(({ placeholder, frame, anchor, panel, text, ...style }, index) => {
    const [across, down] = panel ? [emus(PADDING.across), emus(PADDING.down)] : [0, 0];
    const rounded = xml`<a:prstGeom prst="roundRect"><a:avLst><a:gd name="adj" fmla="val 12000"/></a:avLst></a:prstGeom>`;
    return shape({
      id: index + 2,
      name: text,
      placeholder,
      looks: xml`${placed(frame)}${panel ? [rounded, fill("bg2")] : RECTANGLE}`,
      setting: xml`<a:bodyPr wrap="square" lIns="${across}" tIns="${down}" rIns="${across}" bIns="${down}" anchor="${anchor}">
        <a:normAutofit/></a:bodyPr><a:lstStyle>${level(style)}</a:lstStyle>`,
      paragraphs: [paragraph([{ text }])],
    });
  });
}

const box = (name: keyof typeof FRAMES & keyof typeof TEXT_SIZES, text: string, anchor: Box["anchor"]) => ({
  frame: FRAMES[name],
  size: TEXT_SIZES[name],
  text,
  anchor,
});
const HEADING: Box = { ...box("heading", "Title", "b"), placeholder: PLACEHOLDERS.title, bold: true };
const WORDS: Box = { ...box("words", "Text", "t"), placeholder: PLACEHOLDERS.body, gap: 18 };

export const LAYOUTS = {
  Step: [
    { ...box("title", "Title", "ctr"), placeholder: PLACEHOLDERS.title, bold: true },
    { ...box("caption", "Caption", "ctr"), placeholder: PLACEHOLDERS.body, panel: true },
    { ...box("credit", CREDIT, "ctr"), color: "tx2" },
  ],
  Words: [HEADING, WORDS],
  Cover: [
    { ...box("cover", "Title", "b"), placeholder: PLACEHOLDERS.cover, bold: true },
    { ...WORDS, frame: FRAMES.byline, placeholder: PLACEHOLDERS.byline },
  ],
} satisfies Record<string, Box[]>;

export type LayoutName = keyof typeof LAYOUTS;

export const layout = (name: LayoutName): Xml =>
  xml`<p:sldLayout ${NAMESPACES} preserve="1"><p:cSld name="${name}">${tree(boxes(...LAYOUTS[name]))}</p:cSld></p:sldLayout>`;

/** The format wants the numbers of masters and layouts to start here. */
export const MASTER_ID = 2 ** 31;

/** Its relationships must start with the layouts, in their order. */
export function slideMaster(dark: boolean): Xml {
  const ids = Object.keys(LAYOUTS).map(
    (_, at) => xml`<p:sldLayoutId id="${MASTER_ID + at + 1}" r:id="rId${at + 1}"/>`,
  );
  return xml`<p:sldMaster ${NAMESPACES}><p:cSld>${BACKGROUND}${tree(boxes(HEADING, WORDS))}</p:cSld>
    ${colorMap(dark)}<p:sldLayoutIdLst>${ids}</p:sldLayoutIdLst>
    <p:txStyles><p:titleStyle>${level(HEADING)}</p:titleStyle><p:bodyStyle>${level(WORDS)}</p:bodyStyle>
      <p:otherStyle>${level({ size: TEXT_SIZES.aside })}</p:otherStyle></p:txStyles></p:sldMaster>`;
}

/** The printed page of speaker notes. */
export const NOTES_PAGE = { width: 720, height: 960 };

export function notesMaster(): Xml {
  const style = { size: 11, gap: 5 };
  const looks = xml`${placed([72, 48, 576, 324])}${RECTANGLE}`;
  const shapes = [
    ...boxes({
      ...style,
      placeholder: PLACEHOLDERS.body,
      frame: [72, 396, 576, 516],
      anchor: "t",
      text: "Notes",
    }),
    shape({ id: 3, name: "Slide", placeholder: PLACEHOLDERS.miniature, looks }),
  ];
  return xml`<p:notesMaster ${NAMESPACES}><p:cSld>${BACKGROUND}${tree(shapes)}</p:cSld>
    ${colorMap(false)}<p:notesStyle>${level(style)}</p:notesStyle></p:notesMaster>`;
}
