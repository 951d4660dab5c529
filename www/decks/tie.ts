/**
 * Ties a view's steps to the presses that a deck counts on its slide. The view is always sent its absolute step,
 * so that a speaker view, a print and a reload agree.
 */

import { type Circle, circleOf } from "./circle.ts";
import type { Key } from "./key.ts";
import { connect, type Embed, type Position, type Remote } from "./remote.ts";

/** What differs from one kind of deck to the next. */
export interface Slide {
  isCurrent(): boolean;
  /** How much the deck enlarges it. */
  scale(): number;
  /** The view needs this many presses from its first step to its last. */
  expect(presses: number): void;
  /** How many of them have been made. */
  made(): number;
  /** The view was moved by its own buttons. */
  catchUp(presses: number): void;
  /** A key that the view does not use. */
  press?(key: Key): void;
}

export class Tie {
  /** Resolves when the view has first told its steps. */
  readonly ready: Promise<void>;
  #onReady = () => {};
  readonly #ending = new AbortController();
  readonly #remote: Remote;
  #circle: Circle | undefined;
  #position: Position | undefined;
  /** Steps that were sent and not yet reported back. Any other report is the presenter's own move. */
  #sent: number[] = [];

  constructor(
    private readonly embed: Embed,
    private readonly slide: Slide,
  ) {
    this.ready = new Promise((resolve) => {
      this.#onReady = resolve;
    });
    this.#remote = connect(
      embed,
      {
        greet: () => this.follow(),
        position: (position) => this.#heard(position),
        edit: (edit) => {
          this.#circle ??= circleOf(embed, edit.opened);
          this.#circle?.hear(this.#remote, edit);
        },
        key: (key) => {
          this.#takeKeys();
          slide.press?.(key);
        },
      },
      this.#ending.signal,
    );
  }

  follow(): void {
    this.#remote.follow(this.slide.scale() || 1);
  }

  /** To be called whenever the deck has moved. */
  sync(): void {
    if (!this.slide.isCurrent()) this.standBack();
    const position = this.#position;
    if (!position) return;
    const [step, at] = [this.#wanted(position), this.#sent.at(-1) ?? position.index];
    if (step === at) return;
    this.#sent.push(step);
    this.#remote.goTo(step, { animate: Math.abs(step - at) === 1 && this.slide.isCurrent() });
  }

  /** The deck shows something else, which the view must neither cover nor take the keys from. */
  standBack(): void {
    if (document.fullscreenElement === this.embed) document.exitFullscreen().catch(() => {});
    this.#takeKeys();
  }

  end(): void {
    this.#ending.abort();
    this.#circle?.leave(this.#remote);
  }

  /** In WebKit a frame cannot give the focus back by itself. */
  #takeKeys(): void {
    if (document.activeElement !== this.embed) return;
    this.embed.blur();
    window.focus();
  }

  #wanted({ first, last }: Position): number {
    return Math.min(first + this.slide.made(), last);
  }

  #heard(position: Position): void {
    const { slide } = this;
    const known = this.#position;
    this.#position = position;
    slide.expect(position.last - position.first);
    const echo = this.#sent.indexOf(position.index);
    this.#sent = echo < 0 ? [] : this.#sent.slice(echo + 1);
    if (!known || (echo < 0 && !slide.isCurrent())) this.sync();
    else if (echo < 0 && this.#wanted(position) !== position.index)
      slide.catchUp(position.index - position.first);
    this.#onReady();
  }
}
