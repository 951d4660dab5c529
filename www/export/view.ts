/** How the stage is framed in every exported picture. */

import type { View as Viewport } from "../../pkg/roundsmith.js";

export const SLIDE = { width: 1280, height: 720 };

export const slideView = (dark: boolean, point?: Viewport["point"]): Viewport => ({
  ...SLIDE,
  slide: true,
  dark,
  reserve: 0,
  point,
});
