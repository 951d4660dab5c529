/**
 * Carries edits between a deck and the copies of it that reveal.js's speaker view has in its frames. The copies send
 * a heartbeat to the deck that opened their window, so that either side can be reloaded.
 */

import type { Edit } from "../element-types.ts";

export type Changes = Edit["changes"];
/** The changes of each sync group, by the group's name. */
type Edits = Record<string, Changes>;

interface Groups {
  all(): Edits;
  apply(name: string, changes: Changes): void;
}

const HEARTBEAT_MS = 500;

/** Returns the function that sends edits to the other windows. */
export function relayBetweenWindows(groups: Groups): (edits: Edits) => void {
  const hall: Window | null = parent === window ? null : parent.opener;
  const peers = new Set<Window>();
  const post = (to: Window, message: object) => to.postMessage({ roundsmith: "relay", ...message }, "*");
  const send = (edits: Edits, except?: Window) => {
    for (const peer of peers) if (peer !== except) post(peer, { edits });
  };

  addEventListener("message", ({ source, data }) => {
    const sender = source as Window | null;
    if (data?.roundsmith !== "relay" || !sender) return;
    const isCopy = sender.parent !== sender && sender.parent?.opener === window;
    if (sender !== hall && !isCopy) return;
    if (!data.edits) {
      if (data.deck !== location.pathname || (peers.has(sender) && !data.isUnlinked)) return;
      peers.add(sender);
      return post(sender, { edits: groups.all(), isHeartbeatReply: true });
    }
    if (data.isHeartbeatReply) {
      peers.add(sender);
      // A hall that has been reloaded has lost the edits that the copies still have.
      send(Object.fromEntries(Object.entries(groups.all()).filter(([name]) => !(name in data.edits))));
    }
    if (!peers.has(sender)) return;
    for (const [name, changes] of Object.entries<Changes>(data.edits)) groups.apply(name, changes);
    if (isCopy) send(data.edits, sender);
  });
  if (hall)
    setInterval(() => post(hall, { deck: location.pathname, isUnlinked: peers.size === 0 }), HEARTBEAT_MS);
  return send;
}
