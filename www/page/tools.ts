/** What sits to the right of a step's title: “Why?”, and the machine picker or the buttons for drawing. */

import type { App } from "../app.ts";
import { detourOf, offerOf, shownStep } from "../core/detour.ts";
import { type Choices, choices } from "../ui/choices.ts";
import { button, fill, h, setAttributes, setText } from "../ui/dom.ts";

/** More characters than this in all, and the names go in a list. */
const ROOM = 14;

export function drawAgain(app: App): void {
  app.store.set({ seed: (app.state.seed + 1) % 2 ** 32, best: false });
}

function machinePicker(app: App, names: readonly string[]): Choices<string> {
  const pick = (machine: string) => app.store.set({ machine });
  if (names.length <= 6 && names.join("").length <= ROOM) {
    return choices(
      "Machine in focus",
      names.map((name) => ({ value: name, label: name })),
      pick,
    );
  }
  const options = names.map((name) => h("option", { value: name }, name));
  const element = h("select", { "aria-label": "Machine in focus" }, ...options);
  element.addEventListener("change", () => pick(element.value));
  return {
    element,
    mark(name) {
      element.value = name ?? "";
    },
  };
}

function buildWhy(app: App): HTMLElement {
  const why = button("Why?", () => app.player.toggleDetour(), { class: "why" });
  const element = h("div", { class: "choices" }, why);
  app.watch(
    (state) => [state.solved, state.step, state.detour, state.why],
    (state) => {
      const [offer, detour] = [offerOf(state), detourOf(state)];
      element.hidden = !offer || state.why;
      const place = detour && detour.count > 1 ? ` · ${detour.number} of ${detour.count}` : "";
      setText(why, detour ? `Back${place}` : "Why?");
      setAttributes(why, { title: detour ? "Back to the story" : offer?.question, "data-open": !!detour });
    },
  );
  return element;
}

export function buildTools(app: App): HTMLElement {
  const slot = h("div");
  const best = button("Take the best", () => app.store.set({ best: !app.state.best }), { class: false });
  const draw = h(
    "div",
    { class: "choices" },
    button("Draw again", () => drawAgain(app), { class: false }),
    best,
  );
  let picker: Choices<string> | undefined;

  app.watch(
    (state) => [state.solved?.summary.machines.join("\n")],
    ({ solved }) => {
      picker = machinePicker(app, solved?.summary.machines ?? []);
      fill(slot, picker.element);
    },
  );
  app.watch(
    (state) => [state.solved, state.step, state.detour, state.best],
    (state) => {
      const step = shownStep(state);
      slot.hidden = !step?.perMachine;
      draw.hidden = step?.action !== "draw";
      picker?.mark(state.solved?.summary.machines[state.solved.summary.focus]);
      setAttributes(best, { "aria-pressed": String(state.best) });
    },
  );
  return h("div", { class: "tools" }, buildWhy(app), draw, slot);
}
