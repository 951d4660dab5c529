// What scripts/bundle.mjs supplies.

declare module "roundsmith:resources" {
  const resources: import("./engine/resources.ts").Resources;
  export default resources;
}

/** www/styles/parts.css, with what it imports. */
declare module "roundsmith:styles" {
  const css: string;
  export default css;
}

/** www/engine/worker.ts as a classic script. */
declare module "roundsmith:worker" {
  const code: string;
  export default code;
}

declare module "*.css" {
  const text: string;
  export default text;
}

/** The function that wraps all of the element's code. By this name the page reads its own source, to save it. */
declare const roundsmithScript: (resources: import("./engine/resources.ts").Resources) => void;
