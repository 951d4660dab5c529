/** What the page has to say: progress, failures and messages over the stage, and that nothing is split. */

import type { App } from "../app.ts";
import { toFailure } from "../core/calls.ts";
import { exampleSource, OPENING } from "../core/params.ts";
import { surprise } from "../editor/editor.ts";
import { setCap } from "../editor/edits.ts";
import { typedNumber } from "../editor/sizes.ts";
import type { Action } from "../host.ts";
import { button, fill, h, setText } from "../ui/dom.ts";
import { icon } from "../ui/icons.ts";

const link = ({ label, run }: Action) => button(label, run, { class: "link" });

/** Each call aborts the signal that the call before it gave. */
function renewing(): () => AbortSignal {
  let last = new AbortController();
  return () => {
    last.abort();
    last = new AbortController();
    return last.signal;
  };
}

function buildProgress(app: App): HTMLElement {
  const phase = h("span");
  const bar = h("progress", { max: 1, "aria-label": "Solving" });
  const toast = h(
    "div",
    { class: "toast" },
    phase,
    bar,
    link({ label: "Cancel", run: () => app.solver.cancel() }),
  );
  app.watch(
    (state) => [state.progress],
    ({ progress }) => {
      toast.hidden = !progress;
      setText(phase, progress?.phase ?? "");
      if (progress?.fraction) bar.value = progress.fraction;
      else bar.removeAttribute("value");
    },
  );
  return toast;
}

function buildFailure(app: App): HTMLElement {
  const slot = h("div", { role: "alert" });
  const renew = renewing();
  app.watch(
    (state) => [state.failure, state.progress === undefined],
    ({ failure, progress, solved, source }) => {
      const signal = renew();
      app.root.classList.toggle("stale", failure !== undefined);
      if (!failure || progress) return fill(slot);
      const back = solved
        ? { label: "Go back", run: () => app.open(solved.source, { keepStep: true }) }
        : { label: "Open the default instance", run: () => app.open(exampleSource(OPENING)) };
      const retry =
        /^(solver|cancelled)$/.test(failure.code) &&
        link({ label: "Try again", run: () => app.solver.solve() });
      const text = h("p", {}, failure.message, solved && " The picture is from before this change.");
      const actions = h("div", { class: "row" }, retry, solved?.source !== source && link(back));
      fill(slot, h("div", { class: "toast failure" }, text, actions));
      if (failure.code !== "infeasible") return;
      const offer = (cap: string) => {
        const run = () => app.edit(setCap(source.document, typedNumber(cap)));
        actions.prepend(link({ label: `Use the least feasible cap, ${cap}`, run }));
      };
      app.call("leastCap", [JSON.stringify(source.document)], signal).then(offer, () => {});
    },
  );
  return slot;
}

function buildMessage(app: App): HTMLElement {
  const slot = h("div", { role: "status" });
  const dismiss = () => app.store.set({ message: undefined });
  app.watch(
    (state) => [state.message],
    ({ message }) => {
      if (!message) return fill(slot);
      const { text, action } = message;
      const run = () => {
        dismiss();
        action?.run();
      };
      const close = button(icon("close"), dismiss, { class: "icon", "aria-label": "Dismiss" });
      fill(
        slot,
        h("div", { class: "toast" }, h("p", {}, text), action && link({ label: action.label, run }), close),
      );
    },
  );
  return slot;
}

export function buildNotices(app: App): HTMLElement {
  return h("div", { class: "toasts" }, buildProgress(app), buildFailure(app), buildMessage(app));
}

/** An integral solution leaves nothing to round. This says why, and offers a way on. */
export function buildIntegralNotice(app: App): HTMLElement {
  const [text, offer] = [h("span"), h("span")];
  const notice = h("p", { class: "integral" }, text, " ", offer);
  const renew = renewing();
  app.watch(
    (state) => [state.solved, state.solving, state.dragged, state.failure],
    ({ solved, solving, dragged, failure, solution }) => {
      const signal = renew();
      const summary = solved?.summary;
      notice.hidden = !summary || summary.fractional || summary.origin === "given" || failure !== undefined;
      fill(offer);
      if (notice.hidden || !solved) return;
      if (solution === "vertex" && !summary?.allIntegral) {
        setText(text, "This vertex is integral, so there is nothing to round.");
        return fill(offer, link({ label: "Try the spread", run: () => app.store.set({ solution: "auto" }) }));
      }
      const which = summary?.allIntegral ? "Every optimum of this LP is" : "Every optimum that was found is";
      setText(text, `${which} integral, so there is nothing to round.`);
      if (solving || dragged !== undefined) return;

      const fallback = link({ label: "Surprise me", run: () => void surprise(app) });
      fill(offer, fallback);
      const found = (edit: { document: string; description: string } | undefined) => {
        if (!edit) return;
        const run = () => {
          app.edit(JSON.parse(edit.document));
          app.store.set({ machine: undefined, solution: solution === "vertex" ? "auto" : solution });
        };
        fill(offer, link({ label: edit.description, run }));
      };
      app.call("nearestFractional", [JSON.stringify(solved.source.document)], signal).then(found, (error) => {
        if (toFailure(error).code === "solver") app.fail(toFailure(error));
      });
    },
  );
  return notice;
}
