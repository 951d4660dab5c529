/** The views of a deck among which an edit carries. */

import type { Edit } from "../element-types.ts";
import type { Embed, RemoteView } from "./remote.ts";

export class SyncGroup {
  readonly #members = new Set<RemoteView>();
  /** All edits so far, for a view that loads late. */
  readonly #changes: Edit["changes"] = {};

  /** An edit with no changes is a view's greeting. */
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

/** Views with one session's name are a circle, and so are the frames without one that opened on one instance. */
export function syncGroupOf(embed: Embed, opened: string): SyncGroup | undefined {
  const framed = embed instanceof HTMLIFrameElement;
  const session = embed.getAttribute(framed ? "data-session" : "session");
  if (!session && !framed) return undefined;
  const name = session ? `session ${session}` : `instance ${opened}`;
  const group = groups.get(name) ?? new SyncGroup();
  groups.set(name, group);
  return group;
}
