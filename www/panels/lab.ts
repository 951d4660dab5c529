/**
 * The lab, which edits a one-machine document: its patterns as rows of the editor, and a meter that compares
 * its worst-case ratio with the guarantee.
 */

import type { ReadonlySignal } from "@preact/signals-core";
import { approximate, type Doc, type DocPattern } from "../document.ts";
import {
  type Fraction,
  formatFraction,
  half,
  minus,
  over,
  parseFraction,
  plus,
  ratio,
} from "../editor/fraction.ts";
import type { GridRow } from "../editor/rows.ts";
import { formatShort, parseTypedNumber, startsNumber } from "../editor/sizes.ts";
import type { Lifetime } from "../lifetime.ts";
import type { SolvedLesson } from "../session/query.ts";
import type { Source } from "../session/source.ts";
import { button, clamp, h, setAttributes, setStyles, setText } from "../ui/dom.ts";
import { openForm } from "../ui/field.ts";
import type { Host } from "../ui/host.ts";
import type { Editing } from "../view/editing.ts";

export const patternsOf = (doc: Doc): readonly DocPattern[] => doc.distribution ?? [];

export const totalWeight = (patterns: readonly DocPattern[]): Fraction =>
  patterns.reduce((sum, { weight }) => plus(sum, parseFraction(weight)), ratio(0, 1));

export function changePattern(doc: Doc, index: number, change: Partial<DocPattern>): Doc {
  return {
    ...doc,
    distribution: patternsOf(doc).map((old, at) => (at === index ? { ...old, ...change } : old)),
  };
}

/**
 * Adds a pattern of one job. It gets the unused probability or, if there is none, half of the widest
 * pattern's.
 */
export function addPattern(doc: Doc): Doc {
  const patterns = patternsOf(doc);
  const alone = (name: string) => patterns.some(({ jobs }) => jobs.length === 1 && jobs[0] === name);
  const job = doc.jobs.find(({ name }) => !alone(name)) ?? doc.jobs[0];
  let [rest, weight] = [doc, formatFraction(minus(ratio(1, 1), totalWeight(patterns)))];
  if (weight === "0") {
    const widths = patterns.map((pattern) => approximate(pattern.weight));
    const widest = widths.indexOf(Math.max(...widths));
    weight = formatFraction(half(parseFraction(patterns[widest]?.weight ?? 1)));
    rest = changePattern(doc, widest, { weight });
  }
  return { ...doc, distribution: [...patternsOf(rest), { jobs: job ? [job.name] : [], weight }] };
}

/** Removes a pattern, and adds its probability to a neighbour's. */
function removePattern(doc: Doc, index: number): Doc {
  const patterns = patternsOf(doc);
  const neighbour = index > 0 ? index - 1 : 1;
  const weight = formatFraction(totalWeight(patterns.filter((_, at) => at === index || at === neighbour)));
  return {
    ...doc,
    distribution: patternsOf(changePattern(doc, neighbour, { weight })).filter((_, at) => at !== index),
  };
}

/** Shares the probability that the patterns have equally among them. */
export function withEqualWidths(doc: Doc): Doc {
  const patterns = patternsOf(doc);
  const weight = formatFraction(over(totalWeight(patterns), ratio(patterns.length, 1)));
  return { ...doc, distribution: patterns.map((pattern) => ({ ...pattern, weight })) };
}

export function patternRows(host: Host, editing: Editing): GridRow[] {
  const doc = () => editing.document;
  return patternsOf(doc()).map((pattern, at) => {
    const [name, width] = [`pattern ${at + 1}`, formatFraction(parseFraction(pattern.weight))];
    const withWidth = (text: string) => changePattern(doc(), at, { weight: parseTypedNumber(text) });
    const save = ([text = ""]: string[]) => editing.editOrThrow(withWidth(text));
    const remove = { label: "Remove pattern", run: () => editing.editOrThrow(removePattern(doc(), at)) };
    const field = { label: "Width (its probability), such as 2/7", value: width };
    return {
      text: formatShort(width),
      label: `Edit ${name}, of width ${width}`,
      cell: (job) => ({ on: pattern.jobs.includes(job.name), label: `${job.name} is in ${name}` }),
      head: () => ({
        press: () => openForm(host, `Pattern ${at + 1}`, [field], save, [remove]),
        clear: () => editing.edit(removePattern(doc(), at)),
        field: { ...field, opensWith: startsNumber, save: (text) => editing.edit(withWidth(text)) },
      }),
      entry(job) {
        const set = (jobs: string[]) => editing.edit(changePattern(doc(), at, { jobs }));
        const others = pattern.jobs.filter((other) => other !== job.name);
        const isIn = others.length < pattern.jobs.length;
        return { press: () => set(isIn ? others : [...others, job.name]), clear: () => isIn && set(others) };
      },
    };
  });
}

export function buildWorstRatio(
  life: Lifetime,
  editing: Editing,
  result: ReadonlySignal<SolvedLesson | undefined>,
): HTMLElement {
  const score = h("b", { class: "score" });
  const meter = h("div", { class: "meter" }, h("i"), h("u"));
  let best: { value: number; source: Source } | undefined;
  const restore = button("", () => best && editing.open(best.source, { keepStep: true }), {
    class: "link",
    title: "Go back to that distribution",
  });
  const question = h("p", { class: "muted page-only" });
  const section = h(
    "section",
    { class: "challenge stack" },
    h("div", { class: "heading" }, h("h2", {}, "Worst-case ratio"), score),
    meter,
    question,
    restore,
  );
  life.effect(() => {
    const solved = result.value;
    section.hidden = !solved?.summary.oneMachine;
    const worstRatio = solved?.summary.worstRatio;
    const bound = solved?.costs.find(({ id }) => id === "guarantee")?.cost?.ratio.value;
    if (!solved?.summary.oneMachine || !worstRatio || !bound) return;
    if (!best || worstRatio.value > best.value) best = { value: worstRatio.value, source: solved.source };
    const part = (value: number) => clamp((value - 1) / (bound - 1), 0, 1);
    setText(score, worstRatio.value.toFixed(4));
    setAttributes(score, { title: `Exactly ${worstRatio.exact}` });
    setStyles(meter, { "--part": part(worstRatio.value), "--best": part(best.value) });
    setText(question, `The costliest output over the input. How near can you get to ${bound.toFixed(4)}?`);
    setText(restore, `Highest so far: ${best.value.toFixed(4)}`);
  });
  return section;
}
