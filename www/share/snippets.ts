/** What each slide program needs: which files to save, and what to paste. */

import type { Format } from "../element-types.ts";

export interface Recipe {
  readonly label: string;
  readonly advice: string;
  readonly files: readonly Format[];
  /** `file` is the first of `files`, under a name that needs no escaping; `steps` counts the range. */
  readonly snippet?: (file: string, steps: number) => string;
}

export const frame = (source: string, size: string): string =>
  `<iframe ${source} title="Roundsmith" allow="fullscreen"\n        ${size}></iframe>`;

export const RECIPES: readonly Recipe[] = [
  {
    label: "iframe",
    advice: "Put the saved file beside your page. It holds everything, and needs no network.",
    files: ["html"],
    snippet: (file) => frame(`src="${file}"`, 'style="width: 100%; aspect-ratio: 16 / 9; border: 0"'),
  },
  {
    label: "reveal.js",
    advice:
      "Put the saved file beside your deck. The clicker steps through it and then goes on. With the plugin roundsmith-reveal.js, the speaker view follows too.",
    files: ["html"],
    snippet: (file) =>
      `<section>\n${frame(`src="${file}" data-roundsmith`, 'style="width: 100%; aspect-ratio: 16 / 9; border: 0"').replace(/^/gm, "  ")}\n</section>`,
  },
  {
    label: "Quarto",
    advice: "Put the saved file beside your .qmd. The state is inside it, so embed-resources keeps it.",
    files: ["html"],
    snippet: (file) =>
      `##\n\n\`\`\`{=html}\n${frame(`src="${file}"`, 'style="width: 100%; aspect-ratio: 16 / 9; border: 0"')}\n\`\`\``,
  },
  {
    label: "Slidev",
    advice: "Put the saved file in your deck’s public folder. Click the slide to step through it.",
    files: ["html"],
    snippet: (file) => `---\nlayout: iframe\nurl: /${file}\n---`,
  },
  {
    label: "Beamer",
    advice: "Put the saved PDF beside your .tex. Each step becomes an overlay of one frame.",
    files: ["pdf"],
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
      "These cannot hold a live page. Insert a GIF of the range, which plays by itself, or a PNG of the current step. Google Slides takes no SVG.",
    files: ["gif", "png"],
  },
];
