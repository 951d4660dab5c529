/**
 * Ties a view's steps to the presses that a deck counts on its slide. The view is always sent its absolute step,
 * so that a speaker view, a print and a reload agree.
 */

import type { KeyPress } from "./key.ts";
import { connect, type Embed, type RemoteView, type StepPosition } from "./remote.ts";
import { type SyncGroup, syncGroupOf } from "./sync-group.ts";

/** What differs from one kind of deck to the next. */
export interface DeckSlide {
  isCurrent(): boolean;
  /** How much the deck enlarges it. */
  scale(): number;
  /** The view needs this many presses from its first step to its last. */
  setPressCount(presses: number): void;
  /** How many of them have been made. */
  pressesMade(): number;
  /** The view was moved by its own buttons. */
  setPressesMade(presses: number): void;
  /** A key that the view does not use. */
  forwardKey?(key: KeyPress): void;
}

export class SlideBinding {
  /** Resolves when the view has first told its steps. */
  readonly ready: Promise<void>;
  #onReady = () => {};
  readonly #controller = new AbortController();
  readonly #remote: RemoteView;
  #syncGroup: SyncGroup | undefined;
  #position: StepPosition | undefined;
  /** Steps that were sent and not yet reported back. Any other report is the presenter's own move. */
  #sent: number[] = [];

  constructor(
    private readonly embed: Embed,
    private readonly slide: DeckSlide,
  ) {
    this.ready = new Promise((resolve) => {
      this.#onReady = resolve;
    });
    this.#remote = connect(
      embed,
      {
        connected: () => this.follow(),
        position: (position) => this.#onPosition(position),
        edit: (edit) => {
          this.#syncGroup ??= syncGroupOf(embed, edit.opened);
          this.#syncGroup?.receive(this.#remote, edit);
        },
        key: (key) => {
          this.#returnFocus();
          slide.forwardKey?.(key);
        },
      },
      this.#controller.signal,
    );
  }

  follow(): void {
    this.#remote.follow(this.slide.scale() || 1);
  }

  /** To be called whenever the deck has moved. */
  sync(): void {
    if (!this.slide.isCurrent()) this.releaseScreenAndFocus();
    const position = this.#position;
    if (!position) return;
    const [step, at] = [this.#wantedStep(position), this.#sent.at(-1) ?? position.index];
    if (step === at) return;
    this.#sent.push(step);
    this.#remote.goTo(step, { animate: Math.abs(step - at) === 1 && this.slide.isCurrent() });
  }

  /** The deck shows something else, which the view must neither cover nor take the keys from. */
  releaseScreenAndFocus(): void {
    if (document.fullscreenElement === this.embed) document.exitFullscreen().catch(() => {});
    this.#returnFocus();
  }

  end(): void {
    this.#controller.abort();
    this.#syncGroup?.leave(this.#remote);
  }

  /** In WebKit a frame cannot give the focus back by itself. */
  #returnFocus(): void {
    if (document.activeElement !== this.embed) return;
    this.embed.blur();
    window.focus();
  }

  #wantedStep({ first, last }: StepPosition): number {
    return Math.min(first + this.slide.pressesMade(), last);
  }

  #onPosition(position: StepPosition): void {
    const { slide } = this;
    const previous = this.#position;
    this.#position = position;
    slide.setPressCount(position.last - position.first);
    const echo = this.#sent.indexOf(position.index);
    this.#sent = echo < 0 ? [] : this.#sent.slice(echo + 1);
    if (!previous || (echo < 0 && !slide.isCurrent())) this.sync();
    else if (echo < 0 && this.#wantedStep(position) !== position.index)
      slide.setPressesMade(position.index - position.first);
    this.#onReady();
  }
}
