/** The reveal.js plugin. Each step of a `<roundsmith-view>` or an `<iframe data-roundsmith>` becomes a fragment. */

import type { Embed } from "./remote.ts";
import { type Slide, Tie } from "./tie.ts";

/** The part of reveal.js that is used. */
interface Deck {
  getRevealElement(): HTMLElement;
  getCurrentSlide(): HTMLElement | undefined;
  getScale(): number;
  isReady(): boolean;
  syncFragments(slide: HTMLElement): unknown;
  navigateFragment(index: number): unknown;
  registerPlugin(plugin: unknown): void;
  on(type: string, listener: () => void): void;
}

const MARK = "roundsmith-step";
/** The deck starts without a view that has not answered by then; it joins in when it does. */
const PATIENCE_MS = 8000;

function slideOf(deck: Deck, embed: Embed, section: HTMLElement): Slide {
  /** They follow the view directly, so that they keep their place among the slide's own fragments. */
  const fragments = () => {
    const all: HTMLElement[] = [];
    for (let next = embed.nextElementSibling; next?.matches(`.${MARK}`); next = next.nextElementSibling)
      all.push(next as HTMLElement);
    return all;
  };
  return {
    isCurrent: () => section === deck.getCurrentSlide(),
    scale: () => deck.getScale(),
    made: () => fragments().filter((fragment) => fragment.matches(".visible")).length,
    expect(length) {
      const old = fragments();
      if (old.length === length) return;
      for (const fragment of old) fragment.remove();
      for (const other of section.querySelectorAll(".fragment")) {
        if (!other.hasAttribute("data-roundsmith-ordered")) other.removeAttribute("data-fragment-index");
      }
      // An edit on a later slide changes this one, which is then entered from its end.
      const className = `fragment ${MARK}${section.closest(".past") ? " visible" : ""}`;
      embed.after(
        ...Array.from({ length }, () => Object.assign(document.createElement("span"), { className })),
      );
      if (deck.isReady()) deck.syncFragments(section);
    },
    catchUp(presses) {
      const own = fragments().map((fragment) => Number(fragment.dataset.fragmentIndex));
      deck.navigateFragment(own[presses - 1] ?? (own[0] ?? 0) - 1);
    },
  };
}

function init(deck: Deck): Promise<unknown> {
  const root = deck.getRevealElement();
  // The author's own order of fragments is kept when ours are renumbered.
  for (const fragment of root.querySelectorAll(".fragment[data-fragment-index]"))
    fragment.setAttribute("data-roundsmith-ordered", "");
  const ties = new Map<Element, Tie>();
  const tieAll = () => {
    for (const embed of root.querySelectorAll<Embed>(
      "roundsmith-view:not([autoplay]), iframe[data-roundsmith]",
    )) {
      const section = embed.closest("section");
      if (section && !ties.has(embed)) ties.set(embed, new Tie(embed, slideOf(deck, embed, section)));
    }
  };
  const on = (types: string[], run: (tie: Tie) => void) => {
    for (const type of types) deck.on(type, () => ties.forEach(run));
  };
  on(["ready", "slidechanged", "fragmentshown", "fragmenthidden", "pdf-ready"], (tie) => tie.sync());
  on(["ready", "resize"], (tie) => tie.follow());
  on(["paused", "overviewshown"], (tie) => tie.standBack());
  // Print copies a slide for each of its fragments.
  deck.on("pdf-ready", tieAll);
  tieAll();
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  return Promise.race([patience, Promise.all([...ties.values()].map((tie) => tie.ready))]);
}

const plugin = () => ({ id: "roundsmith", init });

/**
 * Registers with a reveal.js that is loaded further down the page. The parser reports to an observer between two
 * scripts, and so before the deck starts, as it must for a link to a fragment and for print.
 */
function install(): void {
  const observer = new MutationObserver(() => register());
  const register = () => {
    const { Reveal } = window as { Reveal?: Deck };
    if (!Reveal?.registerPlugin) return;
    observer.disconnect();
    Reveal.registerPlugin(plugin);
  };
  observer.observe(document, { childList: true, subtree: true });
  register();
}

// Each slide's snippet may load this script again.
if (document.currentScript?.hasAttribute("data-install") && !("roundsmithInstalled" in window)) {
  Object.assign(window, { roundsmithInstalled: true });
  install();
}
Object.assign(window, { RevealRoundsmith: plugin });
