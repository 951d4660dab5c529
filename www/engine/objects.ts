/** Objects in this thread's wasm memory, which a reset takes away. */

import { __wbg_reset_state } from "../../pkg/roundsmith.js";

let resets = 0;

/** A trap leaves the wasm memory in any state. This gives the thread a new one, without its objects. */
export function resetWasm(): void {
  resets++;
  __wbg_reset_state();
}

/** Every wasm object is made through one of these: freeing a stale one would damage the new memory. */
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
