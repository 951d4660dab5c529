/** The names of saved files. They have plain letters and digits, so that they are safe in every snippet. */

import type { ExportOptions, Format } from "../element-types.ts";
import type { View } from "../view/view.ts";
import { paramsOf } from "../view/view-params.ts";

/** The formats whose name is not a file extension: the word that their file's name gets, and the extension. */
const FILE_KINDS: Partial<Record<Format, [kind: string, ending: string]>> = {
  notes: ["notes", "pdf"],
  talk: ["talk", "json"],
  certificate: ["certificate", "json"],
};

/** FNV-1a, in base 36. */
export function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(36);
}

/**
 * A snippet names its slide's file, so different slides must get different names. This is a hash of the parameters that
 * the rest of the name does not tell, or empty if there are none.
 */
function slideHash(view: View, changes: ExportOptions["params"]): string {
  const { v, example, from, to, embed, ...others } = paramsOf(view, changes);
  if (others.theme === "light") delete others.theme;
  else others.theme ??= "auto";
  if (others.talk === view.story.talk.value?.name) delete others.talk;
  return Object.keys(others).length > 0 ? shortHash(JSON.stringify({ example, ...others })) : "";
}

export function fileName(view: View, format: Format, { from, to, figure, params }: ExportOptions): string {
  const { story, editing, ownSettings: settings } = view;
  if (format === "worksheet") return "roundsmith-worksheet.pdf";
  if (settings.practice.value)
    return `roundsmith-${settings.practice.value}-${settings.problem.value}.${format}`;
  const [{ example, document }, talk] = [editing.source.value, story.talk.value];
  const instanceName = example ?? document.title ?? "";
  const name =
    talk && !/^(json|certificate)$/.test(format) ? (talk.name ?? talk.title ?? "talk") : instanceName;
  const title = name.normalize("NFKD").replace(/\p{M}/gu, "").slice(0, 30);
  const isOnePage = figure || /^(svg|png)$/.test(format);
  const steps = isOnePage ? story.shownPage.value?.id : [...new Set([from, to])].join(" to ");
  const [kind, ending] = FILE_KINDS[format] ?? [figure ? "figure" : "", format];
  const parts = [
    "roundsmith",
    title,
    steps,
    kind === title ? "" : kind,
    params?.embed && slideHash(view, params),
  ];
  const words =
    parts
      .join(" ")
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  return `${words.join("-")}.${ending}`;
}
