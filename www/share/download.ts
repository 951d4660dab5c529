/** Hands a file to the browser, and says no more of the outcome than can be known. */

import { h } from "../ui/dom.ts";

/** How long the browser has to start reading a download. */
const DOWNLOAD_MS = 60_000;
const WAY_OUT = "Open Roundsmith in a tab of its own, and save from there.";

/**
 * A sandbox without `allow-downloads` drops a download silently. Only a frame of our own origin shows its sandbox, so
 * behind any other the answer is `undefined`.
 */
function allowsDownloads(): boolean | undefined {
  for (let view: Window = window; view !== view.parent; view = view.parent) {
    const frame = view.frameElement as HTMLIFrameElement | null;
    if (!frame) return undefined;
    if (frame.hasAttribute("sandbox") && !frame.sandbox.contains("allow-downloads")) return false;
  }
  // A server can put a whole page into a sandbox, which takes its origin away.
  return origin === "null" && location.protocol !== "file:" ? undefined : true;
}

export function download(blob: Blob, name: string): { outcome: string; warning?: string } {
  const isAllowed = allowsDownloads();
  if (isAllowed === false)
    return {
      outcome: `${name} was not saved.`,
      warning: `The page around this frame forbids downloads. ${WAY_OUT}`,
    };
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
  const size =
    blob.size < 1e6 ? `${Math.ceil(blob.size / 1000)}\u00a0kB` : `${(blob.size / 1e6).toFixed(1)}\u00a0MB`;
  if (isAllowed) return { outcome: `${name} (${size}) has gone to your downloads.` };
  return {
    outcome: `${name} (${size}) is ready.`,
    warning: `If no download has started, this site forbids it. ${WAY_OUT}`,
  };
}
