/**
 * Binds a view's steps to the presses (fragments or clicks) that a deck counts on its slide. The view is
 * always sent an absolute step, so that the speaker view, a print and a reload all agree.
 */

import type { KeyPress } from "./key.ts";
import { connect, type Embed, type RemoteView, type StepPosition } from "./remote.ts";
import { type SyncGroup, syncGroupOf } from "./sync-group.ts";

/** The adapter for one kind of deck: reveal.js, Slidev or Marp. */
export interface DeckSlide {
  isCurrent(): boolean;
  /** The factor by which the deck enlarges the slide. */
  scale(): number;
  /** Tells the deck how many presses lead from the view's first step to its last. */
  setPressCount(presses: number): void;
  /** How many of those presses have been made. */
  pressesMade(): number;
  /** Moves the deck to match the view, after the view was stepped with its own controls. */
  setPressesMade(presses: number): void;
  /** Gives the deck a talk's speaker notes, for each step of the range. */
  setNotes?(notes: readonly string[]): void;
  /** Gives the deck a key press that the view does not use. */
  forwardKey?(key: KeyPress): void;
}

export class SlideBinding {
  /** Resolves when the view has first reported its position. */
  readonly ready: Promise<void>;
  #onReady = () => {};
  readonly #controller = new AbortController();
  readonly #remote: RemoteView;
  #syncGroup: SyncGroup | undefined;
  #position: StepPosition | undefined;
  /**
   * Steps that were sent to the view and not yet reported back. A report of any other step means that the
   * presenter moved the view directly.
   */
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
          this.#syncGroup.receive(this.#remote, edit);
        },
        key: (key) => {
          this.#returnFocus();
          slide.forwardKey?.(key);
        },
      },
      this.#controller.signal,
    );
  }

  /** Tells the view that the deck steps it, and at what scale the slide is shown. */
  follow(): void {
    this.#remote.follow(this.slide.scale() || 1);
  }

  /** Sends the view the step that matches the deck. Call it whenever the deck has moved. */
  sync(): void {
    if (!this.slide.isCurrent()) this.releaseScreenAndFocus();
    const position = this.#position;
    if (!position) return;
    const [step, at] = [this.#wantedStep(position), this.#sent.at(-1) ?? position.index];
    if (step === at) return;
    this.#sent.push(step);
    this.#remote.goTo(step, { animate: Math.abs(step - at) === 1 && this.slide.isCurrent() });
  }

  /**
   * Leaves full screen and returns the focus to the deck, for when the deck shows something other than this
   * view.
   */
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
    if (position.notes) slide.setNotes?.(position.notes.slice(position.first, position.last + 1));
    const echo = this.#sent.indexOf(position.index);
    this.#sent = echo < 0 ? [] : this.#sent.slice(echo + 1);
    if (!previous || (echo < 0 && !slide.isCurrent())) this.sync();
    else if (echo < 0 && this.#wantedStep(position) !== position.index)
      slide.setPressesMade(position.index - position.first);
    this.#onReady();
  }
}
