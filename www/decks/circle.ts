/** The views of a deck among which an edit carries. */

import type { Edit } from "../element-types.ts";
import type { Embed, Remote } from "./remote.ts";

export class Circle {
  readonly #members = new Set<Remote>();
  /** All edits so far, for a view that loads late. */
  readonly #changes: Edit["changes"] = {};

  /** An edit with no changes is a view's greeting. */
  hear(from: Remote, { changes }: Edit): void {
    this.#members.add(from);
    Object.assign(this.#changes, changes);
    if (Object.keys(changes).length === 0) from.adopt(this.#changes);
    else for (const member of this.#members) if (member !== from) member.adopt(changes);
  }

  leave(member: Remote): void {
    this.#members.delete(member);
  }
}

const circles = new Map<string, Circle>();

/** Views with one session's name are a circle, and so are the frames without one that opened on one instance. */
export function circleOf(embed: Embed, opened: string): Circle | undefined {
  const framed = embed instanceof HTMLIFrameElement;
  const session = embed.getAttribute(framed ? "data-session" : "session");
  if (!session && !framed) return undefined;
  const name = session ? `session ${session}` : `instance ${opened}`;
  const circle = circles.get(name) ?? new Circle();
  circles.set(name, circle);
  return circle;
}
