/** Shows how an input is read: the readings to choose from, the table of cells, and the instance that results. */

import {
  type CellRole,
  type GridEdit,
  type ImportChoices,
  type ImportView,
  importView,
  type Split,
} from "../../pkg/roundsmith.js";
import { type Doc, LIMITS } from "../document.ts";
import { toFailure } from "../engine/failure.ts";
import { button, fill, h, setAttributes, setText } from "../ui/dom.ts";
import { iconButton } from "../ui/icons.ts";
import { gridEditor } from "./grid.ts";
import { preview, summary } from "./preview.ts";

export interface ReadingsDeps {
  isDark(): boolean;
  /** The instance that the user has open, to which a matrix of shares belongs. */
  shown(): Doc;
  /** Called with the document that Open would open, or `undefined` while there is none. */
  choose(document: Doc | undefined): void;
}

export interface Readings {
  readonly element: HTMLElement;
  /** For the dialog's footer, where they stay in sight. */
  readonly tools: HTMLElement;
  /** Shows an input, an error in its place, or nothing. `isCorrection` keeps what the user has marked. */
  read(input: Uint8Array | string | undefined, isCorrection?: boolean): void;
  /** Moves the focus to the first thing that the user must decide. Returns whether there is one. */
  focus(): boolean;
}

const SPLITS: Record<Split, string> = {
  auto: "as detected",
  commas: "at commas",
  semicolons: "at semicolons",
  tabs: "at tabs",
  spaces: "at spaces",
  words: "into words and numbers",
};

const NO_CHOICES: ImportChoices = { split: "auto", reading: 0, edits: [], machines: undefined };

export function readings({ isDark, shown, choose }: ReadingsDeps): Readings {
  let input: Uint8Array | string | undefined;
  let choices = NO_CHOICES;
  /** Whether the user has picked one of the readings that the input is asked about. */
  let isPicked = false;
  let view: ImportView | undefined;

  const change = (changes: Partial<ImportChoices>) => {
    choices = { ...choices, ...changes };
    update();
  };
  const edit = (edit: GridEdit) => {
    const setsCount = typeof edit === "object" && "mark" in edit && edit.mark.role === "machineCount";
    change({ edits: [...choices.edits, edit], machines: setsCount ? undefined : choices.machines });
  };
  const undoEdit = () => choices.edits.length > 0 && change({ edits: choices.edits.slice(0, -1) });

  const question = h("p", { class: "import-question", role: "status" });
  const cards = h("div", { class: "import-readings", role: "radiogroup", "aria-label": "Readings" });
  const grid = gridEditor(edit);
  const options = Object.entries(SPLITS).map(([value, label]) => h("option", { value }, label));
  const split = h("select", {}, ...options);
  const undo = iconButton("undo", "Undo the last change of roles", undoEdit);
  const cells = h(
    "section",
    { class: "stack" },
    h(
      "div",
      { class: "heading" },
      h("h3", {}, "Cells"),
      h("div", { class: "row" }, h("label", { class: "row muted" }, "Split", split), undo),
    ),
    grid.element,
  );
  const fault = h("p", { class: "error import-fault", role: "status" });
  const instance = h("div", { class: "stack" });
  const panes = h("div", { class: "import-panes" }, cells, h("section", { class: "stack" }, fault, instance));
  const element = h("div", { class: "stack" }, question, cards, panes);

  const outcome = h("p", { class: "import-outcome", "aria-live": "polite" });
  const count = h("input", { type: "number", min: 1, max: LIMITS.machines, required: true });
  const countField = h("label", { class: "row" }, "Number of machines", count);
  const transpose = button("Transpose", () => edit("transpose"), { title: "Swap jobs and machines" });
  const zero: HTMLElement = button("0 means “cannot run”", () =>
    edit({ zeroMeansCannotRun: zero.getAttribute("aria-pressed") !== "true" }),
  );
  const spaces = button("Machine names have spaces", () =>
    edit({ namesHaveSpaces: !view?.grid.namesHaveSpaces }),
  );
  const tools = h("div", { class: "row import-tools" }, outcome, countField, transpose, zero, spaces);

  function update(): void {
    const before = view;
    let error = typeof input === "string" ? input : undefined;
    try {
      view = input instanceof Uint8Array ? importView(input, JSON.stringify(shown()), choices) : undefined;
    } catch (thrown) {
      [view, error] = [undefined, toFailure(thrown).message];
    }
    error ??= view?.error ?? undefined;
    const document: Doc | undefined = view?.document ? JSON.parse(view.document) : undefined;
    const isAsking = !!view?.question && !isPicked && choices.edits.length === 0;
    choose(isAsking ? undefined : document);
    showQuestion(before);
    showCells();
    const canMark = !!error && !cells.hidden && choices.edits.length === 0 && choices.split !== "words";
    setText(fault, `${error ?? ""}${canMark ? " Or mark the cells by hand." : ""}`);
    const notes = view?.notes.map((note) => h("li", {}, note)) ?? [];
    fill(
      instance,
      document && preview(document, isDark()),
      notes.length > 0 && h("ul", { class: "import-notes" }, ...notes),
    );
    setText(
      outcome,
      isAsking ? "Choose a reading, or mark the cells." : document ? summary(document) : (error ?? ""),
    );
    setAttributes(outcome, { "data-asking": isAsking });
    showTools(isAsking);
  }

  /** The cards are made again only if they change, so that they keep the focus. */
  function showQuestion(before: ImportView | undefined): void {
    const offered = (view?.question && view.readings) || [];
    setText(question, view?.question ?? "");
    if (JSON.stringify(offered) !== JSON.stringify((before?.question && before.readings) || []))
      fill(cards, ...offered.map(card));
    cards.hidden = offered.length === 0;
    for (const [at, radio] of cards.querySelectorAll("input").entries())
      radio.checked = isPicked && at === choices.reading && choices.edits.length === 0;
  }

  function card({ label, document }: ImportView["readings"][number], reading: number): HTMLElement {
    const radio = h("input", { type: "radio", name: "import-reading" });
    radio.addEventListener("change", () => {
      isPicked = true;
      change({ reading, edits: [], machines: undefined });
    });
    const text = h(
      "span",
      {},
      h("b", {}, label),
      " ",
      h("span", { class: "muted" }, summary(JSON.parse(document))),
    );
    return h("label", { class: "import-reading" }, radio, text);
  }

  function showCells(): void {
    cells.hidden = !view?.grid.rows.length && choices.split === "auto";
    if (view) grid.show(view);
    split.value = choices.split;
    setAttributes(undo, { "aria-disabled": String(choices.edits.length === 0) });
  }

  function showTools(isAsking: boolean): void {
    const texts = (role: CellRole) =>
      view?.grid.rows.flatMap(({ cells }) =>
        cells.filter((cell) => cell.role === role).map(({ text }) => text),
      ) ?? [];
    countField.hidden = !view?.identicalMachines;
    if (count.valueAsNumber !== view?.identicalMachines) count.value = String(view?.identicalMachines ?? "");
    transpose.hidden = texts("machineSize").length + texts("share").length === 0;
    zero.hidden = !texts("machineSize").some((text) => /^(0[.,]?0*$|[-−]\d)/.test(text));
    spaces.hidden = !texts("allowed").some((text) => /\p{L} \p{L}/u.test(text));
    // A reading may propose this, but it is not pressed until the user has agreed.
    setAttributes(zero, { "aria-pressed": String(!isAsking && !!view?.grid.zeroMeansCannotRun) });
    setAttributes(spaces, { "aria-pressed": String(!!view?.grid.namesHaveSpaces) });
  }

  count.addEventListener("input", () => {
    if (count.validity.valid) return change({ machines: count.valueAsNumber });
    choose(undefined);
    for (const line of [fault, outcome])
      setText(line, `Use a whole number of machines from 1 to ${LIMITS.machines}.`);
  });
  split.addEventListener("change", () => {
    isPicked = false;
    grid.reset();
    change({ ...NO_CHOICES, split: split.value as Split });
  });
  element.addEventListener("keydown", (event) => {
    if (event.key !== "z" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    undoEdit();
  });
  update();

  return {
    element,
    tools,
    read(next, isCorrection = false) {
      input = next;
      // A reading is picked by its place in the list, which a correction may change.
      isPicked = false;
      if (!isCorrection) grid.reset();
      change(isCorrection ? {} : NO_CHOICES);
    },
    focus() {
      if (view?.question) cards.querySelector("input")?.focus();
      else if (!cells.hidden && !view?.document) grid.focus();
      else return false;
      return true;
    },
  };
}
