/** A key press that a view in an iframe forwards to its deck. */

export type KeyPress = Pick<KeyboardEvent, "key" | "code" | "keyCode" | "shiftKey">;

/** Dispatches both keydown and keyup, because some decks act only on keyup. */
export function dispatchKey(key: KeyPress, target: Document): void {
  for (const type of ["keydown", "keyup"])
    target.body.dispatchEvent(new KeyboardEvent(type, { ...key, bubbles: true, cancelable: true }));
}
