/** What each slide program needs: which files to save, and what to paste. */

import type { Format } from "../element-types.ts";
import type { Companion } from "./companions.ts";

export interface Recipe {
  readonly label: string;
  readonly advice: string;
  readonly format: Format;
  /** The deck's side of the clicker. */
  readonly companion?: Companion;
  /** `file` is the saved file's name, which needs no escaping; `steps` counts its steps. */
  readonly snippet?: (file: string, steps: number) => string;
  /** For a slide that plays by itself, and so takes no presses. */
  readonly looping?: Pick<Recipe, "advice" | "snippet">;
}

/** `allow="fullscreen"` would not do: it names an origin, and a file has none. */
export const frame = (source: string, size: string): string =>
  `<iframe ${source} title="Roundsmith" allowfullscreen\n        ${size}></iframe>`;

const WIDE = 'style="width: 100%; aspect-ratio: 16 / 9; border: 0"';
const FULL = 'style="position: absolute; inset: 0; width: 100%; height: 100%; border: 0"';

const plain = (file: string) => frame(`src="${file}"`, WIDE);
const tied = (file: string) =>
  `${frame(`src="${file}" data-roundsmith`, WIDE)}\n<script src="roundsmith-reveal.js" data-install></script>`;
const section = (markup: string) => `<section>\n${markup.replace(/^/gm, "  ")}\n</section>`;
const rawBlock = (markup: string) => `##\n\n\`\`\`{=html}\n${markup}\n\`\`\``;

export const RECIPES: readonly Recipe[] = [
  {
    label: "iframe",
    advice: "Put the saved file beside your page. It holds everything, and needs no network.",
    format: "html",
    snippet: plain,
  },
  {
    label: "reveal.js",
    advice:
      "Put both files beside your deck. The clicker steps through the slide and goes on, and an edit carries to the other slides of this instance.",
    format: "html",
    companion: "roundsmith-reveal.js",
    snippet: (file) => section(tied(file)),
    looping: { advice: "Put the saved file beside your deck.", snippet: (file) => section(plain(file)) },
  },
  {
    label: "Quarto",
    advice:
      "Put both files beside your .qmd. The clicker steps through the slide and goes on, with embed-resources too.",
    format: "html",
    companion: "roundsmith-reveal.js",
    snippet: (file) => rawBlock(tied(file)),
    looping: { advice: "Put the saved file beside your .qmd.", snippet: (file) => rawBlock(plain(file)) },
  },
  {
    label: "Slidev",
    advice:
      "Put the HTML file in your deck’s public folder, and Roundsmith.vue in its components folder. Each step is a click.",
    format: "html",
    companion: "Roundsmith.vue",
    snippet: (file, steps) => `---\nlayout: none\n---\n\n<Roundsmith src="${file}" :steps="${steps}" />`,
    looping: {
      advice: "Put the saved file in your deck’s public folder.",
      snippet: (file) => `---\nlayout: iframe\nurl: /${file}\n---`,
    },
  },
  {
    label: "Marp",
    advice:
      "Put both files beside your deck, and convert it to HTML with marp --html. The number of presses is fixed, so if a drag adds steps, some are skipped.",
    format: "html",
    companion: "roundsmith-marp.js",
    snippet: (file, steps) =>
      `---\n\n${frame(`src="${file}" data-roundsmith data-steps="${steps}"`, FULL)}\n<script src="roundsmith-marp.js"></script>`,
    looping: {
      advice: "Put the saved file beside your deck, and convert it to HTML with marp --html.",
      snippet: (file) => `---\n\n${frame(`src="${file}"`, FULL)}`,
    },
  },
  {
    label: "Beamer",
    advice: "Put the saved PDF beside your .tex. Each step becomes an overlay of one frame.",
    format: "pdf",
    snippet: (file, steps) => {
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
    format: "pptx",
  },
];
