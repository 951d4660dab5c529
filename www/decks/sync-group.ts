/** A group of a deck's views that share their edits: an edit in one is relayed to the others, in every window. */

import type { Edit } from "../element-types.ts";
import type { Embed, RemoteView } from "./remote.ts";
import { type Changes, relayBetweenWindows } from "./window-relay.ts";

export class SyncGroup {
  readonly #members = new Set<RemoteView>();
  /** All edits so far, for a view or a window that loads late. */
  readonly changes: Changes = {};

  constructor(private readonly name: string) {}

  /**
   * Relays an edit to the other members. An empty edit announces a new view, which is sent all edits so far.
   */
  receive(from: RemoteView, { changes }: Edit): void {
    this.#members.add(from);
    if (Object.keys(changes).length === 0) {
      from.adopt(this.changes);
    } else {
      this.apply(changes, from);
      sendToOtherWindows({ [this.name]: changes });
    }
  }

  apply(changes: Changes, except?: RemoteView): void {
    Object.assign(this.changes, changes);
    for (const member of this.#members) if (member !== except) member.adopt(changes);
  }

  leave(member: RemoteView): void {
    this.#members.delete(member);
  }
}

const groups = new Map<string, SyncGroup>();

function groupNamed(name: string): SyncGroup {
  const group = groups.get(name) ?? new SyncGroup(name);
  groups.set(name, group);
  return group;
}

const sendToOtherWindows = relayBetweenWindows({
  all: () =>
    Object.fromEntries(
      [...groups].flatMap(([name, { changes }]) =>
        Object.keys(changes).length > 0 ? [[name, changes]] : [],
      ),
    ),
  apply: (name, changes) => groupNamed(name).apply(changes),
});

/**
 * Views with the same session name form a group, and so do iframes without one that opened on the same instance. Any
 * other element shares only with its own copies in the speaker view.
 */
export function syncGroupOf(embed: Embed, opened: string): SyncGroup {
  const framed = embed instanceof HTMLIFrameElement;
  const session = embed.getAttribute(framed ? "data-session" : "session");
  if (session) return groupNamed(`session ${session}`);
  return groupNamed(
    framed
      ? `instance ${opened}`
      : `element ${[...document.querySelectorAll(embed.localName)].indexOf(embed)}`,
  );
}
