/** A group of a deck's views that share their edits: an edit in one is relayed to the others. */

import type { Edit } from "../element-types.ts";
import type { Embed, RemoteView } from "./remote.ts";

export class SyncGroup {
  readonly #members = new Set<RemoteView>();
  /** All edits so far, for a view that loads late. */
  readonly #changes: Edit["changes"] = {};

  /**
   * Relays an edit to the other members. An empty edit announces a new view, which is sent all edits so far.
   */
  receive(from: RemoteView, { changes }: Edit): void {
    this.#members.add(from);
    Object.assign(this.#changes, changes);
    if (Object.keys(changes).length === 0) from.adopt(this.#changes);
    else for (const member of this.#members) if (member !== from) member.adopt(changes);
  }

  leave(member: RemoteView): void {
    this.#members.delete(member);
  }
}

const groups = new Map<string, SyncGroup>();

/**
 * Views with the same session name form a group, and so do iframes without one that opened on the same
 * instance.
 */
export function syncGroupOf(embed: Embed, opened: string): SyncGroup | undefined {
  const framed = embed instanceof HTMLIFrameElement;
  const session = embed.getAttribute(framed ? "data-session" : "session");
  if (!session && !framed) return undefined;
  const name = session ? `session ${session}` : `instance ${opened}`;
  const group = groups.get(name) ?? new SyncGroup();
  groups.set(name, group);
  return group;
}
