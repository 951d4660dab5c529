/** With `embed-resources`, Quarto and pandoc replace the address of a framed page by a `data:` URL that holds it. */

/** Chromium leaves a frame with a longer address blank. */
const LONGEST_URL = 2 ** 21;

/** As pandoc 3 writes it: it drops carriage returns, and percent-encodes every byte but ASCII letters and digits. */
export function dataUrlLength(html: string): number {
  const bytes = new TextEncoder().encode(html.replaceAll("\r", "")).length;
  const escaped = bytes - html.replace(/[^A-Za-z0-9]/g, "").length;
  return "data:text/html,".length + bytes + 2 * escaped;
}

/** How many characters that URL could still grow by. It is negative for a page that would stay blank. */
export const spareRoom = (html: string): number => LONGEST_URL - dataUrlLength(html);
