/**
 * The notice that the LP solution is integral, so that there is nothing to round. It offers a way to get a
 * fractional one.
 */

import { batch } from "@preact/signals-core";
import type { Suggestion } from "../../pkg/roundsmith.js";
import { toFailure } from "../engine/failure.ts";
import { call } from "../engine/pool.ts";
import type { Lifetime } from "../lifetime.ts";
import type { Subscription } from "../session/subscription.ts";
import { button, fill, h, setText } from "../ui/dom.ts";
import type { Editing } from "../view/editing.ts";
import type { Messages } from "../view/messages.ts";
import type { Settings } from "../view/settings.ts";
import type { StoryState } from "../view/story-state.ts";

interface IntegralNoticeDeps {
  readonly result: StoryState["solved"];
  readonly subscription: Pick<Subscription, "pending" | "failure">;
  readonly editing: Editing;
  readonly settings: Pick<Settings, "solution" | "machine">;
  readonly messages: Messages;
}

export function buildIntegralNotice(
  life: Lifetime,
  { result, subscription, editing, settings, messages }: IntegralNoticeDeps,
): HTMLElement {
  const [text, slot] = [h("span"), h("span")];
  const notice = h("p", { class: "integral" }, text, " ", slot);
  const offer = (label: string, run: () => void) => fill(slot, button(label, run, { class: "link" }));
  const { solution, machine } = settings;
  const leaveVertex = () => {
    if (solution.value === "vertex") solution.value = "auto";
  };
  const suggest = (edit: Suggestion | undefined) => {
    if (!edit) return;
    offer(edit.description, () =>
      batch(() => {
        editing.edit(JSON.parse(edit.document));
        machine.value = undefined;
        leaveVertex();
      }),
    );
  };

  const nextSignal = life.latestOnly();
  life.watch([result, subscription.pending, subscription.failure, editing.dragged], () => {
    const [signal, solved] = [nextSignal(), result.value];
    const summary = solved?.summary;
    notice.hidden =
      !summary || summary.fractional || summary.origin === "given" || !!subscription.failure.value;
    fill(slot);
    if (notice.hidden || !solved) return;
    if (solved.gap && solved.solution !== "vertex") {
      setText(text, "This nearly optimal solution is integral, so there is nothing to round.");
      return offer("Surprise me", () => editing.surprise());
    }
    if (solved.solution === "vertex" && !summary?.allIntegral) {
      setText(text, "This vertex is integral, so there is nothing to round.");
      return offer("Try the spread", leaveVertex);
    }
    const which = summary?.allIntegral ? "Every optimum of this LP is" : "Every optimum that was found is";
    setText(text, `${which} integral, so there is nothing to round.`);
    if (subscription.pending.value || editing.dragged.value !== undefined) return;
    offer("Surprise me", () => editing.surprise());
    call("nearestFractional", [solved.request.document], { signal }).then(suggest, (error) => {
      if (toFailure(error).code === "solver") messages.fail(error);
    });
  });
  return notice;
}
