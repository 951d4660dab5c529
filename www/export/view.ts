/** How the stage is framed in every exported picture. */

import type { View } from "../../pkg/roundsmith.js";

export const SLIDE = { width: 1280, height: 720 };

export const slideView = (dark: boolean, point?: View["point"]): View => ({
  ...SLIDE,
  slide: true,
  dark,
  reserve: 0,
  point,
});
