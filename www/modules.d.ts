// What scripts/bundle.mjs supplies.

/** The wasm file, gzipped, in base64. */
declare module "roundsmith:wasm" {
  const packed: string;
  export default packed;
}

/** www/engine/worker.ts as a classic script, for a blob worker. */
declare module "roundsmith:worker" {
  const source: string;
  export default source;
}

declare module "*.css" {
  const text: string;
  export default text;
}

/** The function that wraps the whole of roundsmith-view.js. */
declare const roundsmithScript: (packed: string) => void;
