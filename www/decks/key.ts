/** A key press that a framed view hands to its deck. */

export type KeyPress = Pick<KeyboardEvent, "key" | "code" | "keyCode" | "shiftKey">;

/** Some decks act only once the key is up again. */
export function dispatchKey(key: KeyPress, target: Document): void {
  for (const type of ["keydown", "keyup"])
    target.body.dispatchEvent(new KeyboardEvent(type, { ...key, bubbles: true, cancelable: true }));
}
