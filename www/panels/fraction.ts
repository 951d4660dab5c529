/** Just enough exact arithmetic to move weight between patterns without changing its sum. */

import type { Num } from "../document.ts";

export type Fraction = readonly [top: bigint, bottom: bigint];

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

function reduced(top: bigint, bottom: bigint): Fraction {
  const common = gcd(top, bottom);
  return [top / common, bottom / common];
}

export const ratio = (top: number, bottom: number): Fraction => reduced(BigInt(top), BigInt(bottom));
export const plus = ([a, b]: Fraction, [c, d]: Fraction): Fraction => reduced(a * d + c * b, b * d);
export const minus = (a: Fraction, [c, d]: Fraction): Fraction => plus(a, [-c, d]);
export const half = ([a, b]: Fraction): Fraction => reduced(a, 2n * b);
export const text = ([top, bottom]: Fraction): string => (bottom === 1n ? `${top}` : `${top}/${bottom}`);

/** A number of a valid document: a decimal, perhaps with an exponent, or a quotient of two. */
export function fraction(value: Num): Fraction {
  const decimal = (part: string): Fraction => {
    const [digits = "", exponent = "0"] = part.trim().toLowerCase().split("e");
    const [whole = "", decimals = ""] = digits.split(".");
    const [top, shift] = [BigInt(whole + decimals), BigInt(exponent) - BigInt(decimals.length)];
    return shift < 0n ? [top, 10n ** -shift] : [top * 10n ** shift, 1n];
  };
  const [top = "", bottom = "1"] = String(value).split("/");
  const [[a, b], [c, d]] = [decimal(top), decimal(bottom)];
  return reduced(a * d, b * c);
}
