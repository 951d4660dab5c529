import { signal } from "@preact/signals-core";
import { type Failure, toFailure } from "../engine/failure.ts";

/** A view's message to the user, which is shown as a toast over the stage and announced to screen readers. */
export class Messages {
  /**
   * The text is wrapped in an object, so that repeating a message notifies listeners and is announced again.
   */
  readonly current = signal<{ text: string } | undefined>(undefined);

  constructor(private readonly onFailure: (failure: Failure) => void) {}

  say(text: string): void {
    this.current.value = { text };
  }

  dismiss(): void {
    this.current.value = undefined;
  }

  /** Shows the error's message, and makes the element dispatch its `error` event. */
  fail(error: unknown): void {
    const failure = toFailure(error);
    this.say(failure.message);
    this.onFailure(failure);
  }

  /** Like `fail`, for invalid input. */
  refuse(message: string): void {
    this.fail({ code: "invalid", message });
  }
}
