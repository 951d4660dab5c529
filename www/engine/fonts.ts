import { fontBytes } from "../../pkg/roundsmith.js";

let fonts: Promise<unknown> | undefined;

/** Adds the bundled font to the document, once. Browsers ignore `@font-face` inside a shadow tree. */
export function loadFonts(): Promise<unknown> {
  fonts ??= Promise.allSettled(
    [false, true].map(async (bold) => {
      const face = new FontFace("Roundsmith Sans", fontBytes(bold), { weight: bold ? "600" : "400" });
      document.fonts.add(await face.load());
    }),
  );
  return fonts;
}
