/** What the element learns from around it: its size, whether it is seen, the colour scheme, the font. */

import * as wasm from "../../pkg/roundsmith.js";
import type { App } from "../app.ts";
import { setStyles } from "../ui/dom.ts";

/** The slide on which a unit is a pixel. The stage scales by the same rule. */
const SLIDE = { width: 933, height: 525 };

export function followSurroundings({ root, store, signal }: App): void {
  const scheme = matchMedia("(prefers-color-scheme: dark)");
  const paintTheme = () => {
    const dark = store.state.theme ? store.state.theme === "dark" : scheme.matches;
    root.classList.toggle("dark", dark);
    store.set({ dark });
  };
  scheme.addEventListener("change", paintTheme, { signal });
  store.watch((state) => [state.theme], paintTheme);

  const measure = () => {
    const slide = store.state.mode !== "page";
    root.classList.toggle("slide", slide);
    root.classList.toggle("present", store.state.mode === "present");
    const { offsetWidth: width, offsetHeight: height } = root;
    if (width === 0) return;
    const narrow = slide ? width < 560 && height > 0.9 * width : width < 820;
    const unit = slide ? Math.max(0.85, Math.min(width / SLIDE.width, height / SLIDE.height)) : 1;
    root.classList.toggle("narrow", narrow);
    root.classList.toggle("tall", slide && width < 1.45 * height);
    setStyles(root, { "--unit": `${unit}px` });
    store.set({ narrow, unit });
  };
  // The classes can change the root's own height, which must not happen inside its observer.
  const sizes = new ResizeObserver(() => setTimeout(() => signal.aborted || measure()));
  sizes.observe(root);
  store.watch((state) => [state.mode], measure);

  let onScreen = true;
  const look = () => store.set({ visible: onScreen && !document.hidden });
  const sight = new IntersectionObserver((entries) => {
    onScreen = entries.at(-1)?.isIntersecting ?? onScreen;
    look();
  });
  sight.observe(root);
  document.addEventListener("visibilitychange", look, { signal });
  look();

  signal.addEventListener("abort", () => {
    sizes.disconnect();
    sight.disconnect();
  });
}

let fonts: Promise<unknown> | undefined;

/** A font in a shadow tree's styles is ignored, so it is added to the document, once. */
export function loadFonts(): Promise<unknown> {
  fonts ??= Promise.allSettled(
    [false, true].map(async (bold) => {
      const face = new FontFace("Roundsmith Sans", wasm.fontBytes(bold), { weight: bold ? "600" : "400" });
      document.fonts.add(await face.load());
    }),
  );
  return fonts;
}

const sheets = new Map<string, CSSStyleSheet>();

/** Constructed sheets are shared between elements, and need no `style-src` in a content security policy. */
export function adoptStyles(shadow: ShadowRoot, css: string): void {
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(css, sheet);
  }
  if (!shadow.adoptedStyleSheets.includes(sheet))
    shadow.adoptedStyleSheets = [...shadow.adoptedStyleSheets, sheet];
}
