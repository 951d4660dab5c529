/** The Share dialog of an exercise: its link, and a file to embed. */

import type { Exporter } from "../export/exporter.ts";
import { button, h } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import { withAllParams } from "../view/params.ts";
import type { Settings } from "../view/settings.ts";
import { buildLink, copyButton } from "./link.ts";
import { openSavingDialog } from "./saving.ts";
import { frame } from "./snippets.ts";

export function openExerciseShare(
  host: Host,
  exporter: Exporter,
  settings: Settings,
  wholePage: boolean,
): void {
  const params = { practice: String(settings.practice.value), seed: String(settings.problem.value) };
  const contents = "The link holds the problem, and none of your work on it.";
  const { dialog, saver } = openSavingDialog(
    host,
    exporter,
    "Share",
    buildLink({ params, wholePage }, "Link to this exercise", contents),
  );
  const snippet = h("textarea", { readonly: true, wrap: "off", rows: 3, "aria-label": "Snippet" });
  snippet.value = frame(
    `src="${exporter.fileName("html")}"`,
    'style="width: 100%; height: 640px; border: 0"',
  );
  const save = () => saver.save("html", { params: withAllParams({ ...params, embed: "1" }) });
  dialog.body.append(
    h("h3", { class: "ruled" }, "Put it in a page"),
    h(
      "p",
      { class: "muted" },
      "Put the saved file beside your page. Each check is posted to that page as a message.",
    ),
    snippet,
    h(
      "div",
      { class: "row" },
      button("Save the HTML file", save, { class: "button primary" }),
      copyButton(snippet, "snippet"),
    ),
    saver.element,
  );
}
