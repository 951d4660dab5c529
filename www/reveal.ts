/**
 * The reveal.js plugin. Each step of a `<roundsmith-view>` or an `<iframe data-roundsmith>` becomes a
 * fragment, and the view is always sent its absolute step, so that speaker view and print agree.
 */

import type { RoundsmithElement as View } from "./element-types.ts";

/** The part of reveal.js that is used. */
interface Deck {
  getRevealElement(): HTMLElement;
  getCurrentSlide(): HTMLElement | undefined;
  getScale(): number;
  isReady(): boolean;
  syncFragments(slide: HTMLElement): unknown;
  navigateFragment(index: number): unknown;
  on(type: string, listener: () => void): void;
}

interface Position {
  readonly index: number;
  readonly first: number;
  readonly last: number;
}

const MARK = "roundsmith-step";
/** The deck starts without a view that has not answered by then; it joins in when it does. */
const PATIENCE_MS = 8000;

class Tie {
  readonly ready: Promise<void>;
  #position: Position | undefined;
  /** Steps that were sent and not yet reported back. Any other report is the presenter's own move. */
  #sent: number[] = [];

  constructor(
    private readonly deck: Deck,
    private readonly element: View | HTMLIFrameElement,
    private readonly slide: HTMLElement,
  ) {
    this.ready = new Promise((resolve) => {
      setTimeout(resolve, PATIENCE_MS);
      this.#listen((position) => {
        this.#heard(position);
        resolve();
      });
    });
  }

  #listen(heard: (position: Position) => void): void {
    const { element } = this;
    if (element instanceof HTMLIFrameElement) {
      addEventListener("message", ({ source, data }) => {
        if (source === element.contentWindow && data?.roundsmith === "step") heard(data);
      });
      element.addEventListener("load", () => this.follow());
      // A lazy frame would restart on each visit, and stay empty in speaker view and in print.
      if (element.dataset.src) element.src = element.dataset.src;
      delete element.dataset.src;
      this.follow();
      return;
    }
    void customElements.whenDefined("roundsmith-view").then(async () => {
      const report = () => heard({ index: element.step, ...element.range });
      this.follow();
      await element.settled();
      element.addEventListener("step", report);
      element.addEventListener("report", report);
      report();
    });
  }

  follow(): void {
    const scale = this.deck.getScale() || 1;
    if (this.element instanceof HTMLIFrameElement) this.#post({ roundsmith: "follow", scale });
    else this.element.follow?.(scale);
  }

  #post(message: object): void {
    (this.element as HTMLIFrameElement).contentWindow?.postMessage(message, "*");
  }

  /** They follow the view directly, so that they keep their place among the slide's own fragments. */
  #fragments(): HTMLElement[] {
    const fragments: HTMLElement[] = [];
    for (
      let next = this.element.nextElementSibling;
      next?.matches(`.${MARK}`);
      next = next.nextElementSibling
    )
      fragments.push(next as HTMLElement);
    return fragments;
  }

  #heard(position: Position): void {
    const known = this.#position;
    this.#position = position;
    const fragments = this.#fragments();
    const count = position.last - position.first;
    if (fragments.length !== count) {
      for (const fragment of fragments) fragment.remove();
      for (const other of this.slide.querySelectorAll(".fragment")) {
        if (!other.hasAttribute("data-roundsmith-ordered")) other.removeAttribute("data-fragment-index");
      }
      // An edit on a later slide of the session changes this one, which is then entered from its end.
      const className = `fragment ${MARK}${this.slide.closest(".past") ? " visible" : ""}`;
      const make = () => Object.assign(document.createElement("span"), { className });
      this.element.after(...Array.from({ length: count }, make));
      if (this.deck.isReady()) this.deck.syncFragments(this.slide);
    }
    const echo = this.#sent.indexOf(position.index);
    this.#sent = echo < 0 ? [] : this.#sent.slice(echo + 1);
    if (!known) this.sync();
    else if (echo < 0) this.#catchUp(position);
  }

  #catchUp(position: Position): void {
    if (this.slide !== this.deck.getCurrentSlide() || this.#wanted() === position.index) return;
    const own = this.#fragments().map((fragment) => Number(fragment.dataset.fragmentIndex));
    this.deck.navigateFragment(own[position.index - position.first - 1] ?? (own[0] ?? 0) - 1);
  }

  #wanted(): number {
    return (this.#position?.first ?? 0) + this.#fragments().filter((f) => f.matches(".visible")).length;
  }

  sync(): void {
    if (!this.#position) return;
    const [step, at] = [this.#wanted(), this.#sent.at(-1) ?? this.#position.index];
    if (step === at) return;
    this.#sent.push(step);
    const animate = Math.abs(step - at) === 1 && this.slide === this.deck.getCurrentSlide();
    if (this.element instanceof HTMLIFrameElement) this.#post({ roundsmith: "goTo", step, animate });
    else this.element.goTo(step, { animate });
  }
}

function plugin() {
  return {
    id: "roundsmith",
    init(deck: Deck): Promise<unknown> {
      const root = deck.getRevealElement();
      // The author's own order of fragments is kept when ours are renumbered.
      for (const fragment of root.querySelectorAll(".fragment[data-fragment-index]"))
        fragment.setAttribute("data-roundsmith-ordered", "");
      const ties = new Map<Element, Tie>();
      const tieAll = () => {
        const views = "roundsmith-view:not([autoplay]), iframe[data-roundsmith]";
        for (const element of root.querySelectorAll<View | HTMLIFrameElement>(views)) {
          const slide = element.closest("section");
          if (slide && !ties.has(element)) ties.set(element, new Tie(deck, element, slide));
        }
      };
      const each = (run: (tie: Tie) => void) => () => {
        for (const tie of ties.values()) run(tie);
      };
      for (const type of ["ready", "slidechanged", "fragmentshown", "fragmenthidden", "pdf-ready"])
        deck.on(
          type,
          each((tie) => tie.sync()),
        );
      for (const type of ["ready", "resize"])
        deck.on(
          type,
          each((tie) => tie.follow()),
        );
      // Print copies a slide for each of its fragments.
      deck.on("pdf-ready", tieAll);
      tieAll();
      return Promise.all([...ties.values()].map((tie) => tie.ready));
    },
  };
}

Object.assign(window, { RevealRoundsmith: plugin });
