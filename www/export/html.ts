/** Writing HTML so that users' text can only ever be text. */

export type Attributes = Readonly<Record<string, string>>;

/** Braces, backticks and line breaks mean nothing to HTML, but do to the Markdown that a tag may be pasted into. */
export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"`{}\n\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const writeAttributes = (attributes: Attributes): string =>
  Object.entries(attributes)
    .map(([name, value]) => `${name}="${escapeHtml(value)}"`)
    .join(" ");
