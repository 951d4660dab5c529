/** Just enough exact arithmetic for edits that must keep a sum or a proportion. */

import { approximate, type Num } from "../document.ts";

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
export const times = ([a, b]: Fraction, [c, d]: Fraction): Fraction => reduced(a * c, b * d);
export const over = (a: Fraction, [c, d]: Fraction): Fraction => times(a, [d, c]);
export const half = ([a, b]: Fraction): Fraction => reduced(a, 2n * b);
export const formatFraction = ([numerator, denominator]: Fraction): string =>
  denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;

/** A JSON number if that is exact, and otherwise a fraction. */
export function toNum(value: Fraction): Num {
  const text = formatFraction(value);
  const decimal = Number(approximate(text).toPrecision(15));
  return Number.isFinite(decimal) && formatFraction(parseFraction(decimal)) === text ? decimal : text;
}

/** Whether `parseFraction` can read a typed value, and it is above 0. */
export const isPositive = (value: Num): boolean =>
  /^(\+?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?( *\/ *(?=.)|$)){1,2}$/i.test(String(value)) &&
  approximate(value) > 0 &&
  Number.isFinite(approximate(value));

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
