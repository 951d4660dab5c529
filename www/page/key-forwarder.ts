/** The keys that a view on a slide leaves to its deck. */

import { dispatchKey } from "../decks/key.ts";
import type { Host } from "../ui/host.ts";
import { callReveal, framed } from "../view/deck.ts";
import type { View } from "../view/view.ts";
import type { Presenter } from "./present.ts";
import { keyNames } from "./shortcut.ts";

/** The blackout and the overview of reveal.js: the keys that bring each up, and those that end it. */
const DECK_OVERLAYS = [
  { opens: /^[bv./;:]$/i, closes: /^[bv./;:]$/i },
  { opens: /^(o|Escape)$/i, closes: /^(o|Escape|Enter| )$/i },
];

export class KeyForwarder {
  /** A frame that no script steps must keep the focus through a cover, and so hands over every key until then. */
  #overlay: (typeof DECK_OVERLAYS)[number] | undefined;

  /** `wholePage`: the element is all that its document holds. Any other's keys bubble to the deck. */
  constructor(
    private readonly host: Host,
    private readonly view: Pick<View, "deckScale" | "inReveal">,
    private readonly presenter: Presenter,
    private readonly wholePage: boolean,
  ) {
    const { signal } = host;
    for (const type of ["blur", "pointerdown"])
      addEventListener(type, () => (this.#overlay = undefined), { signal });
    for (const type of ["slidechanged", "paused", "overviewshown"])
      host.element.closest(".reveal")?.addEventListener(type, () => presenter.leaveFullScreen(), { signal });
  }

  /** The frame is known to be on a slide, though it may show the whole page. */
  get inDeck(): boolean {
    return framed && (this.view.inReveal.value || this.view.deckScale.value !== undefined);
  }

  /** The deck shows something other than this view, which should leave every key alone. */
  get isObscured(): boolean {
    const slide = this.host.element.closest(".reveal .slides section");
    return !!this.#overlay || !!slide?.matches(":not(.present), .reveal:is(.paused, .overview) *");
  }

  /** A key that steps. `beyond`: it leads off the view's range. */
  forwardStepKey(event: KeyboardEvent, direction: 1 | -1, leavesRange: boolean): void {
    if (leavesRange) this.presenter.leaveFullScreen();
    if (!this.wholePage || !framed) return;
    // A frame that is unloaded while it has the focus would leave the clicker dead.
    parent.focus();
    this.#post(event);
    callReveal(direction > 0 ? "next" : "prev");
  }

  /** Any other key. */
  forwardKey(event: KeyboardEvent): void {
    if (!this.wholePage || !framed || event.ctrlKey || event.metaKey) return;
    const is = (keys: RegExp | undefined) => keyNames(event).some((name) => keys?.test(name));
    const overlay = DECK_OVERLAYS.find(({ opens }) => is(opens));
    if (is(this.#overlay?.closes)) this.#overlay = undefined;
    else if (this.view.inReveal.value && this.view.deckScale.value === undefined) this.#overlay ??= overlay;
    if (overlay) this.presenter.leaveFullScreen();
    this.#post(event);
    callReveal("triggerKey", event.keyCode);
  }

  /** For our scripts in decks other than reveal.js. A deck with none is reached directly, if it may be. */
  #post({ key, code, keyCode, shiftKey }: KeyboardEvent): void {
    const pressed = { key, code, keyCode, shiftKey };
    parent.postMessage({ roundsmith: "key", ...pressed }, "*");
    const deck = frameElement?.ownerDocument;
    if (deck && !this.inDeck && !deck.querySelector(".reveal")) dispatchKey(pressed, deck);
  }
}
