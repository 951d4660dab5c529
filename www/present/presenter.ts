/** Present mode and full screen. */

import { computed, signal } from "@preact/signals-core";
import type { Host } from "../ui/host.ts";
import { framed } from "../view/deck.ts";
import type { View } from "../view/view.ts";
import { openSpeakerWindow } from "./speaker-window.ts";

function whyNoFullScreen(): string {
  // As on an iPhone.
  if (!("requestFullscreen" in Element.prototype))
    return "This browser has no full screen for web pages. On a phone, turn it sideways for a larger picture.";
  return framed && !document.fullscreenEnabled
    ? "The page around this frame does not allow full screen."
    : "The browser did not allow full screen.";
}

export class Presenter {
  /** This is the hall's window in present mode, or the speaker's. */
  readonly isOn = computed(() => this.mode.value === "present" || this.mode.value === "speaker");
  readonly isBlank = signal(false);
  readonly hasPen = signal(false);
  /** The other one of the two windows, once they are linked. */
  readonly other = signal<Window | undefined>(undefined);
  readonly isFullScreen = signal(false);
  private readonly root: HTMLElement;
  private readonly mode: View["settings"]["mode"];
  /** A browser leaves full screen when a window opens, and that does not end the talk. */
  #hasOpenedSpeaker = false;

  constructor(
    private readonly host: Host,
    private readonly view: View,
    private readonly wholePage: boolean,
  ) {
    [this.root, this.mode] = [host.root, view.settings.mode];
    host.root.addEventListener("fullscreenchange", () => {
      this.isFullScreen.value = this.#fullScreen;
    });
  }

  async openSpeakerWindow(): Promise<void> {
    const other = this.other.value;
    if (other && !other.closed) return other.focus();
    this.#hasOpenedSpeaker = true;
    if (await openSpeakerWindow(this.host, this.view, this.wholePage)) return;
    this.view.messages.say(
      "The browser did not open the speaker’s window. Allow pop-ups for this page, and try again.",
    );
  }

  get #fullScreen(): boolean {
    return this.root.matches(":fullscreen");
  }

  leaveFullScreen(): void {
    // The request is rejected if the deck's script has just left full screen.
    if (this.#fullScreen) document.exitFullscreen().catch(() => {});
  }

  toggleFullScreen(): void {
    if (this.#fullScreen) return void this.leaveFullScreen();
    const refused = () => this.mode.value === "embed" && this.view.messages.say(whyNoFullScreen());
    if (document.fullscreenEnabled) this.root.requestFullscreen().catch(refused);
    else refused();
  }

  /** Enters present mode. If full screen is not available, the slide still fills the window. */
  start(): void {
    const { root } = this;
    this.mode.value = "present";
    this.#hasOpenedSpeaker = !!this.other.value;
    root.focus({ preventScroll: true });
    if (!this.#fullScreen) this.toggleFullScreen();
    const onFullScreenChange = () => {
      if (this.#fullScreen) return;
      root.removeEventListener("fullscreenchange", onFullScreenChange);
      if (!this.#hasOpenedSpeaker) this.stop();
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
