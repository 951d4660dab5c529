/** Just enough exact arithmetic to move weight between patterns without changing its sum. */

import type { Num } from "../document.ts";

export type Fraction = readonly [numerator: bigint, denominator: bigint];

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

function reduced(numerator: bigint, denominator: bigint): Fraction {
  const common = gcd(numerator, denominator);
  return [numerator / common, denominator / common];
}

export const ratio = (numerator: number, denominator: number): Fraction =>
  reduced(BigInt(numerator), BigInt(denominator));
export const plus = ([a, b]: Fraction, [c, d]: Fraction): Fraction => reduced(a * d + c * b, b * d);
export const minus = (a: Fraction, [c, d]: Fraction): Fraction => plus(a, [-c, d]);
export const half = ([a, b]: Fraction): Fraction => reduced(a, 2n * b);
export const formatFraction = ([numerator, denominator]: Fraction): string =>
  denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;

/** A number of a valid document: a decimal, perhaps with an exponent, or a quotient of two. */
export function parseFraction(value: Num): Fraction {
  const decimal = (part: string): Fraction => {
    const [digits = "", exponent = "0"] = part.trim().toLowerCase().split("e");
    const [whole = "", decimals = ""] = digits.split(".");
    const [numerator, shift] = [BigInt(whole + decimals), BigInt(exponent) - BigInt(decimals.length)];
    return shift < 0n ? [numerator, 10n ** -shift] : [numerator * 10n ** shift, 1n];
  };
  const [numerator = "", denominator = "1"] = String(value).split("/");
  const [[a, b], [c, d]] = [decimal(numerator), decimal(denominator)];
  return reduced(a * d, b * c);
}
