/** Lessons that are not on show, for the search and for the titles in the composer. A worker solves each once. */

import { type ReadonlySignal, signal } from "@preact/signals-core";
import { call } from "../engine/pool.ts";
import type { Lifetime } from "../lifetime.ts";
import type { SolvedLesson } from "../session/query.ts";
import { pagesNeeded, sceneQuery } from "./steps.ts";
import { lessonKey, type Scene } from "./talk.ts";

export class Lessons {
  readonly #cache = new Map<string, ReadonlySignal<SolvedLesson | null | undefined>>();

  constructor(private readonly life: Lifetime) {}

  /** A scene's lesson, without its pictures: `undefined` until it is solved, and `null` if it cannot be solved. */
  of(scene: Scene, pages = pagesNeeded(scene)): ReadonlySignal<SolvedLesson | null | undefined> {
    const key = lessonKey(scene, pages);
    const cached = this.#cache.get(key);
    if (cached) return cached;
    const [result, query] = [signal<SolvedLesson | null | undefined>(undefined), sceneQuery(scene, pages)];
    this.#cache.set(key, result);
    call("tell", [query.request, () => {}], { signal: this.life.signal }).then(
      (payload) => (result.value = { ...query, ...payload, lesson: new Uint8Array(), report: "" }),
      () => (result.value = null),
    );
    return result;
  }
}
