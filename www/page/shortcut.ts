/** Which shortcut a key press means, on any keyboard layout. */

const SYMBOLS: Readonly<Record<string, string>> = { BracketLeft: "[", BracketRight: "]" };
/** The Hebrew and Greek layouts have these symbols on the keys where a US layout has Q and W. */
const DISPLACED = ["KeyQ /", "KeyW '", "KeyQ ;"];

/** Whether Option or AltGr (which Windows reports as Ctrl and Alt) is held only to type a shortcut's symbol. */
const isComposed = (event: KeyboardEvent): boolean =>
  (event.altKey || event.getModifierState("AltGraph")) && /^[[\]?]$/.test(event.key);

/** Whether Alt is held as a modifier, which makes the key a shortcut of the browser or the system. */
export const withAlt = (event: KeyboardEvent): boolean =>
  (event.altKey || event.getModifierState("AltGraph")) && !isComposed(event);

export const withControl = (event: KeyboardEvent): boolean =>
  event.metaKey || (event.ctrlKey && !isComposed(event));

/**
 * The shortcut names to try for a key, in order: the character that it types, then the one at its position on
 * a US keyboard. A Latin letter matches only as typed, because its layout has the other letters on other
 * keys.
 */
export function keyNames({ key, code, shiftKey }: KeyboardEvent): string[] {
  const digit = !shiftKey && /^Digit(\d)$/.exec(code)?.[1];
  const nonLatin = /^[^\0-\u024f]+$/.test(key) || DISPLACED.includes(`${code} ${key}`);
  const symbol = shiftKey && code === "Slash" ? "?" : SYMBOLS[code];
  const onUsLayout = digit || (nonLatin && (/^Key(.)$/.exec(code)?.[1] ?? symbol));
  return [key, onUsLayout || key].map((name) => name.toLowerCase());
}
