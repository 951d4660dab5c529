/** Writing XML so that users' text can only ever be text. */

export class Xml {
  constructor(readonly text: string) {}
}

type Value = string | number | Xml | readonly Xml[] | false;

function escaped(value: Value): string {
  if (value === false) return "";
  if (value instanceof Xml) return value.text;
  if (typeof value === "object") return value.map(escaped).join("");
  // XML cannot hold the first kind, even as references.
  return String(value)
    .replace(/[^\t\n -\ufffd]/g, "\ufffd")
    .replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** A line may be broken between two tags. */
export function xml(markup: TemplateStringsArray, ...values: Value[]): Xml {
  const pieces = markup.map((piece, at) => piece.replace(/\n */g, "") + escaped(values[at] ?? false));
  return new Xml(pieces.join(""));
}

export const SCHEMAS = "http://schemas.openxmlformats.org";
export const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;

/** For the root of every part of a presentation. */
export const NAMESPACES = xml`xmlns:a="${SCHEMAS}/drawingml/2006/main" xmlns:p="${SCHEMAS}/presentationml/2006/main" xmlns:r="${RELATIONS}"`;
