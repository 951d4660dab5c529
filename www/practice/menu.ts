/** The kinds of exercise, in place of the editor, and the problems that have been worked on. */

import { computed } from "@preact/signals-core";
import { exerciseKinds } from "../../pkg/roundsmith.js";
import type { ExerciseKind } from "../library-types.ts";
import { confirmAction } from "../ui/dialog.ts";
import { button, fill, h, setAttributes, setText } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import type { Settings } from "../view/settings.ts";
import { forgetProgress, hasProgress, progressOf, storageWorks } from "./progress.ts";

interface MenuDeps {
  readonly current: Settings["practice"];
  readonly seed: Settings["problem"];
  open(kind: ExerciseKind, seed?: number): void;
  onShare(): void;
  onWorksheet(): void;
}

const HEADINGS = { solved: "Solved", started: "Started", revealed: "Answer seen" } as const;

/** The problems of the current kind that have been worked on, each as a button that opens it. */
function buildProblemList(host: Host, { current, seed, open }: MenuDeps): HTMLElement {
  const list = h("dl", { class: "problems", "aria-label": "Your problems of this kind" });
  // Compared as text, so that a move does not replace a button that has the focus.
  const contents = computed(() => JSON.stringify(current.value && progressOf(current.value)));
  host.watch([contents, current], () => {
    const kind = current.value;
    if (!kind) return;
    const rows = Object.entries(progressOf(kind)).filter(([, seeds]) => seeds.length > 0);
    const opener = (seed: number) =>
      button(String(seed), () => open(kind, seed), { "aria-label": `Problem ${seed}` });
    list.hidden = rows.length === 0;
    fill(
      list,
      ...rows.flatMap(([state, seeds]) => [
        h("dt", { class: "muted" }, HEADINGS[state as keyof typeof HEADINGS]),
        h("dd", {}, ...seeds.map(opener)),
      ]),
    );
  });
  host.watch([contents, current, seed], () => {
    for (const opener of list.querySelectorAll("button"))
      setAttributes(opener, { "aria-current": opener.textContent === String(seed.value) && "true" });
  });
  return list;
}

export function buildMenu(host: Host, deps: MenuDeps): HTMLElement {
  const { current, open, onShare, onWorksheet } = deps;
  const entry = ([kind, title, topic]: [ExerciseKind, string, string]) => {
    const count = h("span", { class: "count" });
    const element = button(h("span", {}, title), () => open(kind), { class: "entry" });
    element.append(count, h("span", { class: "muted" }, topic));
    host.effect(() => {
      const { solved, started } = progressOf(kind);
      setText(count, solved.length > 0 ? `${solved.length} solved` : started.length > 0 ? "started" : "");
      count.classList.toggle("muted", solved.length === 0);
      setAttributes(element, { "aria-current": current.value === kind && "true" });
    });
    return element;
  };
  const forget = () => {
    // The button is about to go.
    host.root.focus({ preventScroll: true });
    forgetProgress();
  };
  const askToForget = () =>
    confirmAction(
      host,
      "Forget your progress?",
      "This removes your solved problems and your work, in all exercises. It cannot be undone.",
      { label: "Forget it", run: forget },
      "Keep it",
    );
  const [note, clear] = [
    h("p", { class: "muted" }),
    button("Forget my progress", askToForget, { class: "link" }),
  ];
  host.effect(() => {
    const where = storageWorks.value
      ? "stays in this browser"
      : "lasts until you leave, since storage is not allowed here";
    setText(note, `Your progress ${where}.`);
    clear.hidden = !hasProgress.value;
  });
  return h(
    "nav",
    { class: "exercises", "aria-label": "Exercises" },
    h("h2", {}, "Practice"),
    ...(exerciseKinds() as [ExerciseKind, string, string][]).map(entry),
    h("div", { class: "row" }, button("Share this one", onShare), button("Worksheet", onWorksheet)),
    buildProblemList(host, deps),
    note,
    clear,
  );
}
