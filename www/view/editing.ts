/** The edits that a view can make to the instance on show, with their side effects on that view. */

import { batch, computed, type ReadonlySignal, signal } from "@preact/signals-core";
import type { Doc, Num } from "../document.ts";
import { renamedMachine, resize, type SizeRef, sizeAt, withoutSolution } from "../editor/edits.ts";
import type { Calls } from "../engine/calls.ts";
import { call } from "../engine/pool.ts";
import type { Lifetime } from "../lifetime.ts";
import { requestFor } from "../session/query.ts";
import type { DragTarget, Session } from "../session/session.ts";
import type { Source } from "../session/source.ts";
import type { Highlights } from "./highlights.ts";
import type { Messages } from "./messages.ts";
import { inPageWords } from "./page-words.ts";
import type { Playhead } from "./playhead.ts";
import type { Settings } from "./settings.ts";
import type { StoryState } from "./story-state.ts";

interface EditingDeps extends Pick<Settings, "machine" | "point"> {
  readonly story: StoryState;
  readonly playhead: Playhead;
  readonly highlights: Highlights;
  readonly messages: Messages;
  /** Goes back to the view's own instance, if a talk is playing. */
  leaveTalk(): void;
}

/** A drag of a size or of the cap, which is one undo step. */
export interface ResizeGesture {
  /** Updates the document. `undefined` restores the one that the drag began with. */
  to(document: Doc | undefined): void;
  end(cancelled: boolean): void;
}

interface OpenOptions {
  readonly keepStep?: boolean;
  readonly keepMachine?: boolean;
  /** Consecutive changes with the same token form one undo step. */
  readonly gesture?: object | undefined;
}

export class Editing {
  readonly source: ReadonlySignal<Source>;
  readonly canUndo: ReadonlySignal<boolean>;
  readonly canRedo: ReadonlySignal<boolean>;
  /** What is being dragged now, in any view of the session. */
  readonly dragged: ReadonlySignal<DragTarget | undefined>;
  /** The size that was changed last, for which the sweep chart is drawn. */
  readonly lastResized = signal<SizeRef | undefined>(undefined);
  /** The editor shows sizes by machine and Smith ratios even if they are all alike. */
  readonly byMachine = signal(false);
  /** The instance itself calls for sizes by machine. */
  readonly needsSizesByMachine = computed((): boolean => {
    const { document, example } = this.source.value;
    return example === "unrelated" || document.jobs.some(({ size }) => typeof size === "object");
  });
  readonly showsSizesByMachine = computed(
    (): boolean => !!this.document.machines && (this.byMachine.value || this.needsSizesByMachine.value),
  );
  #ownsDrag = false;

  constructor(
    private readonly life: Lifetime,
    private readonly sessionOnShow: ReadonlySignal<Session>,
    private readonly deps: EditingDeps,
  ) {
    this.source = computed(() => this.session.source.value);
    this.canUndo = computed(() => this.session.history.canUndo.value);
    this.canRedo = computed(() => this.session.history.canRedo.value);
    this.dragged = computed(() => this.session.dragged.value);
    // Jobs are referred to by index, and adding or removing a job invalidates those references.
    const history = computed(() => this.session.history);
    life.watch([computed(() => this.document.jobs.length), history], () => {
      this.lastResized.value = deps.highlights.job.value = deps.highlights.pinned.value = undefined;
    });
    life.watch([history], () => {
      this.byMachine.value = false;
    });
    this.#followRenames();
    life.onEnd(() => this.#ownsDrag && this.#setDragged(undefined));
  }

  private get session(): Session {
    return this.sessionOnShow.value;
  }

  get document(): Doc {
    return this.source.value.document;
  }

  /** Machines are referred to by name. A rename can also come from undo, or from another view. */
  #followRenames(): void {
    const { lastResized } = this;
    let before = this.document;
    this.life.watch([this.source], () => {
      const follow = (name: string) => renamedMachine(before, this.document, name) ?? name;
      const size = lastResized.value;
      if (size?.machine !== undefined) lastResized.value = { ...size, machine: follow(size.machine) };
      before = this.document;
    });
  }

  /**
   * Applies an edit and stays on the current step. Consecutive edits with the same `gesture` token form one
   * undo step. An invalid document shows a message and returns `false`.
   */
  edit(document: Doc, gesture?: object): boolean {
    try {
      this.#apply(document, gesture);
      return true;
    } catch (error) {
      this.deps.messages.fail(error, inPageWords(error));
      return false;
    }
  }

  /** Like `edit`, but throws the message, for a dialog to show. */
  editOrThrow(document: Doc): void {
    try {
      this.#apply(document);
    } catch (cause) {
      throw new Error(inPageWords(cause), { cause });
    }
  }

  /** Given shares or a given solution are kept if they still hold, and are otherwise dropped with a message. */
  #apply(document: Doc, gesture?: object): void {
    const { story, machine, messages } = this.deps;
    const commit = (edited: Doc) =>
      this.#change(() => {
        this.session.edit(edited, gesture);
        // Pin the machine that is being shown, because an edit can change which one the engine picks by
        // default.
        if (story.shownPage.value?.perMachine) machine.value ??= story.machineInFocus.value;
      });
    try {
      commit(document);
    } catch (error) {
      if (!document.solution && !document.marginals) throw error;
      commit(withoutSolution(document));
      const source = this.source.value;
      const what = document.marginals ? "shares do" : "solution does";
      messages.say(`The given ${what} not fit this change, so the LP is solved instead.`, {
        label: "Undo",
        run: () => (this.source.value === source ? this.undoOrRedo("undo") : messages.dismiss()),
      });
    }
  }

  /** Sets one size, like `edit`. */
  resize(size: SizeRef, to: Num): boolean {
    if (to === sizeAt(this.document, size)) return true;
    return batch(() => {
      const done = this.edit(resize(this.document, size, to));
      if (done) this.#noteResized(size);
      return done;
    });
  }

  #noteResized(size: SizeRef): void {
    this.lastResized.value = size;
    // The next such edit is to change one machine too, even if this one has made all sizes alike.
    if (size.machine !== undefined && !this.needsSizesByMachine.value) this.byMachine.value = true;
  }

  /** Shows another instance, as one undo step: its story from the first step or, with `keepStep`, the step on show. */
  open(source: Source, { keepStep = false, keepMachine = false, gesture }: OpenOptions = {}): void {
    const { playhead, machine, point } = this.deps;
    this.#change(() => {
      if (!keepStep) {
        this.deps.leaveTalk();
        playhead.rewind();
      }
      if (!keepMachine) machine.value = undefined;
      point.value = this.lastResized.value = this.deps.highlights.pinned.value = undefined;
      this.byMachine.value = false;
      this.session.open(source, gesture);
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
    const request = requestFor({ inputs, machine, why: false, quiz: false, unlisted: [] });
    void this.#openFromWorker("lab", [request, machine], { affinity: inputs.affinity });
  }

  /** The instance that was shown before the lab, if any. */
  get beforeLab(): Source | undefined {
    return this.session.history.findEarlier(({ document }) => document.machines !== undefined);
  }

  undoOrRedo(direction: "undo" | "redo"): void {
    const possible = direction === "undo" ? this.canUndo : this.canRedo;
    if (possible.value) this.#change(() => this.session.history.undoOrRedo(direction));
  }

  /** Undoes the edits of a cancelled gesture. */
  cancelGesture(gesture: object): void {
    this.#change(() => this.session.history.cancelGesture(gesture));
  }

  startResize(target: SizeRef | "cap"): ResizeGesture {
    const [gesture, resizedBefore] = [{}, this.lastResized.value];
    this.#setDragged(target === "cap" ? target : target.job);
    return {
      to: (document) =>
        batch(() => {
          if (!document) this.cancelGesture(gesture);
          else if (this.edit(document, gesture) && target !== "cap") this.#noteResized(target);
        }),
      end: (cancelled) => {
        if (cancelled) {
          this.cancelGesture(gesture);
          this.lastResized.value = resizedBefore;
        }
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
