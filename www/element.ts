/** `<roundsmith-view>`: the element's public interface. It has a view for as long as it is in a page. */

import styles from "roundsmith:styles";
import { normalize } from "../pkg/roundsmith.js";
import { callerJson, type Doc } from "./document.ts";
import type { Edit, ExportOptions, Reflected, RoundsmithElement, Step, Talk } from "./element-types.ts";
import { type Failure, invalid, toError } from "./engine/failure.ts";
import { loadFonts } from "./engine/fonts.ts";
import { loadEngine } from "./engine/load.ts";
import { useWorkers } from "./engine/pool.ts";
import { readReport } from "./engine/report.ts";
import { Exporter } from "./export/exporter.ts";
import { removeFirstPicture } from "./export/first-picture-id.ts";
import type { Document, Report } from "./library-types.ts";
import { REFLECTED, reflectAttributes } from "./properties.ts";
import { addParts, createView, openParams } from "./start.ts";
import root from "./styles/root.css";
import tokens from "./styles/tokens.css";
import { readTalk, talkFromParam } from "./talk/talk.ts";
import { h } from "./ui/dom.ts";
import { Host } from "./ui/host.ts";
import { framed } from "./view/deck.ts";
import { PARAM_NAMES, type ParamName, type Params, readSettings, SOURCE_NAMES } from "./view/params.ts";
import { handleMessage, listenToParent } from "./view/remote.ts";
import type { View } from "./view/view.ts";
import { applyParams, paramsOf } from "./view/view-params.ts";
import { Visibility } from "./view/visibility.ts";

class RoundsmithView extends HTMLElement implements Omit<RoundsmithElement, keyof Reflected> {
  static observedAttributes = [...PARAM_NAMES, "session"];

  #shadow = this.attachShadow({ mode: "open" });
  #live: { host: Host; visibility: Visibility; started: Promise<void> } | undefined;
  #view: View | undefined;
  /** Calls that were made before the view existed. */
  #pending: ((view: View) => void)[] = [];
  /** The state at removal, for when the element is put back. */
  #savedState: { params: Params; document: Doc } | undefined;
  #report: { text: string; value: Report } | undefined;
  /** What `document` and `talk` were last set to. */
  readonly #given = new Map<string, { value: unknown; text: string }>();

  connectedCallback(): void {
    if (this.#live) return;
    // A property that was set before the element was defined would hide the accessor. `step` goes last,
    // since it refers to the others.
    for (const name of [...REFLECTED, "document", "talk", "step"].filter((name) =>
      Object.hasOwn(this, name),
    )) {
      const early = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, early);
    }
    // The empty root has the element's size already, so that it can tell whether it is in sight.
    // Only `embed` is read, since other settings need the engine, which has not loaded yet.
    const slide = readSettings({ embed: this.#attributes().embed }).values.mode !== "page";
    const host = new Host(this.#shadow, h("div", { class: slide ? "app slide" : "app" }));
    for (const css of [tokens, root]) host.addStyles(css);
    const visibility = new Visibility(host, this.hasAttribute("page") && !framed);
    useWorkers(host);
    // A deck posts to a frame on load, long before the wasm is ready.
    listenToParent(host, (data) => this.#whenReady((view) => handleMessage(view, data)));
    const started = this.#start(host, visibility).catch((error) => {
      const message = `Roundsmith could not start: ${error?.message ?? error}`;
      if (this.hasAttribute("page")) removeFirstPicture();
      this.#shadow.replaceChildren(h("p", { role: "alert" }, message));
      this.#failed({ code: "solver", message });
    });
    this.#live = { host, visibility, started };
  }

  disconnectedCallback(): void {
    // An element that is only moved is connected again at once, and carries on.
    queueMicrotask(() => this.isConnected || this.#stop());
  }

  attributeChangedCallback(name: ParamName | "session", before: string | null, value: string | null): void {
    if (SOURCE_NAMES.includes(name as ParamName)) this.#given.delete("document");
    if (name === "talk") this.#given.delete("talk");
    if (name === "session") {
      if (!this.#view || before === value) return;
      const awake = this.#view.visibility.awake.value;
      this.#stop();
      if (this.isConnected) this.connectedCallback();
      if (awake) this.#wake();
    } else if ((this.#view || this.#savedState) && (name !== "talk" || before !== value)) {
      const params: Params = { [name]: value ?? undefined };
      if (SOURCE_NAMES.includes(name)) {
        const { v, example, size, doc, machine } = this.#attributes();
        Object.assign(params, { v, example, size, machine }, name === "doc" && { doc });
      }
      if (name === "practice" && value !== null) params.seed = this.#attributes().seed;
      this.#apply(params);
    }
  }

  #apply(params: Params): void {
    this.#whenReady((view) => {
      const faults = applyParams(view, params);
      if (faults.length > 0) view.messages.refuse(faults.join(" "));
    });
  }

  #attributes(): Params {
    const names = PARAM_NAMES.filter((name) => this.hasAttribute(name));
    return Object.fromEntries(names.map((name) => [name, this.getAttribute(name)]));
  }

  async #start(host: Host, visibility: Visibility): Promise<void> {
    await loadEngine();
    await loadFonts();
    if (host.signal.aborted) return;
    host.addStyles(styles);
    const view = createView(host, visibility, {
      report: () => this.#send("report", () => this.report),
      step: (detail) => this.#send("step", () => detail),
      range: (detail) => this.#send("range", () => detail),
      result: (detail) => this.#send("result", () => detail),
      edit: (detail) => this.#send("edit", () => detail),
      failure: (failure) => this.#failed(failure),
    });
    this.#view = view;
    openParams(host, view, (!this.hasAttribute("page") && this.#savedState?.params) || this.#attributes());
    for (const action of this.#pending.splice(0)) action(view);
    // This lets the queued request reach a worker, which then solves while the controls are built.
    await undefined;
    addParts(host, view);
  }

  #stop(): void {
    if (this.#view)
      this.#savedState = { params: paramsOf(this.#view), document: this.#view.editing.document };
    this.#live?.host.end();
    this.#live = this.#view = this.#report = undefined;
    this.#shadow.replaceChildren();
  }

  /** `detail` is made on demand, since a large report takes a while to parse. */
  #send(type: string, detail: () => unknown): void {
    this.dispatchEvent(Object.defineProperty(new CustomEvent(type), "detail", { get: detail }));
  }

  #failed(failure: Failure): void {
    const error = toError(failure);
    this.#send("error", () => error);
  }

  #whenReady(action: (view: View) => void): void {
    if (this.#view) action(this.#view);
    else this.#pending.push(action);
  }

  #wake(): void {
    if (this.#view) this.#view.wake();
    else if (this.#live) this.#live.visibility.awake.value = true;
  }

  get document(): Document | undefined {
    return structuredClone(this.#view?.editing.document ?? this.#savedState?.document) as
      | Document
      | undefined;
  }

  set document(document: Document | null | undefined) {
    if (document === undefined || document === null) {
      const { v, example, size, doc, machine } = this.#attributes();
      if (this.#given.delete("document")) this.#apply({ v, example, size, doc, machine });
      return;
    }
    const isRepeat = this.#given.has("document");
    this.#open("document", document, (text, { editing, story }) => {
      // A talk may show an example's own steps, so there the instance stays that example, as edited.
      const member = story.talk.value && editing.source.value;
      const normal = normalize(text);
      // A host that keeps the document in its own state hands each edit back, in the middle of a drag too.
      if (isRepeat && normal === normalize(JSON.stringify(editing.document))) return;
      editing.open({ ...member, document: JSON.parse(normal) }, { keepStep: true, keepMachine: true });
    });
  }

  get talk(): Talk | undefined {
    const talk = this.#view?.story.talk.value;
    return talk && JSON.parse(talk.text);
  }

  set talk(talk: Talk | string | null | undefined) {
    this.#open("talk", talk, (text, view) => {
      // A framework may set the same talk again whenever it renders.
      if (text === JSON.stringify(this.talk ?? null)) return;
      const loaded =
        text === "null" ? undefined : typeof talk === "string" ? talkFromParam(talk) : readTalk(text);
      if (loaded?.text === view.story.talk.value?.text) return;
      view.play(loaded, { keepRange: true });
      if (view.ownSettings.autoplay.value) view.playhead.playing.value = true;
    });
  }

  /** Gives `open` the value's JSON, once there is a view. Any error is shown, and dispatched as an event. */
  #open(what: string, value: unknown, open: (text: string, view: View) => void): void {
    let text: string;
    try {
      text = callerJson(value);
    } catch (error) {
      this.#whenReady((view) => view.messages.refuse(`The ${what} must be plain JSON data (${error}).`));
      return;
    }
    // React makes an inline object anew for every render, and sets it again. That must not undo the user's edits. The very
    // same object is set only by a script that means to go back to it.
    const before = this.#given.get(what);
    this.#given.set(what, { value, text });
    if (before?.text === text && before.value !== value) return;
    this.#whenReady((view) => {
      try {
        open(text, view);
      } catch (error) {
        view.messages.fail(error);
      }
    });
  }

  get report(): Report | undefined {
    this.#wake();
    const text = this.#view?.story.solved.value?.report;
    if (text === undefined) return undefined;
    if (this.#report?.text !== text) this.#report = { text, value: readReport(text) };
    return this.#report.value;
  }

  get steps(): Step[] {
    const steps = this.#view?.story.steps.value ?? [];
    return steps.map(({ id, chapter, title, caption, scene }) => ({ id, chapter, title, caption, scene }));
  }

  get step(): number {
    return this.#view?.story.step.value ?? 0;
  }

  set step(step: number | string | null | undefined) {
    if (step !== undefined && step !== null) this.goTo(step, { animate: false });
  }

  get range(): { first: number; last: number } {
    return { first: 0, last: 0, ...this.#view?.range.value };
  }

  goTo(step: number | string, { animate = true } = {}): void {
    this.#whenReady((view) => view.goTo(step, animate));
  }

  next(): void {
    this.#whenReady((view) => view.playhead.stepBy(1));
  }

  previous(): void {
    this.#whenReady((view) => view.playhead.stepBy(-1));
  }

  async settled(): Promise<void> {
    const live = this.#live;
    this.#wake();
    await live?.started;
    await this.#view?.settled();
    // It has moved to another session meanwhile.
    if (this.#live && this.#live !== live) await this.settled();
  }

  follow(scale = 1): void {
    this.#whenReady((view) => handleMessage(view, { roundsmith: "follow", scale }));
  }

  adopt(changes: Edit["changes"]): void {
    this.#whenReady((view) => handleMessage(view, { roundsmith: "adopt", changes }));
  }

  async export(format: string, options: ExportOptions = {}): Promise<Blob> {
    this.#wake();
    await this.#live?.started;
    if (!this.#live || !this.#view) throw invalid("Put the element in a page before exporting from it.");
    return new Exporter(this.#live.host, this.#view).make(format, options);
  }
}

reflectAttributes(RoundsmithView.prototype);
if (!customElements.get("roundsmith-view")) customElements.define("roundsmith-view", RoundsmithView);
