import { fontBytes } from "../../pkg/roundsmith.js";

let fonts: Promise<unknown> | undefined;

/** A font in a shadow tree's styles is ignored, so it is added to the document, once. */
export function loadFonts(): Promise<unknown> {
  fonts ??= Promise.allSettled(
    [false, true].map(async (bold) => {
      const face = new FontFace("Roundsmith Sans", fontBytes(bold), { weight: bold ? "600" : "400" });
      document.fonts.add(await face.load());
    }),
  );
  return fonts;
}
