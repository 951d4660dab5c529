/** Present mode and full screen. */

import type { Messages } from "../view/messages.ts";
import type { Settings } from "../view/settings.ts";

export class Presenter {
  constructor(
    private readonly root: HTMLElement,
    private readonly mode: Settings["mode"],
    private readonly messages: Messages,
  ) {}

  get #fullScreen(): boolean {
    return this.root.matches(":fullscreen");
  }

  leaveFullScreen(): void {
    // The request is rejected if the deck's script has just left full screen.
    if (this.#fullScreen) document.exitFullscreen().catch(() => {});
  }

  toggleFullScreen(): void {
    if (this.#fullScreen) return void this.leaveFullScreen();
    const refused = () =>
      this.mode.value === "embed" &&
      this.messages.say("The page around this frame does not allow full screen.");
    if (document.fullscreenEnabled) this.root.requestFullscreen().catch(refused);
    else refused();
  }

  /** Enters present mode. If full screen is not available, the slide still fills the window. */
  start(): void {
    const { root } = this;
    this.mode.value = "present";
    root.focus({ preventScroll: true });
    if (!this.#fullScreen) this.toggleFullScreen();
    const onFullScreenChange = () => {
      if (this.#fullScreen) return;
      root.removeEventListener("fullscreenchange", onFullScreenChange);
      this.stop();
    };
    root.addEventListener("fullscreenchange", onFullScreenChange);
  }

  stop(): void {
    if (this.mode.value !== "present") return;
    this.mode.value = "page";
    this.root.focus({ preventScroll: true });
    this.leaveFullScreen();
  }
}
