/** `<roundsmith-view>`: the public face of an `App`, which lives while the element is in a page. */

import { App } from "./app.ts";
import { toError, toFailure } from "./core/calls.ts";
import { framed, obey, reportSteps } from "./core/deck.ts";
import { warmUp } from "./core/lane.ts";
import { followAddress } from "./core/link.ts";
import { complete, invalid, SOURCE_NAMES } from "./core/params.ts";
import { currentStep, stepsOf } from "./core/store.ts";
import { adoptStyles, loadFonts } from "./core/surroundings.ts";
import type { Doc } from "./document.ts";
import type { ExportOptions, RoundsmithElement, Step } from "./element.ts";
import { loadEngine } from "./engine.ts";
import { exportAs } from "./export/formats.ts";
import { type Failure, PARAM_NAMES, type ParamName, type Params } from "./host.ts";
import type { Document, Report } from "./library.ts";
import { buildPage, STYLES } from "./page/page.ts";
import { readReport } from "./report.ts";
import { h } from "./ui/dom.ts";

class RoundsmithView extends HTMLElement implements RoundsmithElement {
  static observedAttributes = PARAM_NAMES;

  #shadow = this.attachShadow({ mode: "open" });
  #life: AbortController | undefined;
  #starting: Promise<void> | undefined;
  #app: App | undefined;
  /** What was asked before the app was there. */
  #orders: ((app: App) => void)[] = [];
  /** The state at removal, for when the element is put back. */
  #kept: { params: Params; document: Doc } | undefined;
  #report: { text: string; value: Report } | undefined;

  connectedCallback(): void {
    if (this.#life) return;
    this.#life = new AbortController();
    const { signal } = this.#life;
    for (const css of STYLES) adoptStyles(this.#shadow, css);
    // A `document` set before the element was defined would hide the accessor.
    if (Object.hasOwn(this, "document")) {
      const early = this.document;
      Reflect.deleteProperty(this, "document");
      this.document = early;
    }
    // A deck greets a frame on load, long before the wasm is ready.
    const listen = ({ source, data }: MessageEvent) => {
      const ours =
        source === parent && (data?.roundsmith || /^slide:/.test(typeof data === "string" ? data : ""));
      if (ours && (framed || data.roundsmith)) this.#order((app) => obey(app, data));
    };
    addEventListener("message", listen, { signal });
    this.#starting = this.#start(signal).catch((error) => {
      const message = `Roundsmith could not start: ${error?.message ?? error}`;
      this.#shadow.replaceChildren(h("p", { role: "alert" }, message));
      this.#failed({ code: "solver", message });
    });
  }

  disconnectedCallback(): void {
    // An element that is only moved is connected again at once, and carries on.
    queueMicrotask(() => {
      if (this.isConnected) return;
      if (this.#app) this.#kept = { params: this.#app.params(), document: this.#app.state.source.document };
      this.#life?.abort();
      this.#life = this.#app = this.#starting = this.#report = undefined;
      this.#shadow.replaceChildren();
    });
  }

  attributeChangedCallback(name: ParamName, _before: string | null, value: string | null): void {
    if (!this.#app && !this.#kept) return;
    const params: Params = { [name]: value ?? undefined };
    if (SOURCE_NAMES.includes(name)) {
      const { v, example, size, doc, machine } = this.#attributes();
      Object.assign(params, { v, example, size, machine }, name === "doc" && { doc });
    }
    this.#order((app) => this.#apply(app, params));
  }

  #attributes(): Params {
    const names = PARAM_NAMES.filter((name) => this.hasAttribute(name));
    return Object.fromEntries(names.map((name) => [name, this.getAttribute(name)]));
  }

  #apply(app: App, params: Params): void {
    const faults = app.apply(params);
    if (faults.length > 0) app.refuse(faults.join(" "));
  }

  async #start(signal: AbortSignal): Promise<void> {
    warmUp(signal);
    const module = await loadEngine();
    await loadFonts();
    if (signal.aborted) return;
    const app = new App(this.#shadow, module, signal, (failure) => this.#failed(failure));
    const page = this.hasAttribute("page");
    this.#app = app;
    if (page) followAddress(app, this.#attributes());
    else this.#apply(app, complete(this.#kept?.params ?? this.#attributes()));
    for (const order of this.#orders.splice(0)) order(app);
    // The worker starts, and solves, while the page is built.
    await undefined;
    if (signal.aborted) return;
    this.#shadow.replaceChildren(app.root);
    buildPage(app, page);
    if (page && framed) reportSteps(app);
    app.watch(
      (state) => [state.solved],
      ({ solved }) => solved && this.#send("report", () => this.report),
    );
    app.watch(
      (state) => [state.step, currentStep(state)?.id],
      (state) =>
        state.solved && this.#send("step", () => ({ index: state.step, id: currentStep(state)?.id })),
    );
  }

  /** `detail` is made on demand, since a large report takes a while to parse. */
  #send(type: string, detail: () => unknown): void {
    this.dispatchEvent(Object.defineProperty(new CustomEvent(type), "detail", { get: detail }));
  }

  #failed(failure: Failure): void {
    const error = toError(failure);
    this.#send("error", () => error);
  }

  #order(order: (app: App) => void): void {
    if (this.#app) order(this.#app);
    else this.#orders.push(order);
  }

  get document(): Document | undefined {
    return structuredClone(this.#app?.state.source.document ?? this.#kept?.document) as Document | undefined;
  }

  set document(document: Document | undefined) {
    let text: string;
    try {
      text = JSON.stringify(document) ?? "null";
    } catch (error) {
      this.#order((app) => app.refuse(`The document must be plain JSON data (${error}).`));
      return;
    }
    this.#order((app) => {
      try {
        const { machine } = app.state;
        app.open({ document: JSON.parse(app.wasm.normalize(text)) }, { keepStep: true });
        app.store.set({ machine });
      } catch (error) {
        app.fail(toFailure(error));
      }
    });
  }

  get report(): Report | undefined {
    const text = this.#app?.state.solved?.report;
    if (text === undefined) return undefined;
    if (this.#report?.text !== text) this.#report = { text, value: readReport(text) };
    return this.#report.value;
  }

  get steps(): Step[] {
    const steps = this.#app ? stepsOf(this.#app.state) : [];
    return steps.map(({ id, chapter, title, caption }) => ({ id, chapter, title, caption }));
  }

  get step(): number {
    return this.#app?.state.step ?? 0;
  }

  set step(step: number | string) {
    this.goTo(step, { animate: false });
  }

  get range(): { first: number; last: number } {
    const { first = 0, last = 0 } = this.#app?.state ?? {};
    return { first, last };
  }

  goTo(step: number | string, { animate = true } = {}): void {
    this.#order((app) => app.goTo(step, animate));
  }

  next(): void {
    this.#order((app) => app.turn(1));
  }

  previous(): void {
    this.#order((app) => app.turn(-1));
  }

  async settled(): Promise<void> {
    await this.#starting;
    // A step asked for before there was a story starts only when the first wait ends.
    await this.#app?.settled();
    await this.#app?.settled();
  }

  follow(scale = 1): void {
    this.#order((app) => obey(app, { roundsmith: "follow", scale }));
  }

  async export(format: string, options: ExportOptions = {}): Promise<Blob> {
    await this.settled();
    if (!this.#app) throw invalid("Put the element in a page before exporting from it.");
    return exportAs(this.#app, format, options);
  }
}

if (!customElements.get("roundsmith-view")) customElements.define("roundsmith-view", RoundsmithView);
