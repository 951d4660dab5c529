/** A PPTX file: a zip of parts, which refer to one another through Open XML relationships. It needs no browser. */

import { strToU8, Zip, ZipDeflate } from "fflate";
import { SLIDE } from "../view.ts";
import { emus } from "./shapes.ts";
import { notesMarkup, type Slide, slideMarkup } from "./slides.ts";
import {
  LAYOUTS,
  type LayoutName,
  layout,
  MASTER_ID,
  NOTES_PAGE,
  notesMaster,
  slideMaster,
  theme,
} from "./template.ts";
import { NAMESPACES, RELATIONS, SCHEMAS, type Xml, xml } from "./xml.ts";

const TYPES = "application/vnd.openxmlformats";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
/** One date for all parts, so that the same slides give the same bytes. */
const DATE = new Date(2000, 0, 1);

/** A part's kind decides its folder, its relationship type and its content type. */
interface Part {
  readonly kind: string;
  readonly path: string;
}

const part = (kind: string, number = 1): Part => ({
  kind,
  path: `ppt/${kind === "theme" ? kind : `${kind}s`}/${kind}${number}.xml`,
});
const [SLIDE_MASTER, NOTES_MASTER] = [part("slideMaster"), part("notesMaster")];
const [THEME, NOTES_THEME] = [part("theme"), part("theme", 2)];
const MAIN = { kind: "officeDocument", path: "ppt/presentation.xml" };
const PROPERTIES = { kind: "presProps", path: "ppt/presProps.xml" };
const CORE = { kind: "core", path: "docProps/core.xml" };

const LAYOUT_NAMES = Object.keys(LAYOUTS) as LayoutName[];
const layoutPart = (name: LayoutName) => part("slideLayout", LAYOUT_NAMES.indexOf(name) + 1);

const ODD_TYPES: Record<string, string> = {
  theme: "officedocument.theme",
  officeDocument: "officedocument.presentationml.presentation.main",
  core: "package.core-properties",
};

function relations(from: string, targets: readonly Part[]): Xml {
  const all = targets.map(({ kind, path }, at) => {
    const type =
      kind === "core"
        ? `${SCHEMAS}/package/2006/relationships/metadata/core-properties`
        : `${RELATIONS}/${kind}`;
    const target = from === "" ? path : path.replace("ppt/", from === MAIN.path ? "" : "../");
    return xml`<Relationship Id="rId${at + 1}" Type="${type}" Target="${target}"/>`;
  });
  return xml`<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${all}</Relationships>`;
}

export class Presentation {
  readonly #chunks: Uint8Array<ArrayBuffer>[] = [];
  readonly #zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.#chunks.push(chunk);
  });
  readonly #parts: Part[] = [];
  readonly #slides: Part[] = [];

  constructor(
    private readonly title: string,
    dark: boolean,
  ) {
    this.#add(THEME, theme(dark));
    this.#add(NOTES_THEME, theme(false));
    this.#add(SLIDE_MASTER, slideMaster(dark), [...LAYOUT_NAMES.map(layoutPart), THEME]);
    this.#add(NOTES_MASTER, notesMaster(), [NOTES_THEME]);
    for (const name of LAYOUT_NAMES) this.#add(layoutPart(name), layout(name), [SLIDE_MASTER]);
  }

  #store(path: string, content: Xml | string | Uint8Array): void {
    const packed = content instanceof Uint8Array;
    // Some readers refuse a streamed entry that is not deflated, so a PNG is deflated too, at level 0.
    const file = Object.assign(new ZipDeflate(path, { level: packed ? 0 : 6 }), { mtime: DATE });
    this.#zip.add(file);
    file.push(
      packed ? content : strToU8(typeof content === "string" ? content : DECLARATION + content.text),
      true,
    );
  }

  #add(added: Part, content: Xml, targets: readonly Part[] = []): void {
    this.#parts.push(added);
    this.#store(added.path, content);
    if (targets.length > 0)
      this.#store(added.path.replace(/[^/]+$/, "_rels/$&.rels"), relations(added.path, targets));
  }

  add(slide: Slide): void {
    const number = this.#slides.length + 1;
    const [own, notes] = [part("slide", number), part("notesSlide", number)];
    const pictures = slide.layout === "Step" ? { png: slide.png, svg: slide.svg } : {};
    const images = Object.entries(pictures).map(([ending, content]) => {
      const path = `ppt/media/image${number}.${ending}`;
      this.#store(path, content);
      return { kind: "image", path };
    });
    this.#add(own, slideMarkup(slide), [...images, layoutPart(slide.layout), notes]);
    this.#add(notes, notesMarkup(slide), [NOTES_MASTER, own]);
    this.#slides.push(own);
  }

  finish(): Blob {
    const shared = [SLIDE_MASTER, NOTES_MASTER, THEME, PROPERTIES];
    const ids = this.#slides.map(
      (_, at) => xml`<p:sldId id="${256 + at}" r:id="rId${shared.length + at + 1}"/>`,
    );
    const main = xml`<p:presentation ${NAMESPACES}>
      <p:sldMasterIdLst><p:sldMasterId id="${MASTER_ID}" r:id="rId1"/></p:sldMasterIdLst>
      <p:notesMasterIdLst><p:notesMasterId r:id="rId2"/></p:notesMasterIdLst><p:sldIdLst>${ids}</p:sldIdLst>
      <p:sldSz cx="${emus(SLIDE.width)}" cy="${emus(SLIDE.height)}"/>
      <p:notesSz cx="${emus(NOTES_PAGE.width)}" cy="${emus(NOTES_PAGE.height)}"/></p:presentation>`;
    this.#add(MAIN, main, [...shared, ...this.#slides]);
    this.#add(PROPERTIES, xml`<p:presentationPr ${NAMESPACES}/>`);
    this.#add(
      CORE,
      xml`<cp:coreProperties xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">
        <dc:title>${this.title}</dc:title></cp:coreProperties>`,
    );
    this.#store("_rels/.rels", relations("", [MAIN, CORE]));
    this.#store("[Content_Types].xml", this.#contentTypes());
    this.#zip.end();
    return new Blob(this.#chunks, { type: `${TYPES}-officedocument.presentationml.presentation` });
  }

  #contentTypes(): Xml {
    const rels = `${TYPES}-package.relationships+xml`;
    const endings = Object.entries({ rels, xml: "application/xml", png: "image/png", svg: "image/svg+xml" });
    const type = (kind: string) => ODD_TYPES[kind] ?? `officedocument.presentationml.${kind}`;
    return xml`<Types xmlns="${SCHEMAS}/package/2006/content-types">
      ${endings.map(([ending, name]) => xml`<Default Extension="${ending}" ContentType="${name}"/>`)}
      ${this.#parts.map(({ kind, path }) => xml`<Override PartName="/${path}" ContentType="${TYPES}-${type(kind)}+xml"/>`)}
      </Types>`;
  }
}
