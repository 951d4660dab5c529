/** Reads a deck's HTML as a list of slides. */

import { type HTMLElement, parse } from "node-html-parser";
import type { Paragraph, WordsSlide } from "../../www/export/pptx/slides.ts";

/** A `<roundsmith-view>`, with the attributes that decide what it shows. */
export interface Scene {
  readonly example: string;
  readonly from: string;
  readonly to: string;
  readonly why: boolean;
  readonly quiz: boolean;
  readonly notes: readonly string[];
}

const tidy = (text: string) => text.replace(/[ \n]+/g, " ");

function paragraph(element: HTMLElement): Paragraph {
  const list = { OL: "number", UL: "bullet" } as const;
  const parent = element.parentNode?.tagName as keyof typeof list;
  return {
    kind: list[parent] ?? (element.classList.contains("aside") ? "aside" : "plain"),
    runs: element.childNodes.map((node) => ({
      text: node.rawTagName === "br" ? "\n" : tidy(node.text),
      bold: node.rawTagName === "b",
    })),
  };
}

export function outline(html: string): { title: string; slides: (Scene | WordsSlide)[] } {
  const page = parse(html);
  const slides = page.querySelectorAll("section").map((section): Scene | WordsSlide => {
    const notes = section.querySelectorAll("aside.notes p").map(({ text }) => tidy(text));
    const view = section.querySelector("roundsmith-view");
    if (view) {
      const { example = "", from = "", to = "", why, quiz } = view.attributes;
      return { example, from, to, why: why !== undefined, quiz: quiz !== undefined, notes };
    }
    return {
      layout: section.querySelector("h1") ? "Cover" : "Words",
      title: tidy(section.querySelector("h1, h2")?.text ?? ""),
      paragraphs: section.querySelectorAll(".words p:not(.live), .words li").map(paragraph),
      notes,
    };
  });
  return { title: page.querySelector("title")?.text ?? "", slides };
}
