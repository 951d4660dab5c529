/** The kinds of exercise, in place of the editor, with how many of each are solved. */

import { exerciseKinds } from "../../pkg/roundsmith.js";
import type { ExerciseKind } from "../library-types.ts";
import type { Lifetime } from "../lifetime.ts";
import { button, h, setAttributes, setText } from "../ui/dom.ts";
import type { Settings } from "../view/settings.ts";
import { clearProgress, solvedSeeds, storageWorks } from "./progress.ts";

interface MenuDeps {
  readonly current: Settings["practice"];
  open(kind: ExerciseKind): void;
  onShare(): void;
  onWorksheet(): void;
}

export function buildMenu(life: Lifetime, { current, open, onShare, onWorksheet }: MenuDeps): HTMLElement {
  const entry = ([kind, title, topic]: [ExerciseKind, string, string]) => {
    const count = h("span", { class: "count" });
    const element = button(h("span", {}, title), () => open(kind), { class: "entry" });
    element.append(count, h("span", { class: "muted" }, topic));
    life.effect(() => {
      const done = solvedSeeds.value[kind]?.length;
      setText(count, done ? `${done} solved` : "");
      setAttributes(element, { "aria-current": current.value === kind && "true" });
    });
    return element;
  };
  const [note, clear] = [
    h("p", { class: "muted" }),
    button("Forget my progress", clearProgress, { class: "link" }),
  ];
  life.effect(() => {
    const where = storageWorks.value
      ? "stays in this browser"
      : "lasts until you leave, since storage is not allowed here";
    setText(note, `Your progress ${where}.`);
    clear.hidden = !Object.values(solvedSeeds.value).some((seeds) => seeds.length > 0);
  });
  return h(
    "nav",
    { class: "exercises", "aria-label": "Exercises" },
    h("h2", {}, "Practice"),
    ...(exerciseKinds() as [ExerciseKind, string, string][]).map(entry),
    h("div", { class: "row" }, button("Share this one", onShare), button("Worksheet", onWorksheet)),
    note,
    clear,
  );
}
