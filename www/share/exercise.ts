/** The Share dialog of an exercise: its link, and a file to embed. */

import { button, h } from "../ui/dom.ts";
import { ignoreSecondClick } from "../ui/double-click.ts";
import type { Host } from "../ui/host.ts";
import { withAllParams } from "../view/params.ts";
import type { Settings } from "../view/settings.ts";
import { openSavingDialog } from "./dialog.ts";
import { buildLink, copyButton } from "./link.ts";
import type { Saver } from "./saver.ts";
import { frame } from "./snippets.ts";

export function openExerciseShare(host: Host, saver: Saver, settings: Settings, wholePage: boolean): void {
  const params = { practice: String(settings.practice.value), seed: String(settings.problem.value) };
  const contents = "The link holds the problem, and none of your work on it.";
  const dialog = openSavingDialog(
    host,
    "Share",
    buildLink({ params, wholePage }, "Link to this exercise", contents),
  );
  const snippet = h("textarea", { readonly: true, wrap: "off", rows: 3, "aria-label": "Snippet" });
  snippet.value = frame(
    `src="${saver.exporter.fileName("html")}"`,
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
      ignoreSecondClick(button("Save the HTML file", save, { class: "button primary" })),
      copyButton(snippet, "snippet"),
    ),
  );
}
