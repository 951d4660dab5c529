/** Ownership of objects in this thread's wasm memory, all of which become invalid when the wasm is reset. */

import { __wbg_reset_state } from "../../pkg/roundsmith.js";

let resets = 0;

/**
 * A trap can leave the wasm memory corrupt. This gives the thread a fresh memory, in which no earlier object
 * exists.
 */
export function resetWasm(): void {
  resets++;
  __wbg_reset_state();
}

/**
 * Owns wasm objects, and frees them only if there has been no reset since. Every wasm object must have such
 * an owner, because freeing one from before a reset would corrupt the new memory.
 */
export class WasmObjects {
  readonly #resetsAtCreation = resets;
  readonly #all: { free(): void }[] = [];

  get stale(): boolean {
    return this.#resetsAtCreation !== resets;
  }

  keep<Value extends { free(): void }>(object: Value): Value {
    this.#all.push(object);
    return object;
  }

  free(): void {
    for (const object of this.#all.splice(0)) if (!this.stale) object.free();
  }
}

/** One wasm object that is made on first use, and again after a reset. */
export class LazyWasmObject<Value extends { free(): void }> {
  #current: { objects: WasmObjects; object: Value } | undefined;

  constructor(private readonly make: () => Value) {}

  get(): Value {
    if (!this.#current || this.#current.objects.stale) {
      const objects = new WasmObjects();
      this.#current = { objects, object: objects.keep(this.make()) };
    }
    return this.#current.object;
  }

  free(): void {
    this.#current?.objects.free();
    this.#current = undefined;
  }
}
