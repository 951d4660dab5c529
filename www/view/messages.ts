import { signal } from "@preact/signals-core";
import { type Failure, toFailure } from "../engine/failure.ts";
import type { UserAction } from "../ui/dom.ts";

/** A view's message to the user, which is shown as a toast over the stage and announced to screen readers. */
export class Messages {
  /**
   * The text is wrapped in an object, so that repeating a message notifies listeners and is announced again.
   */
  readonly current = signal<{ text: string; action: UserAction | undefined } | undefined>(undefined);

  constructor(private readonly onFailure: (failure: Failure) => void) {}

  say(text: string, action?: UserAction): void {
    this.current.value = { text, action };
  }

  dismiss(): void {
    this.current.value = undefined;
  }

  /** Shows the error's message, or `text`, and makes the element dispatch its `error` event. */
  fail(error: unknown, text?: string): void {
    const failure = toFailure(error);
    this.say(text ?? failure.message);
    this.onFailure(failure);
  }

  /** Like `fail`, for invalid input. */
  refuse(message: string): void {
    this.fail({ code: "invalid", message });
  }
}
