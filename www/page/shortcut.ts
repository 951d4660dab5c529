/** Which shortcut a key press means, on any keyboard layout. */

const SYMBOLS: Readonly<Record<string, string>> = { BracketLeft: "[", BracketRight: "]" };
/** The Hebrew and the Greek layout have these signs where ours has Q and W. */
const DISPLACED = ["KeyQ /", "KeyW '", "KeyQ ;"];

/** AltGr, which Windows reports as Ctrl and Alt, or Option, has only served to reach one of our signs. */
const isComposed = (event: KeyboardEvent): boolean =>
  (event.altKey || event.getModifierState("AltGraph")) && /^[[\]?]$/.test(event.key);

/** Alt is held for the browser's or the system's sake. */
export const withAlt = (event: KeyboardEvent): boolean =>
  (event.altKey || event.getModifierState("AltGraph")) && !isComposed(event);

export const withControl = (event: KeyboardEvent): boolean =>
  event.metaKey || (event.ctrlKey && !isComposed(event));

/**
 * The names that the key may go by, the likelier first: what it types, and then what a US keyboard has in its place.
 * A Latin letter is taken as typed, since its layout has the other letters elsewhere.
 */
export function keyNames({ key, code, shiftKey }: KeyboardEvent): string[] {
  const digit = !shiftKey && /^Digit(\d)$/.exec(code)?.[1];
  const nonLatin = /^[^\0-\u024f]+$/.test(key) || DISPLACED.includes(`${code} ${key}`);
  const symbol = shiftKey && code === "Slash" ? "?" : SYMBOLS[code];
  const onUsLayout = digit || (nonLatin && (/^Key(.)$/.exec(code)?.[1] ?? symbol));
  return [key, onUsLayout || key].map((name) => name.toLowerCase());
}
