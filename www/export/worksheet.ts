/** The worksheet, which does not depend on the instance on show. A worker lays it out. */

import type { ExportOptions } from "../element-types.ts";
import { invalid, quoted } from "../engine/failure.ts";
import { call } from "../engine/pool.ts";
import { isSeed, SEED_RULE } from "../engine/seed.ts";
import { allKinds } from "../practice/kinds.ts";

export const MOST_VARIANTS = 1000;

/** In ASCII, as a PDF's link must be, and without a fragment. */
function pageAddress(address: string): string {
  const href = URL.canParse(address) ? new URL(address).href : "";
  if (!/^https?:/.test(href))
    throw invalid(`The address ${quoted(String(address))} must start with https:// or http://.`);
  return href.replace(/#.*/, "");
}

export async function worksheet(options: ExportOptions, signal: AbortSignal): Promise<Blob> {
  const { kinds = allKinds(), variants = 1, seed = 1, address, onProgress } = options;
  if (!isSeed(seed)) throw invalid(SEED_RULE);
  if (!Number.isInteger(variants) || variants < 1 || variants > MOST_VARIANTS)
    throw invalid(`The number of variants is a whole number from 1 to ${MOST_VARIANTS}.`);
  if (!Array.isArray(kinds) || kinds.length === 0 || new Set(kinds).size < kinds.length)
    throw invalid("Choose at least one kind of exercise, and each only once.");
  const page = address === undefined ? undefined : pageAddress(address);
  const pdf = await call(
    "worksheet",
    [kinds.map(String), seed, variants, page, (fraction) => onProgress?.(fraction)],
    {
      signal,
    },
  );
  return new Blob([pdf], { type: "application/pdf" });
}
