// What scripts/bundle.mjs supplies.

/** The wasm file, gzipped, in base64. */
declare module "roundsmith:wasm" {
  const packed: string;
  export default packed;
}

/** Gzipped, in base64: a JSON object of www/styles/parts.css, and of www/engine/worker.ts as a classic script. */
declare module "roundsmith:texts" {
  const packed: string;
  export default packed;
}

/** www/export/muxer.ts as a classic script, gzipped, in base64. */
declare module "roundsmith:muxer" {
  const packed: string;
  export default packed;
}

/** The scripts for a deck's side, gzipped, in base64: a JSON object of texts by file name. */
declare module "roundsmith:companions" {
  const packed: string;
  export default packed;
}

declare module "*.css" {
  const text: string;
  export default text;
}

/** The function that wraps the whole of roundsmith-view.js. */
declare const roundsmithScript: (packed: string) => void;
