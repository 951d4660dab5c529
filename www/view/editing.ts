/** The edits that a view can make to its session's instance, with their side effects on that view. */

import { batch, computed, type ReadonlySignal, signal } from "@preact/signals-core";
import type { Doc } from "../document.ts";
import type { Calls } from "../engine/calls.ts";
import { call } from "../engine/pool.ts";
import type { Lifetime } from "../lifetime.ts";
import { requestFor } from "../session/query.ts";
import type { DragTarget, Session } from "../session/session.ts";
import type { Source } from "../session/source.ts";
import type { Highlights } from "./highlights.ts";
import type { Messages } from "./messages.ts";
import type { Playhead } from "./playhead.ts";
import type { Settings } from "./settings.ts";
import type { StoryState } from "./story-state.ts";

interface EditingDeps extends Pick<Settings, "machine" | "point"> {
  readonly story: StoryState;
  readonly playhead: Playhead;
  readonly highlights: Highlights;
  readonly messages: Messages;
}

/** A drag of a size or of the cap, which is one undo step. */
export interface ResizeGesture {
  /** Updates the document. `undefined` restores the one that the drag began with. */
  to(document: Doc | undefined): void;
  end(cancelled: boolean): void;
}

export class Editing {
  readonly source: ReadonlySignal<Source>;
  readonly canUndo: ReadonlySignal<boolean>;
  readonly canRedo: ReadonlySignal<boolean>;
  /** What is being dragged now, in any view of the session. */
  readonly dragged: ReadonlySignal<DragTarget | undefined>;
  /** The index of the job that was resized last, for which the sweep chart is drawn. */
  readonly lastResized = signal<number | undefined>(undefined);
  /** The editor shows sizes by machine and Smith ratios even if they are all alike. */
  readonly byMachine = signal(false);
  #ownsDrag = false;

  constructor(
    private readonly life: Lifetime,
    private readonly session: Session,
    private readonly deps: EditingDeps,
  ) {
    this.source = session.source;
    this.canUndo = session.history.canUndo;
    this.canRedo = session.history.canRedo;
    this.dragged = session.dragged;
    // Jobs are referred to by index, and adding or removing a job invalidates those references.
    life.watch([computed(() => this.document.jobs.length)], () => {
      this.lastResized.value = deps.highlights.job.value = undefined;
    });
    life.onEnd(() => this.#ownsDrag && this.#setDragged(undefined));
  }

  get document(): Doc {
    return this.source.value.document;
  }

  /**
   * Applies an edit and stays on the current step. Consecutive edits with the same `gesture` token form one
   * undo step. Throws if the document is not valid.
   */
  editOrThrow(document: Doc, gesture?: object): void {
    const { story, machine } = this.deps;
    this.#change(() => {
      this.session.edit(document, gesture);
      // Pin the machine that is being shown, because an edit can change which one the engine picks by
      // default.
      if (story.shownPage.value?.perMachine) machine.value ??= story.machineInFocus.value;
    });
  }

  /** Like `editOrThrow`, but an invalid document shows a message and returns `false`. */
  edit(document: Doc, gesture?: object): boolean {
    try {
      this.editOrThrow(document, gesture);
      return true;
    } catch (error) {
      this.deps.messages.fail(error);
      return false;
    }
  }

  /** Shows another instance, as one undo step: from its first step, unless `keepStep`. */
  open(source: Source, { keepStep = false, keepMachine = false } = {}): void {
    const { playhead, machine, point } = this.deps;
    this.#change(() => {
      if (!keepStep) playhead.rewind();
      if (!keepMachine) machine.value = undefined;
      point.value = this.lastResized.value = undefined;
      this.byMachine.value = false;
      this.session.open(source);
    });
  }

  /** Opens the document that a worker makes, unless the instance has changed by then. */
  async #openFromWorker<Name extends "surprise" | "lab">(
    name: Name,
    args: Parameters<Calls[Name]>,
    options?: { affinity: symbol },
  ): Promise<void> {
    const [source, { signal }] = [this.source.value, this.life];
    try {
      const text = await call(name, args, { signal, ...options });
      if (this.source.value === source) this.open({ document: JSON.parse(text) }, { keepStep: true });
    } catch (error) {
      if (!signal.aborted) this.deps.messages.fail(error);
    }
  }

  surprise(): void {
    void this.#openFromWorker("surprise", [Math.floor(Math.random() * 1e6)]);
  }

  /** Opens the lab: a one-machine document with the distribution that the LP solution gives `machine`. */
  openInLab(machine: string): void {
    const inputs = this.session.inputs.value;
    const request = requestFor({ inputs, machine, why: false, quiz: false, unlisted: undefined });
    void this.#openFromWorker("lab", [request, machine], { affinity: inputs.affinity });
  }

  undoOrRedo(direction: "undo" | "redo"): void {
    const possible = direction === "undo" ? this.canUndo : this.canRedo;
    if (possible.value) this.#change(() => this.session.history.undoOrRedo(direction));
  }

  /** Undoes the edits of a cancelled gesture. */
  cancelGesture(gesture: object): void {
    this.#change(() => this.session.history.cancelGesture(gesture));
  }

  startResize(target: DragTarget): ResizeGesture {
    const gesture = {};
    this.#setDragged(target);
    return {
      to: (document) =>
        batch(() => {
          if (!document) this.cancelGesture(gesture);
          else if (this.edit(document, gesture) && target !== "cap") this.lastResized.value = target;
        }),
      end: (cancelled) => {
        if (cancelled) this.cancelGesture(gesture);
        this.#setDragged(undefined);
      },
    };
  }

  #setDragged(target: DragTarget | undefined): void {
    this.#ownsDrag = target !== undefined;
    batch(() => {
      if (this.#ownsDrag) this.deps.highlights.job.value = undefined;
      this.session.dragged.value = target;
    });
  }

  #change(make: () => void): void {
    batch(() => {
      make();
      this.deps.messages.dismiss();
    });
  }
}
