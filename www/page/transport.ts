/** Previous, play and next, the scrubber, and the buttons beside it. */

import type { App } from "../app.ts";
import { button, fill, h, setAttributes, setText } from "../ui/dom.ts";
import { type IconName, icon } from "../ui/icons.ts";
import { toggleDrawer } from "./drawer.ts";
import { stopPresenting, toggleFullScreen } from "./present.ts";
import { buildScrubber } from "./scrubber.ts";

const SPEEDS = [0.5, 1, 1.5, 2, 4];
/** How long a slide's buttons stay after the pointer stops. */
const AWAKE_MS = 2500;

export function buildTransport(app: App): HTMLElement {
  const { store, player, root } = app;
  const tool = (name: IconName, label: string, run: () => void, classes = "icon") =>
    button(icon(name), run, { class: classes, "aria-label": label, title: label });
  const previous = tool("previous", "Previous step", () => app.turn(-1), "round");
  const next = tool("next", "Next step", () => app.turn(1), "round");
  const play = tool("play", "Play", () => player.toggle(), "round primary");
  const faster = () => store.set({ speed: SPEEDS.find((speed) => speed > app.state.speed) ?? SPEEDS[0] });
  const speed = button("", faster, { class: "icon speed page-only", title: "Speed" });
  const reasons = button(h("i"), () => player.weave(!app.state.why), {
    class: "switch page-only",
    role: "switch",
    title: "Weave every “Why?” into the story",
  });
  reasons.append("Reasons");
  const algorithm = tool("code", "Algorithm 1", () => toggleDrawer(app, "algorithm"), "icon page-only");
  const numbers = tool(
    "table",
    "The picture’s numbers",
    () => toggleDrawer(app, "numbers"),
    "icon page-only",
  );
  const editor = tool("bars", "Editor", () => store.set({ editor: !app.state.editor }), "icon slide-only");
  const expand = tool("expand", "Full screen", () => toggleFullScreen(app), "icon slide-only");
  const leave = tool("close", "Stop presenting", () => stopPresenting(app));

  app.watch(
    (state) => [state.playing],
    ({ playing }) => {
      fill(play, icon(playing ? "pause" : "play"));
      setAttributes(play, { "aria-label": playing ? "Pause" : "Play", title: playing ? "Pause" : "Play" });
    },
  );
  app.watch(
    (state) => [state.step, state.first, state.last, state.detour],
    ({ step, first, last, detour }) => {
      setAttributes(previous, { "aria-disabled": !detour && step <= first && "true" });
      setAttributes(next, { "aria-disabled": !detour && step >= last && "true" });
    },
  );
  app.watch(
    (state) => [state.speed, state.why, state.drawer, state.editor, state.mode],
    (state) => {
      setAttributes(reasons, { "aria-checked": String(state.why) });
      setText(speed, `${state.speed}×`);
      setAttributes(speed, { "aria-label": `Speed: ${state.speed}×` });
      setAttributes(algorithm, { "aria-pressed": String(state.drawer === "algorithm") });
      setAttributes(numbers, { "aria-pressed": String(state.drawer === "numbers") });
      setAttributes(editor, { "aria-pressed": String(state.editor) });
      leave.hidden = state.mode !== "present";
      expand.hidden = state.mode === "present";
    },
  );

  let sleep = 0;
  const wake = () => {
    if (app.state.mode === "page") return;
    root.classList.add("awake");
    clearTimeout(sleep);
    sleep = window.setTimeout(() => root.classList.remove("awake"), AWAKE_MS);
  };
  root.addEventListener("pointermove", wake);
  root.addEventListener("pointerdown", wake);

  const steps = h("div", { class: "steps" }, previous, play, next);
  const extras = h("div", { class: "extras" }, reasons, speed, algorithm, numbers, editor, expand, leave);
  return h("div", { class: "transport" }, h("div", { class: "buttons" }, steps, extras), buildScrubber(app));
}
