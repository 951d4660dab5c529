/** The long texts that every view needs. They ship packed, to keep the page small. */

import packed from "roundsmith:texts";
import { unpack } from "./unpack.ts";

/** Empty until `loadTexts` resolves. */
export const texts = { styles: "", worker: "" };

let loading: Promise<unknown> | undefined;

export function loadTexts(): Promise<unknown> {
  loading ??= unpack(packed)
    .json()
    .then((unpacked) => Object.assign(texts, unpacked));
  return loading;
}
