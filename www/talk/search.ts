/** Finds pages by the words of their titles, captions and notes, by glossary word and by lemma number. */

import { glossary, proofStage } from "../../pkg/roundsmith.js";
import type { PlayedPage } from "./steps.ts";

export interface Candidate<Target> {
  readonly page: PlayedPage;
  /** Further words that find it, such as its example's title. */
  readonly context: string;
  /** What opens the page. */
  readonly where: Target;
}

/** The text in lower case, without accents, and with one kind of apostrophe and of space. */
const foldText = (text: string) =>
  text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[’‘]/g, "'")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();

/** Matches at the start of a word. A number must also end there, so that 4.1 does not find 4.10. */
function patternOf(phrase: string): RegExp {
  const literal = phrase.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(
    `${/^\w/.test(phrase) ? "(?<![a-z\\d]|\\d\\.)" : ""}${literal}${/\d$/.test(phrase) ? "(?!\\.?\\d)" : ""}`,
  );
}

/** The glossary's entry for a query that is one of its words. */
export function glossaryEntry(query: string): { term: string; meaning: string; forms: string[] } | undefined {
  const wanted = [foldText(query), foldText(query).replace(/s$/, "")];
  const entries = glossary().map(([term, meaning, forms]) => ({
    term,
    meaning,
    forms: [term, ...forms].map(foldText),
  }));
  return entries.find(({ forms }) => forms.some((form) => wanted.includes(form)));
}

/**
 * The pages that have every word of the query, the best first. Of the candidates with one id only the best is kept or,
 * among equals, the first.
 */
export function search<Target>(query: string, candidates: readonly Candidate<Target>[]): Candidate<Target>[] {
  const whole = foldText(query);
  const entry = glossaryEntry(query);
  const phrases = (entry?.forms ?? [whole]).map(patternOf);
  // “Lemma 4.7” must not find a page that cites Lemma 4.8 and shows the number 4.7.
  const words =
    entry || /^(lemma|fact|theorem|figure|algorithm) [\d.]+$/.test(whole)
      ? []
      : whole.split(" ").map(patternOf);
  const scoreOf = ({ page, context }: Candidate<Target>) => {
    const [title = "", caption = "", note = "", rest = ""] = [
      page.title,
      page.caption,
      `${proofStage(page.id)?.join(" ") ?? ""} ${page.note}`,
      `${page.id} ${page.section} ${context}`,
    ].map(foldText);
    const has = (text: string) => phrases.some((phrase) => phrase.test(text));
    const all = [title, caption, note, rest].join(" ");
    const [inNote, inCaption] = /\d\.\d/.test(whole) ? [4, 3] : [3, 4];
    if (title === whole) return 6;
    if (has(title)) return 5;
    if (has(caption) || has(note)) return Math.max(has(caption) ? inCaption : 0, has(note) ? inNote : 0);
    if (words.length === 0 || !words.every((word) => word.test(all))) return 0;
    return words.some((word) => word.test(title)) ? 2 : 1;
  };
  const best = new Map<unknown, { candidate: Candidate<Target>; score: number }>();
  for (const candidate of candidates) {
    const { page } = candidate;
    const [key, score] = [
      page.words?.title || page.words?.caption || page.kind !== "page" ? page : page.id,
      scoreOf(candidate),
    ];
    if (score > (best.get(key)?.score ?? 0)) best.set(key, { candidate, score });
  }
  return [...best.values()].sort((a, b) => b.score - a.score).map(({ candidate }) => candidate);
}
