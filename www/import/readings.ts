/**
 * Shows how an input was read: one reading in full, or several to choose from, with controls that adjust the
 * chosen one.
 */

import { normalize } from "../../pkg/roundsmith.js";
import { type Doc, LIMITS } from "../document.ts";
import { toFailure } from "../engine/failure.ts";
import { button, type Child, fill, h, setAttributes, setText } from "../ui/dom.ts";
import { preview, summary, table } from "./preview.ts";
import { canChangeMachineCount, canTranspose, transposed, withMachineCount } from "./reshape.ts";

export interface ParsedDoc {
  readonly document: Doc;
  readonly notes: readonly string[];
}

export interface DocReading extends ParsedDoc {
  readonly label: string;
}

export interface ReadingDeps {
  readonly dark: boolean;
  /** The container for the controls, in the dialog's footer, where they stay visible. */
  readonly tools: HTMLElement;
  /** Called with the document that Open would open, or `undefined` while there is no valid one. */
  choose(document: Doc | undefined): void;
}

/** The rows and the columns that a card has room for. */
const CARD_LIMITS = { jobs: 5, machines: 3 };

export const notesOf = ({ notes }: ParsedDoc): Child =>
  notes.length > 0 && h("ul", { class: "import-notes" }, ...notes.map((note) => h("li", {}, note)));

/** Shows the reading of an input that was not ambiguous. */
export function showReading({ document }: ParsedDoc, { dark, tools, choose }: ReadingDeps): Child[] {
  const shown = h("div");
  const show = (document: Doc | undefined) => {
    choose(document);
    fill(shown, document && preview(document, dark));
  };
  show(document);
  fill(tools, controls(document, show));
  return [shown];
}

/** Shows a card for each reading of an ambiguous input. Nothing is chosen until the user picks a card. */
export function showChoice(readings: readonly DocReading[], { dark, tools, choose }: ReadingDeps): Child[] {
  const details = h("div");
  const cards = readings.map((reading) => {
    const radio = h("input", { type: "radio", name: "import-reading" });
    const [title, body] = [h("span"), h("div", { class: "import-table" })];
    const draw = (document: Doc, isTransposed = false) => {
      setText(title, reading.label + (isTransposed ? ", transposed" : ""));
      fill(body, h("p", { class: "muted" }, summary(document)), table(document, dark, CARD_LIMITS));
    };
    draw(reading.document);
    radio.addEventListener("change", () => {
      for (const card of cards) card.reset();
      choose(reading.document);
      const adjusted = (document: Doc | undefined, isTransposed?: boolean) => {
        choose(document);
        if (document) draw(document, isTransposed);
      };
      fill(tools, controls(reading.document, adjusted));
      fill(details, notesOf(reading));
    });
    const element = h(
      "label",
      { class: "import-reading" },
      h("span", { class: "import-label" }, radio, title),
      body,
    );
    return { element, reset: () => draw(reading.document) };
  });
  const group = { class: "import-readings", role: "radiogroup", "aria-label": "Readings" };
  return [h("div", group, ...cards.map(({ element }) => element)), details];
}

function controls(document: Doc, change: (document: Doc | undefined, isTransposed?: boolean) => void): Child {
  const errorLine = h("span", { class: "error", role: "alert" });
  if (canChangeMachineCount(document)) {
    const value = document.machines?.length;
    const count = h("input", { type: "number", min: 1, max: LIMITS.machines, required: true, value });
    count.addEventListener("input", () => {
      const { valid } = count.validity;
      setText(errorLine, valid ? "" : `Use a whole number from 1 to ${LIMITS.machines}.`);
      change(valid ? withMachineCount(document, count.valueAsNumber) : undefined);
    });
    return h("div", { class: "row" }, h("label", { class: "row" }, "Number of machines", count), errorLine);
  }
  if (!canTranspose(document)) return false;
  let isTransposed = false;
  const toggleTranspose = () => {
    try {
      change(
        isTransposed ? document : JSON.parse(normalize(JSON.stringify(transposed(document)))),
        !isTransposed,
      );
      isTransposed = !isTransposed;
      setAttributes(transpose, { "aria-pressed": String(isTransposed) });
    } catch (error) {
      setText(errorLine, `It cannot be transposed. ${toFailure(error).message}`);
    }
  };
  const transpose = button("Transpose", toggleTranspose, {
    "aria-pressed": "false",
    title: "Swap jobs and machines",
  });
  return h("div", { class: "row" }, transpose, errorLine);
}
