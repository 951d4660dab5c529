/** The panel that takes the editor's place, with the tabs Contents and My talk. It is built when it is opened. */

import { signal } from "@preact/signals-core";
import { toFailure } from "../engine/failure.ts";
import { Lifetime } from "../lifetime.ts";
import type { Saver } from "../share/saver.ts";
import shareStyles from "../share/share.css";
import { choices } from "../ui/choices.ts";
import { h, setText } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import { iconButton } from "../ui/icons.ts";
import type { Appearance } from "../view/appearance.ts";
import type { View } from "../view/view.ts";
import { sceneOnShow } from "./capture.ts";
import { buildComposer, followDraft } from "./composer.ts";
import { buildContents } from "./contents.ts";
import { sharedDraft } from "./draft.ts";
import { Lessons } from "./lessons.ts";
import styles from "./panel.css";
import type { Scene } from "./talk.ts";

type Tab = "contents" | "compose";

interface PanelDeps {
  readonly appearance: Pick<Appearance, "narrow" | "slide">;
  readonly saver: Saver;
  readonly wholePage: boolean;
}

export class TalkPanel {
  /** `undefined` while the panel is closed. */
  readonly tab = signal<Tab | undefined>(undefined);
  readonly #lessons;
  readonly #followDraft;
  #open: { life: Lifetime; field: HTMLElement } | undefined;

  constructor(
    private readonly host: Host,
    private readonly view: View,
    private readonly deps: PanelDeps,
  ) {
    this.#lessons = new Lessons(host);
    this.#followDraft = host.once(() => followDraft(host, view));
    host.watch([view.settings.mode], () => this.close());
    host.onEnd(() => this.#open?.life.end());
  }

  toggle(): void {
    if (this.tab.value) this.close();
    else this.show("contents");
  }

  show(tab: Tab): void {
    this.tab.value = tab;
    this.#open ??= this.#build();
    // On a touch screen, the keyboard would cover the list.
    if (tab === "contents" && !matchMedia("(pointer: coarse)").matches)
      this.#open.field.focus({ preventScroll: true });
  }

  close(): void {
    this.#open?.life.end();
    this.#open = this.tab.value = undefined;
  }

  /** Adds the page on show to the draft. */
  addPage(): void {
    const scene = sceneOnShow(this.view);
    if (!scene || !this.#add([scene]) || this.tab.value === "compose") return;
    const text = `Added to my talk, as scene ${sharedDraft().talk.value.scenes.length}.`;
    const run = () => {
      this.view.messages.dismiss();
      this.show("compose");
    };
    this.view.messages.say(text, { label: "Open my talk", run });
  }

  #add(scenes: readonly Scene[]): boolean {
    this.#followDraft();
    try {
      sharedDraft().change({ scenes: [...sharedDraft().talk.value.scenes, ...scenes] });
      return true;
    } catch (error) {
      this.view.messages.say(toFailure(error).message);
      return false;
    }
  }

  #build(): { life: Lifetime; field: HTMLElement } {
    const { host, view, tab } = this;
    const { appearance, saver, wholePage } = this.deps;
    const [life, { root }, lessons] = [new Lifetime(), host, this.#lessons];
    const opener = (root.getRootNode() as ShadowRoot).activeElement;
    for (const css of [shareStyles, styles]) host.addStyles(css);
    this.#followDraft();

    // On a phone or a slide the panel covers the picture, so it closes when the user chooses a page.
    const closeIfCovering = () => (appearance.narrow.value || appearance.slide.value) && this.close();
    const contents = buildContents(life, view, {
      lessons,
      add: (scenes) => this.#add(scenes),
      onNavigate: closeIfCovering,
    });
    const options = [
      { value: "contents", label: "Contents" },
      { value: "compose", label: "My talk" },
    ] as const;
    const tabs = choices("Panel", options, (chosen) => this.show(chosen));
    tabs.element.lastElementChild?.classList.add("page-only");
    const close = iconButton("close", "Close", () => this.close());
    const element = h(
      "section",
      { class: "panel", role: "dialog", "aria-label": "Contents and my talk", tabindex: -1 },
      h("div", { class: "heading" }, tabs.element, close),
      contents.element,
    );
    element.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      this.close();
    });
    root.querySelector(".story")?.before(element);
    root.classList.add("has-panel");
    element.focus({ preventScroll: true });

    let compose: HTMLElement | undefined;
    life.watch([tab], () => {
      tabs.mark(tab.value);
      if (tab.value === "compose")
        compose ??= element.appendChild(
          buildComposer(life, view, { root, lessons, saver, wholePage, onPlay: closeIfCovering }),
        );
      contents.element.hidden = tab.value !== "contents";
      if (compose) compose.hidden = tab.value !== "compose";
    });
    life.effect(() => {
      const count = sharedDraft().talk.value.scenes.length;
      setText(tabs.element.lastElementChild as Element, count > 0 ? `My talk (${count})` : "My talk");
    });
    life.onEnd(() => {
      const hadFocus = element.matches(":focus-within");
      element.remove();
      root.classList.remove("has-panel");
      // On a slide, a focused button would take the clicker's space bar.
      const isOnPage = opener instanceof HTMLElement && opener.offsetParent && !appearance.slide.peek();
      if (hadFocus) (isOnPage ? opener : root).focus({ preventScroll: true });
    });
    return { life, field: contents.field };
  }
}
