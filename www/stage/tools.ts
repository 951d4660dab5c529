/**
 * The controls to the right of a step's title: “Why?”, and the machine picker or the buttons for a random
 * draw.
 */

import { batch, computed } from "@preact/signals-core";
import { SEEDS } from "../engine/seed.ts";
import type { Lifetime } from "../lifetime.ts";
import { type Choices, choices } from "../ui/choices.ts";
import { button, fill, h, setAttributes, setText } from "../ui/dom.ts";
import type { Playhead } from "../view/playhead.ts";
import { type Settings, toggle } from "../view/settings.ts";
import type { StoryState } from "../view/story-state.ts";
import { hasMachineButtons } from "./machine-buttons.ts";

export function drawAgain({ seed, best }: Pick<Settings, "seed" | "best">): void {
  batch(() => {
    seed.value = (seed.value + 1) % SEEDS;
    best.value = false;
  });
}

function machinePicker(machine: Settings["machine"], names: readonly string[]): Choices<string> {
  const pick = (name: string) => {
    machine.value = name;
  };
  if (hasMachineButtons(names)) {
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

function buildWhy(life: Lifetime, story: StoryState, playhead: Playhead): HTMLElement {
  const why = button("Why?", () => playhead.toggleDetour(), { class: "why" });
  const element = h("div", { class: "choices" }, why);
  life.effect(() => {
    const [whyDetour, detour] = [story.whyDetour.value, story.detour.value];
    element.hidden = !whyDetour && !detour;
    const count = detour && detour.count > 1 ? ` · ${detour.number} of ${detour.count}` : "";
    setText(why, detour ? `Back${count}` : "Why?");
    setAttributes(why, { title: detour ? "Back to the story" : whyDetour?.why, "data-open": !!detour });
  });
  return element;
}

export function buildTools(
  life: Lifetime,
  story: StoryState,
  playhead: Playhead,
  settings: Pick<Settings, "machine" | "seed" | "best">,
): HTMLElement {
  const slot = h("div");
  const shortening = (label: string, short: string, onPress: () => void) =>
    button(h("span", {}, label), onPress, { class: "shortens", "aria-label": label, "data-short": short });
  const best = shortening("Take the best", "Best", () => toggle(settings.best));
  const again = shortening("Draw again", "Draw", () => drawAgain(settings));
  const draw = h("div", { class: "choices" }, again, best);
  const names = computed(() => JSON.stringify(story.solved.value?.summary.machines ?? []));
  const picker = computed(() => machinePicker(settings.machine, JSON.parse(names.value)));

  life.effect(() => fill(slot, picker.value.element));
  life.effect(() => {
    const step = story.shownPage.value;
    slot.hidden = !step?.perMachine;
    draw.hidden = step?.action !== "draw";
    picker.value.mark(story.machineInFocus.value);
    setAttributes(best, { "aria-pressed": String(settings.best.value) });
  });
  return h("div", { class: "tools" }, buildWhy(life, story, playhead), draw, slot);
}
