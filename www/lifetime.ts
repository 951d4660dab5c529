import { effect, type ReadonlySignal, untracked } from "@preact/signals-core";

/** How long something lives. Whatever is tied to it stops when it ends. */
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

  /** Gives a function whose first call runs `run`, unless this has ended by then. */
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

  /** Runs `react` now, and again whenever one of `causes` changes, whatever else it reads. */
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

  /** For work of which only the newest counts: each call aborts the signal that the call before gave. */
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
