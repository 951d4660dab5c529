/** Opens the import dialog with text or a file that is pasted or dropped onto the page. A talk is played instead. */

import { readText, talkIn } from "../talk/files.ts";
import type { Host } from "../ui/host.ts";
import type { Appearance } from "../view/appearance.ts";
import type { View } from "../view/view.ts";
import { openImport } from "./index.ts";

export function acceptImports(host: Host, view: View, { slide, dark }: Appearance, wholePage: boolean): void {
  const scope: GlobalEventHandlers = wholePage ? document : host.root;
  const { signal } = host;
  const wanted = (event: Event) => {
    const [target] = event.composedPath();
    const taken = target instanceof Element && target.closest("dialog, textarea, input:not([type=range])");
    return !slide.value && !taken && !host.root.matches(".practising");
  };
  const open = (input: string | File, text: string) => {
    try {
      const talk = talkIn(text);
      if (talk) view.play(talk);
      else openImport(host, view.editing, dark, input);
    } catch (error) {
      view.messages.fail(error);
    }
  };
  const receive = (event: Event, input: string | File | undefined) => {
    if (!input || !wanted(event)) return;
    event.preventDefault();
    if (typeof input === "string") open(input, input);
    else void readText(input).then((text) => open(input, text ?? ""));
  };
  scope.addEventListener("dragover", (event) => wanted(event) && event.preventDefault(), { signal });
  scope.addEventListener(
    "drop",
    (event) => receive(event, event.dataTransfer?.files[0] ?? event.dataTransfer?.getData("text/plain")),
    { signal },
  );
  // Prefer the text, because a spreadsheet also copies an image of its cells.
  scope.addEventListener(
    "paste",
    (event) => receive(event, event.clipboardData?.getData("text/plain") || event.clipboardData?.files[0]),
    { signal },
  );
}
