/** Forwards to the deck the key presses that a view on a slide does not handle. Any other page gets none. */

import { dispatchKey } from "../decks/key.ts";
import type { Presenter } from "../present/presenter.ts";
import type { Host } from "../ui/host.ts";
import { scrollsAround } from "../ui/scrolling.ts";
import { callReveal, framed, isInDeckMarkup } from "../view/deck.ts";
import type { View } from "../view/view.ts";
import { keyNames } from "./shortcut.ts";

/** The overlays of reveal.js (the blackout and the overview), with the keys that open and close each. */
const DECK_OVERLAYS = [
  { opens: /^[bv./;:]$/i, closes: /^[bv./;:]$/i },
  { opens: /^(o|Escape)$/i, closes: /^(o|Escape|Enter| )$/i },
];

export class KeyForwarder {
  /**
   * The overlay that a forwarded key has opened. Without a deck script, the iframe has to keep the focus
   * while it is open, so it forwards every key until the overlay closes.
   */
  #overlay: (typeof DECK_OVERLAYS)[number] | undefined;

  /**
   * `wholePage`: the element is the only content of its document. Otherwise its key events bubble to the
   * deck, and need no forwarding.
   */
  constructor(
    private readonly host: Host,
    private readonly view: Pick<View, "deckScale" | "inReveal" | "hasHeardFromDeck">,
    private readonly presenter: Presenter,
    private readonly wholePage: boolean,
  ) {
    const { signal } = host;
    for (const type of ["blur", "pointerdown"])
      addEventListener(type, () => (this.#overlay = undefined), { signal });
    for (const type of ["slidechanged", "paused", "overviewshown"])
      host.element.closest(".reveal")?.addEventListener(type, () => presenter.leaveFullScreen(), { signal });
  }

  /** The iframe is known to be on a deck's slide, even if it is in page mode. */
  get inDeck(): boolean {
    return framed && this.view.hasHeardFromDeck.value;
  }

  /** The view is on a slide of a deck, as an element or in an iframe. */
  get isOnSlide(): boolean {
    return this.view.hasHeardFromDeck.value || isInDeckMarkup(this.host.element, this.wholePage);
  }

  /**
   * Whether the page around the view may get this key. A documentation site would leave its page on an arrow or a letter.
   * A page that does not scroll may be a deck that is not recognised, so it gets a clicker's keys.
   */
  passesOn({ key }: KeyboardEvent): boolean {
    return this.isOnSlide || (/^Page(Up|Down)$/.test(key) && !scrollsAround(this.host.element));
  }

  /** The deck shows an overlay or another slide, so this view must not handle any key. */
  get isObscured(): boolean {
    const slide = this.host.element.closest(".reveal .slides section");
    return !!this.#overlay || !!slide?.matches(":not(.present), .reveal:is(.paused, .overview) *");
  }

  /** Forwards a stepping key. `leavesRange`: it moves past the first or last step of the view's range. */
  forwardStepKey(event: KeyboardEvent, direction: 1 | -1, leavesRange: boolean): void {
    if (leavesRange) this.presenter.leaveFullScreen();
    if (!this.wholePage || !framed) return;
    // If the iframe were unloaded while it had the focus, the deck would stop getting keys.
    if (this.passesOn(event)) parent.focus();
    this.#post(event);
    callReveal(direction > 0 ? "next" : "prev");
  }

  /** Forwards a key that does not step. */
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

  /**
   * Posts the key for the Slidev and Marp scripts. A same-origin deck that has neither those nor reveal.js
   * gets a synthetic key event.
   */
  #post(event: KeyboardEvent): void {
    const { key, code, keyCode, shiftKey } = event;
    const pressed = { key, code, keyCode, shiftKey };
    parent.postMessage({ roundsmith: "key", ...pressed }, "*");
    const deck = frameElement?.ownerDocument;
    if (deck && !this.inDeck && !deck.querySelector(".reveal") && this.passesOn(event))
      dispatchKey(pressed, deck);
  }
}
