import { glossary } from "../../pkg/roundsmith.js";
import { openDialog } from "../ui/dialog.ts";
import { h } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";

const KEYS: readonly (readonly [keys: string[], meaning: string])[] = [
  [["→", "Page Down", "Space"], "Next step"],
  [["←", "Page Up"], "Previous step"],
  [["[", "]"], "Previous or next chapter"],
  [["Home", "End"], "First or last step"],
  [["C", "/"], "Contents, and its search"],
  [["T"], "Add this page to my talk"],
  [["0"], "The overview, or back from it"],
  [["P"], "Play or pause"],
  [["W"], "Why? Play a step’s reason, or come back (Esc too)"],
  [["Shift W"], "Weave all reasons into the story, or out"],
  [["Q"], "Quiz: have the story ask before it shows"],
  [["1–6"], "At a question: make that guess"],
  [["M"], "Next machine"],
  [["D"], "Draw another matching"],
  [["A"], "Algorithm 1"],
  [["N"], "The picture’s numbers"],
  [["F"], "Present, or full screen"],
  [["S"], "When presenting: open the speaker’s window"],
  [["B", "I"], "When presenting: a blank screen; the pen"],
  [["E"], "Show or hide a slide’s editor"],
  [["Ctrl Z", "Ctrl Y"], "Undo or redo (⌘ on a Mac)"],
  [["↑", "↓"], "On a handle: change its value, ten notches with Shift"],
  [["Enter", "0–9"], "On a job’s handle: type its size"],
  [["Delete"], "On a job’s handle: remove the job"],
  [["Arrows", "Space"], "In the grid: move, and press a cell or a name"],
  [["0–9", "A–Z"], "In the grid: type over a size on one machine, or a name"],
  [["Tab", "Enter"], "After typing: save, and go right or down"],
  [["Delete"], "In the grid: clear a cell, or remove a job or machine"],
  [["Esc"], "Cancel a drag, or what is being typed"],
  [["Arrows", "Enter"], "In an exercise: go to a part; pick it up, or put it there"],
  [["H", "Esc"], "In an exercise: a hint; let go of a part"],
  [["?"], "This list"],
];

export function openHelp(host: Host): void {
  const rows = KEYS.map(([keys, meaning]) =>
    h("tr", {}, h("th", { scope: "row" }, ...keys.map((key) => h("kbd", {}, key))), h("td", {}, meaning)),
  );
  const terms = glossary().map(([term, meaning]) =>
    h("tr", {}, h("th", { scope: "row" }, term), h("td", {}, meaning)),
  );
  const paper = h(
    "a",
    { href: "https://arxiv.org/abs/1607.07631", target: "_blank", rel: "noreferrer" },
    "the paper",
  );
  const { body } = openDialog(
    host,
    "Help and keys",
    h(
      "p",
      {},
      "Roundsmith plays ",
      paper,
      " of Kalaitzis, Svensson and Tarnawski on an instance that you can change at any step. In every picture a job is a rectangle: its height is its size, and its width is a probability.",
    ),
    h("table", { class: "data keys", "aria-label": "Keys" }, h("tbody", {}, ...rows)),
    h("table", { class: "data keys", "aria-label": "Terms" }, h("tbody", {}, ...terms)),
  );
  body.tabIndex = 0;
}
