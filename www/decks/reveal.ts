/** The reveal.js plugin. Each step of a `<roundsmith-view>` or an `<iframe data-roundsmith>` becomes a fragment. */

import type { Embed } from "./remote.ts";
import { type DeckSlide, SlideBinding } from "./slide-binding.ts";

/** The part of reveal.js that is used. */
interface RevealDeck {
  getRevealElement(): HTMLElement;
  getCurrentSlide(): HTMLElement | undefined;
  getScale(): number;
  isReady(): boolean;
  syncFragments(slide: HTMLElement): unknown;
  navigateFragment(index: number): unknown;
  registerPlugin(plugin: unknown): void;
  on(type: string, listener: () => void): void;
}

const FRAGMENT_CLASS = "roundsmith-step";
const NOTES_CLASS = "roundsmith-notes";
/** How long the deck waits for its views before it starts. A view that answers later is synchronised then. */
const READY_TIMEOUT_MS = 8000;

function slideOf(deck: RevealDeck, embed: Embed, section: HTMLElement): DeckSlide {
  /**
   * The fragments for the view's steps. They come directly after it, so that they keep their order among the
   * slide's own fragments.
   */
  const fragments = () => {
    const all: HTMLElement[] = [];
    for (
      let next = embed.nextElementSibling;
      next?.matches(`.${FRAGMENT_CLASS}`);
      next = next.nextElementSibling
    )
      all.push(next as HTMLElement);
    return all;
  };
  return {
    isCurrent: () => section === deck.getCurrentSlide(),
    scale: () => deck.getScale(),
    pressesMade: () => fragments().filter((fragment) => fragment.matches(".visible")).length,
    setPressCount(length) {
      const old = fragments();
      if (old.length === length) return;
      for (const fragment of old) fragment.remove();
      for (const other of section.querySelectorAll(".fragment")) {
        if (!other.hasAttribute("data-roundsmith-ordered")) other.removeAttribute("data-fragment-index");
      }
      // An edit on a later slide can change a past slide's steps. The deck re-enters that slide at its end,
      // so its fragments must be visible.
      const className = `fragment ${FRAGMENT_CLASS}${section.closest(".past") ? " visible" : ""}`;
      embed.after(
        ...Array.from({ length }, () => Object.assign(document.createElement("span"), { className })),
      );
      if (deck.isReady()) deck.syncFragments(section);
    },
    setNotes(notes) {
      // The speaker view shows the current fragment's notes or, before the first, the slide's.
      for (const [index, holder] of [section, ...fragments()].entries()) {
        let aside = holder.querySelector(`:scope > .${NOTES_CLASS}`);
        aside ??= holder.appendChild(
          Object.assign(document.createElement("aside"), { className: `notes ${NOTES_CLASS}` }),
        );
        const lines = (notes[index] ?? "").split("\n");
        aside.replaceChildren(
          ...lines.map((textContent) => Object.assign(document.createElement("p"), { textContent })),
        );
      }
    },
    setPressesMade(presses) {
      const own = fragments().map((fragment) => Number(fragment.dataset.fragmentIndex));
      deck.navigateFragment(own[presses - 1] ?? (own[0] ?? 0) - 1);
    },
  };
}

function init(deck: RevealDeck): Promise<unknown> {
  const root = deck.getRevealElement();
  // The author's own order of fragments is kept when ours are renumbered.
  for (const fragment of root.querySelectorAll(".fragment[data-fragment-index]"))
    fragment.setAttribute("data-roundsmith-ordered", "");
  const bindings = new Map<Element, SlideBinding>();
  const bindAll = () => {
    for (const embed of root.querySelectorAll<Embed>(
      "roundsmith-view:not([autoplay]), iframe[data-roundsmith]",
    )) {
      const section = embed.closest("section");
      if (section && !bindings.has(embed))
        bindings.set(embed, new SlideBinding(embed, slideOf(deck, embed, section)));
    }
  };
  const on = (types: string[], run: (binding: SlideBinding) => void) => {
    for (const type of types) deck.on(type, () => bindings.forEach(run));
  };
  on(["ready", "slidechanged", "fragmentshown", "fragmenthidden", "pdf-ready"], (binding) => binding.sync());
  on(["ready", "resize"], (binding) => binding.follow());
  on(["paused", "overviewshown"], (binding) => binding.releaseScreenAndFocus());
  // For printing, reveal.js copies a slide for each of its fragments, and the copies need bindings too.
  deck.on("pdf-ready", bindAll);
  bindAll();
  const timeout = new Promise((resolve) => setTimeout(resolve, READY_TIMEOUT_MS));
  return Promise.race([timeout, Promise.all([...bindings.values()].map((binding) => binding.ready))]);
}

const plugin = () => ({ id: "roundsmith", init });

/**
 * Registers the plugin with a reveal.js that is loaded further down the page. A MutationObserver fires
 * between two scripts, so this happens before the deck initialises, which links to a fragment and printing
 * require.
 */
function install(): void {
  const observer = new MutationObserver(() => register());
  const register = () => {
    const { Reveal } = window as { Reveal?: RevealDeck };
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
