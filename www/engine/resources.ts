/** What the build embeds beside the script. `scripts/bundle.mjs` makes each, and `unpack.ts` reads it. */

/** `what` names it to the user. `optional`: showing a slide never needs it, so a slide that is short of room is saved without it. */
export const RESOURCES = {
  /** The compiled crate. */
  wasm: { what: "the solver", optional: false },
  /** JSON: the `Wrapping` of a file that the page saves of itself. */
  wrapping: { what: "the HTML export", optional: false },
  /** `www/export/muxer.ts` as a classic script. */
  muxer: { what: "the video export", optional: true },
  /** JSON: the scripts that Share hands to a deck, by file name. */
  deckScripts: { what: "the scripts for decks", optional: true },
} as const;

export type ResourceName = keyof typeof RESOURCES;

/** Each is gzipped, in base64. */
export type Resources = { readonly [Name in ResourceName]?: string };
