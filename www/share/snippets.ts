/** What each slide program needs: which files to save, and what to paste. */

import type { Format } from "../element-types.ts";
import { shortHash } from "../export/file-name.ts";
import { writeAttributes } from "../export/html.ts";
import { OPTION_NAMES } from "../session/options.ts";
import { definedParams, type Params, SOURCE_NAMES } from "../view/params.ts";
import type { DeckScript } from "./deck-scripts.ts";

export interface Slide {
  /** The saved file's name, which needs no escaping. */
  readonly file: string;
  /** How many steps it has. */
  readonly steps: number;
  /** The attributes of an element that shows it. */
  readonly params: Params;
}

export interface Instructions {
  readonly advice: string;
  /** The file to save for each slide, unless the snippet holds all of it. */
  readonly format?: Format;
  /** The script that the deck loads, which turns the clicker's presses into steps. */
  readonly deckScript?: DeckScript;
  /** What to paste once for the whole deck. */
  readonly once?: { readonly where: string; readonly line: string };
  /** What to paste for each slide. */
  readonly snippet?: (slide: Slide) => string;
}

export interface Recipe extends Instructions {
  readonly label: string;
  /** The slide runs in the deck, so it can be dragged and can loop. */
  readonly live: boolean;
  /** The page around it may change between light and dark, so the slide has no theme of its own. */
  readonly followsTheme?: boolean;
  /** For a slide that plays by itself, and so takes no presses. */
  readonly looping?: Instructions;
}

/** `allow="fullscreen"` would not do: it names an origin, and a file has none. */
export const frame = (source: string, size: string): string =>
  `<iframe ${source} title="Roundsmith" allowfullscreen\n        ${size}></iframe>`;

const WIDE = 'style="width: 100%; aspect-ratio: 16 / 9; border: 0"';
/** Canvas's editor strips `aspect-ratio`, and keeps `min-height`. On a phone, 16:9 alone would be too low as well. */
const IN_TEXT = 'style="width: 100%; aspect-ratio: 16 / 9; min-height: 480px; border: 0"';
const FULL = 'style="position: absolute; inset: 0; width: 100%; height: 100%; border: 0"';

const plain = (file: string) => frame(`src="${file}"`, WIDE);
const withPlugin = (file: string) =>
  `${frame(`src="${file}" data-roundsmith`, WIDE)}\n<script src="roundsmith-reveal.js" data-install></script>`;
const section = (markup: string) => `<section>\n${markup.replace(/^/gm, "  ")}\n</section>`;
const slidevSlide = (props: string) => `---\nlayout: none\n---\n\n<Roundsmith ${props} />`;
const rawBlock = (markup: string) => `##\n\n\`\`\`{=html}\n${markup}\n\`\`\``;

/** Slides that were copied from the same instance and options get one name, so that they share their edits. */
function sessionName(params: Params): string {
  const shared =
    JSON.stringify([...SOURCE_NAMES, ...OPTION_NAMES].map((name) => params[name])) +
    (params.talk ?? "") +
    (params.edits ?? "");
  return `${params.talk ? "talk" : (params.example ?? "instance")}-${shortHash(shared)}`;
}

/** A slide as a `<roundsmith-view>` tag. The text inside the tag shows until a script has defined the element. */
function element(params: Params): string {
  const written = writeAttributes({ session: sessionName(params), ...definedParams(params) });
  return `<roundsmith-view ${written}>\n  This slide needs roundsmith-quarto.js, beside the deck and loaded by a script line in the .qmd.\n</roundsmith-view>`;
}

export const RECIPES: readonly Recipe[] = [
  {
    label: "iframe",
    advice: "Put the saved file beside your page. It holds everything, and needs no network.",
    live: true,
    format: "html",
    snippet: ({ file }) => frame(`src="${file}"`, IN_TEXT),
  },
  {
    label: "Course site",
    advice:
      "Put the saved file beside your page’s source. In MkDocs, start src with ../ unless the page is an index.md. Canvas runs no scripts in its own files, so for Canvas put the file on a web server, and its full address into src.",
    live: true,
    followsTheme: true,
    format: "html",
    snippet: ({ file }) => frame(`src="${file}"`, IN_TEXT),
  },
  {
    label: "reveal.js",
    advice:
      "Put both files beside your deck. The clicker steps through the slide and goes on, and an edit carries to the other slides of this instance.",
    live: true,
    format: "html",
    deckScript: "roundsmith-reveal.js",
    snippet: ({ file }) => section(withPlugin(file)),
    looping: {
      format: "html",
      advice: "Put the saved file beside your deck.",
      snippet: ({ file }) => section(plain(file)),
    },
  },
  {
    label: "Quarto",
    advice:
      "Put the saved script beside your .qmd, and paste the snippet as a slide. The clicker steps through the slide and goes on. This also works with embed-resources.",
    live: true,
    deckScript: "roundsmith-quarto.js",
    // Not in the YAML header, where a deck's own `include-in-header` would silently replace it.
    once: {
      where: "Once for the whole deck, as the last line of the .qmd:",
      line: '<script src="roundsmith-quarto.js" data-install></script>',
    },
    snippet: ({ params }) => rawBlock(element(params)),
    looping: {
      format: "html",
      advice: "Put the saved file beside your .qmd.",
      snippet: ({ file }) => rawBlock(plain(file)),
    },
  },
  {
    label: "Slidev",
    advice:
      "Put the HTML file in your deck’s public folder, and Roundsmith.vue in its components folder. Each step is a click.",
    live: true,
    format: "html",
    deckScript: "Roundsmith.vue",
    snippet: ({ file, steps }) => slidevSlide(`src="${file}" :steps="${steps}"`),
    looping: {
      format: "html",
      deckScript: "Roundsmith.vue",
      advice: "Put the HTML file in your deck’s public folder, and Roundsmith.vue in its components folder.",
      snippet: ({ file }) => slidevSlide(`src="${file}" loop`),
    },
  },
  {
    label: "Marp",
    advice:
      "Put both files beside your deck, and convert it to HTML with marp --html. The number of presses is fixed, so if a drag adds steps, some are skipped.",
    live: true,
    format: "html",
    deckScript: "roundsmith-marp.js",
    snippet: ({ file, steps }) =>
      `---\n\n${frame(`src="${file}" data-roundsmith data-steps="${steps}"`, FULL)}\n<script src="roundsmith-marp.js"></script>`,
    looping: {
      format: "html",
      advice: "Put the saved file beside your deck, and convert it to HTML with marp --html.",
      snippet: ({ file }) => `---\n\n${frame(`src="${file}"`, FULL)}`,
    },
  },
  {
    label: "Beamer",
    advice: "Put the saved PDF beside your .tex. Each step becomes an overlay of one frame.",
    live: false,
    format: "pdf",
    snippet: ({ file, steps }) => {
      const size = "width=\\textwidth,height=\\textheight,keepaspectratio";
      const page = (_: unknown, at: number) =>
        `  \\includegraphics<${at + 1}>[page=${at + 1},${size}]{${file}}%`;
      return [
        "\\begin{frame}[plain]",
        "  \\centering",
        ...Array.from({ length: steps }, page),
        "\\end{frame}",
      ].join("\n");
    },
  },
  {
    label: "PowerPoint, Keynote, Google Slides",
    advice:
      "These cannot hold a live page. The PPTX has a slide for each step, with words that you can edit and the reasons in its speaker notes. For the motion, Export has a video.",
    live: false,
    format: "pptx",
  },
];
