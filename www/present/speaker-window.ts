/** Opens the speaker's window: a second copy of the page, in speaker mode. */

import { runningProgram } from "../export/page.ts";
import { addressOf } from "../share/link.ts";
import type { Host } from "../ui/host.ts";
import type { View } from "../view/view.ts";
import { paramsOf } from "../view/view-params.ts";

const PREFIX = "roundsmith-speaker-";

/** The name of a view's speaker window. It is the same after a reload, and in that window itself. */
export function speakerWindowName({ element }: Host, { settings }: View): string {
  if (settings.mode.value === "speaker") return window.name;
  return PREFIX + [...document.querySelectorAll(element.localName)].indexOf(element);
}

/** Returns false if the browser refuses. */
export async function openSpeakerWindow(host: Host, view: View, wholePage: boolean): Promise<boolean> {
  const params = paramsOf(view, { embed: "speaker", editor: undefined, autoplay: undefined });
  let address = addressOf({ params, wholePage });
  if (!address) {
    const { savedPage } = await import("../export/single-file.ts");
    const html = savedPage(await runningProgram(), {
      title: "Roundsmith: speaker",
      attributes: params,
      picture: "",
    });
    // It is not revoked, so that the window can be reloaded.
    address = URL.createObjectURL(new Blob([html], { type: "text/html" }));
  }
  return !!open(address, speakerWindowName(host, view), "popup,width=1280,height=720");
}
