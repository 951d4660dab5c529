/** The toasts over the stage: the progress of a long solve, a failed solve, and messages. */

import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { Progress } from "../../pkg/roundsmith.js";
import { setCap } from "../editor/edits.ts";
import { parseTypedNumber } from "../editor/sizes.ts";
import type { Failure } from "../engine/failure.ts";
import { call } from "../engine/pool.ts";
import type { Lifetime } from "../lifetime.ts";
import type { SolvedLesson } from "../session/query.ts";
import { DEFAULT_EXAMPLE, exampleSource } from "../session/source.ts";
import { button, fill, h, setText } from "../ui/dom.ts";
import type { Host } from "../ui/host.ts";
import { icon } from "../ui/icons.ts";
import type { Editing } from "../view/editing.ts";
import type { Messages } from "../view/messages.ts";

interface SolveStatus {
  readonly result: ReadonlySignal<SolvedLesson | undefined>;
  readonly progress: ReadonlySignal<Progress | undefined>;
  readonly failure: ReadonlySignal<Failure | undefined>;
  cancel(): void;
  retry(): void;
}

const link = (label: string, run: () => void) => button(label, run, { class: "link" });

function buildProgress(life: Lifetime, status: SolveStatus): HTMLElement {
  const phase = h("span");
  const bar = h("progress", { max: 1, "aria-label": "Solving" });
  const toast = h("div", { class: "toast" }, phase, bar, link("Cancel", status.cancel));
  life.effect(() => {
    const progress = status.progress.value;
    toast.hidden = !progress;
    setText(phase, progress?.phase ?? "");
    if (progress?.fraction) bar.value = progress.fraction;
    else bar.removeAttribute("value");
  });
  return toast;
}

function buildFailure(host: Host, status: SolveStatus, editing: Editing): HTMLElement {
  const slot = h("div", { role: "alert" });
  const busy = computed(() => status.progress.value !== undefined);
  const nextSignal = host.latestOnly();
  host.watch([status.failure, busy], () => {
    const [signal, failure] = [nextSignal(), status.failure.value];
    const [solved, source] = [status.result.value, editing.source.value];
    host.root.classList.toggle("stale", failure !== undefined);
    if (!failure || busy.value) return fill(slot);
    const back = solved
      ? link("Go back", () => editing.open(solved.source, { keepStep: true }))
      : link("Open the default instance", () => editing.open(exampleSource(DEFAULT_EXAMPLE)));
    const retry = /^(solver|cancelled)$/.test(failure.code) && link("Try again", status.retry);
    const text = h("p", {}, failure.message, solved && " The picture is from before this change.");
    const actions = h("div", { class: "row" }, retry, solved?.source !== source && back);
    fill(slot, h("div", { class: "toast failure" }, text, actions));
    if (failure.code !== "infeasible") return;
    const offer = (cap: string) => {
      const run = () => editing.edit(setCap(source.document, parseTypedNumber(cap)));
      actions.prepend(link(`Use the least feasible cap, ${cap}`, run));
    };
    call("leastCap", [JSON.stringify(source.document)], { signal }).then(offer, () => {});
  });
  return slot;
}

function buildMessage(life: Lifetime, messages: Messages): HTMLElement {
  const slot = h("div", { role: "status" });
  life.effect(() => {
    const text = messages.current.value?.text;
    if (text === undefined) return fill(slot);
    const close = button(icon("close"), () => messages.dismiss(), { class: "icon", "aria-label": "Dismiss" });
    fill(slot, h("div", { class: "toast" }, h("p", {}, text), close));
  });
  return slot;
}

export function buildNotices(
  host: Host,
  status: SolveStatus,
  editing: Editing,
  messages: Messages,
): HTMLElement {
  const toasts = [
    buildProgress(host, status),
    buildFailure(host, status, editing),
    buildMessage(host, messages),
  ];
  return h("div", { class: "toasts" }, ...toasts);
}
