/** Pasting or dropping onto the page opens the import dialog with what was brought. */

import type { App } from "../app.ts";
import { openImport } from "./index.ts";

export function acceptImports(app: App, wholePage: boolean): void {
  const scope: GlobalEventHandlers = wholePage ? document : app.root;
  const { signal } = app;
  const wanted = (event: Event) => {
    const [target] = event.composedPath();
    const taken = target instanceof Element && target.closest("dialog, textarea, input:not([type=range])");
    return app.state.mode === "page" && !taken;
  };
  const receive = (event: Event, input: string | File | undefined) => {
    if (!input || !wanted(event)) return;
    event.preventDefault();
    openImport(app, input);
  };
  scope.addEventListener("dragover", (event) => wanted(event) && event.preventDefault(), { signal });
  scope.addEventListener(
    "drop",
    (event) => receive(event, event.dataTransfer?.files[0] ?? event.dataTransfer?.getData("text/plain")),
    { signal },
  );
  // A spreadsheet copies a picture of its cells along with their text.
  scope.addEventListener(
    "paste",
    (event) => receive(event, event.clipboardData?.getData("text/plain") || event.clipboardData?.files[0]),
    { signal },
  );
}
