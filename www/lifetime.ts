import { effect, type ReadonlySignal, untracked } from "@preact/signals-core";

/** A cleanup scope: the effects, observers and listeners that are registered with it stop when it ends. */
export class Lifetime {
  #controller = new AbortController();
  readonly signal = this.#controller.signal;

  end(): void {
    this.#controller.abort();
  }

  onEnd(run: () => void): void {
    if (this.signal.aborted) run();
    else this.signal.addEventListener("abort", run);
  }

  /** Wraps `run` so that it runs at most once, and not at all after this lifetime has ended. */
  once(run: () => void): () => void {
    let done = false;
    return () => {
      if (done || this.signal.aborted) return;
      done = true;
      run();
    };
  }

  /** Runs `render` now, and again whenever a signal that it read changes. */
  effect(render: () => void): void {
    this.onEnd(effect(() => void render()));
  }

  /**
   * Runs `react` now, and again whenever one of `dependencies` changes. Other signals that it reads are not
   * tracked.
   */
  watch(dependencies: readonly ReadonlySignal<unknown>[], react: () => void): void {
    this.effect(() => {
      for (const dependency of dependencies) dependency.value;
      untracked(react);
    });
  }

  onResize(elements: readonly Element[], react: () => void): void {
    const observer = new ResizeObserver(react);
    for (const element of elements) observer.observe(element);
    this.onEnd(() => observer.disconnect());
  }

  /**
   * For async work where only the latest run matters. Returns a function that makes a new abort signal on
   * each call, and aborts the previous one.
   */
  latestOnly(): () => AbortSignal {
    let latest = new AbortController();
    this.onEnd(() => latest.abort());
    return () => {
      latest.abort();
      latest = new AbortController();
      return latest.signal;
    };
  }
}
