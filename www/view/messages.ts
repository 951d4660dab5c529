import { signal } from "@preact/signals-core";
import { type Failure, toFailure } from "../engine/failure.ts";

/** What a view has to say. It shows over the stage, and is read out. */
export class Messages {
  /** An object, so that the same words said again are read out again. */
  readonly current = signal<{ text: string } | undefined>(undefined);

  constructor(private readonly onFailure: (failure: Failure) => void) {}

  say(text: string): void {
    this.current.value = { text };
  }

  dismiss(): void {
    this.current.value = undefined;
  }

  /** Says why something was not done, and has the element send its `error` event. */
  fail(error: unknown): void {
    const failure = toFailure(error);
    this.say(failure.message);
    this.onFailure(failure);
  }

  refuse(message: string): void {
    this.fail({ code: "invalid", message });
  }
}
