/** Present mode and full screen. */

import type { App } from "../app.ts";

const isFullScreen = (app: App) => app.root.matches(":fullscreen");

export function toggleFullScreen(app: App): void {
  if (isFullScreen(app)) return void document.exitFullscreen();
  const refused = () =>
    app.state.mode === "embed" && app.notify("The page around this frame does not allow full screen.");
  if (document.fullscreenEnabled) app.root.requestFullscreen().catch(refused);
  else refused();
}

/** Where full screen is not to be had, the slide still fills the window. */
export function present(app: App): void {
  app.store.set({ mode: "present" });
  app.root.focus({ preventScroll: true });
  if (!isFullScreen(app)) toggleFullScreen(app);
  const left = () => {
    if (isFullScreen(app)) return;
    app.root.removeEventListener("fullscreenchange", left);
    stopPresenting(app);
  };
  app.root.addEventListener("fullscreenchange", left);
}

export function stopPresenting(app: App): void {
  if (app.state.mode !== "present") return;
  app.store.set({ mode: "page" });
  app.root.focus({ preventScroll: true });
  if (isFullScreen(app)) void document.exitFullscreen();
}
