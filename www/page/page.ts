/** Puts the parts of the page together. The classes `slide` and `narrow` on the root rearrange them. */

import { computed, signal } from "@preact/signals-core";
import { trackColumnWidths } from "../editor/column-widths.ts";
import { buildEditor } from "../editor/editor.ts";
import { Exporter } from "../export/exporter.ts";
import { removeFirstPicture } from "../export/first-picture-id.ts";
import { acceptImports } from "../import/paste-and-drop.ts";
import { buildCap } from "../panels/cap.ts";
import { buildExampleNote, buildFamily } from "../panels/family.ts";
import { buildWorstRatio } from "../panels/lab.ts";
import { buildSweep } from "../panels/sweep.ts";
import { mountPractice } from "../practice/index.ts";
import { addHallTools } from "../present/hall.ts";
import { Presenter } from "../present/presenter.ts";
import { buildSpeakerPanel } from "../present/speaker-panel.ts";
import { speakerWindowName } from "../present/speaker-window.ts";
import { linkWindows } from "../present/window-link.ts";
import { openExport } from "../share/export.ts";
import { Saver } from "../share/saver.ts";
import { openShare } from "../share/share.ts";
import { buildStage } from "../stage/stage.ts";
import { buildWhereNext } from "../talk/next.ts";
import { TalkPanel } from "../talk/panel.ts";
import { lessonPage } from "../talk/steps.ts";
import { button, h, setAttributes } from "../ui/dom.ts";
import { guardDoubleClicks } from "../ui/double-click.ts";
import { cancelTyping } from "../ui/field.ts";
import type { Host } from "../ui/host.ts";
import { Appearance } from "../view/appearance.ts";
import { framed } from "../view/deck.ts";
import { showsEditor } from "../view/settings.ts";
import type { View } from "../view/view.ts";
import { paramsOf } from "../view/view-params.ts";
import { buildWorkbench } from "../workbench/workbench.ts";
import { buildCosts } from "./costs.ts";
import { buildDrawer, type Drawer } from "./drawer.ts";
import { releaseFocusAfterPointer } from "./focus.ts";
import { buildHeader } from "./header.ts";
import { buildIntegralNotice } from "./integral.ts";
import { KeyForwarder } from "./key-forwarder.ts";
import { listenToKeys } from "./keys.ts";
import { buildNotices } from "./notices.ts";
import { buildEditorKey, buildOverviewBar } from "./overview.ts";
import { pinToBottom } from "./scroll-hint.ts";
import { buildSolution } from "./solution.ts";
import { buildTransport } from "./transport.ts";

/** `wholePage`: the element is the only content of its document, so every key is meant for it. */
export function buildPage(host: Host, view: View, wholePage: boolean): void {
  const { root } = host;
  const { session, story, playhead, settings, editing, messages, subscription, progress, highlights } = view;
  const result = story.solved;
  const appearance = new Appearance(host, view);
  const { dark, slide, narrow, short } = appearance;
  const presenter = new Presenter(host, view, wholePage);
  const saver = new Saver(host, new Exporter(host, view));
  const drawer: Drawer = signal(undefined);
  const { guesses, practice } = view;
  const panel = new TalkPanel(host, view, { appearance, saver, wholePage });
  const context = {
    story,
    playhead,
    settings,
    editing,
    guesses,
    practice,
    messages,
    highlights,
    presenter,
    drawer,
    panel,
  };
  const stage = buildStage(host, view, appearance);

  const columnWidth = trackColumnWidths(host, editing, appearance);
  const [noticeLine, sideLine] = [h("div", { class: "notice-line" }), h("div", { class: "side-line" })];
  const header = h("header", { class: "top page-only" });
  const side = h("aside", { class: "side", "aria-label": "The instance and its costs" });
  const fillEditor = host.once(() =>
    side.append(
      button("Skip to the story", () => stage.element.focus(), { class: "button skip" }),
      buildFamily(host, editing),
      buildEditor(host, editing, {
        dark,
        slide,
        printing: view.visibility.printing,
        columnWidth,
        highlights,
        machineInFocus: story.machineInFocus,
      }),
      buildCap(host, editing),
      sideLine,
      buildWorstRatio(host, editing, result),
    ),
  );
  const fillPanels = host.once(() => {
    fillEditor();
    header.append(
      ...buildHeader(host, editing, {
        dark,
        theme: settings.theme,
        practising: view.ownSettings.practice,
        talkTitle: computed(() => story.talk.value?.title),
        showsPanel: panel.tab,
        onContents: () => panel.toggle(),
        showsOverview: story.showsOverview,
        onOverview() {
          view.ownSettings.practice.value = undefined;
          playhead.showOverview();
        },
        onPractice: () => (settings.practice.value ? practice.close() : practice.open()),
        onShare: () => openShare(host, saver, story, { params: paramsOf(view), wholePage }, dark.value),
        onExport: () => openExport(host, saver, story),
        onPresent: () => presenter.start(),
      }),
    );
    const costs = buildCosts(host, result, view.allCosts, subscription.failure, (id) =>
      playhead.openDetour(id),
    );
    side.append(
      buildEditorKey(host, view),
      buildSolution(host, editing, settings.solution, story),
      buildSweep(host, editing, settings.solution, appearance, (context, chart) =>
        stage.painter.usePage(result.value && lessonPage(result.value, 0), (own, page) =>
          own.paintSweep(page, context, chart),
        ),
      ),
      buildWorkbench(host, view, appearance, saver, () => !!panel.tab.value),
      ...pinToBottom(host, side, costs),
    );
  });
  // Before the first picture, build only the panels that affect the stage's size: the editor on a slide, and
  // none on a wide whole page.
  if (slide.value) fillEditor();
  else if (narrow.value || !wholePage) fillPanels();
  view.afterFirstFrame(fillPanels);

  const whereNext = buildWhereNext(host, view, stage.element);
  const [cancel, retry] = [() => session.value.solver.cancel(), () => session.value.retry()];
  const storyPanel = h(
    // A page that holds the element has a main landmark of its own.
    wholePage ? "main" : "section",
    { class: "story", "aria-label": "The story" },
    wholePage && h("h1", { class: "offscreen slide-only" }, "Roundsmith"),
    stage.element,
    buildDrawer(host, drawer, view, stage.painter),
    noticeLine,
    buildTransport(host, context, view.motion, whereNext.menu),
  );
  root.append(header, side, storyPanel);
  const toasts = buildNotices(
    host,
    { result, progress, failure: subscription.failure, cancel, retry },
    editing,
    messages,
    saver.element,
  );
  host.effect(() => (narrow.value && !slide.value ? root : storyPanel).append(toasts));
  if (narrow.value && !wholePage) appearance.measure();
  mountPractice(host, view, {
    side,
    storyPanel,
    stage: stage.element,
    canvas: stage.painter.canvas,
    appearance,
    saver,
    wholePage,
    stopPresenting: () => presenter.stop(),
  });

  const notes = [
    buildIntegralNotice(host, { result, subscription, editing, settings, messages }),
    buildExampleNote(host, editing.source, slide),
  ];
  host.effect(() => {
    const { kind, picture } = story.shownPage.value ?? {};
    root.classList.toggle(
      "bare",
      slide.value && (!showsEditor(settings) || (!!kind && kind !== "unsolved" && !picture)),
    );
    setAttributes(root, { "data-kind": kind });
  });
  noticeLine.append(...buildOverviewBar(host, view, stage.element), whereNext.row);
  addHallTools(host, view, presenter, stage);
  linkWindows(host, view, presenter, () => speakerWindowName(host, view));
  const addSpeakerPanel = host.once(() => {
    root.append(buildSpeakerPanel(host, view, appearance, presenter));
    appearance.measure();
  });
  host.watch([settings.mode], () => settings.mode.value === "speaker" && addSpeakerPanel());
  host.effect(() => {
    const hasLine = !slide.value && (story.showsOverview.value || !(narrow.value || short.value));
    (hasLine ? noticeLine : sideLine).append(...notes);
  });
  // The overview has a scale of costs of its own, but on a narrow page the editor slides over that.
  host.effect(() => {
    view.hidesCosts.value = story.showsOverview.value && !narrow.value;
  });
  if (wholePage) {
    // The still picture would hide a message or an exercise.
    const remove = host.once(removeFirstPicture);
    stage.painter.onPainted.push(remove);
    host.effect(
      () => (subscription.failure.value || messages.current.value || settings.practice.value) && remove(),
    );
  }
  // With a focusable root, a click anywhere in the element sends later key presses to it.
  root.tabIndex = -1;
  const keyForwarder = new KeyForwarder(host, view, presenter, wholePage);
  listenToKeys(host, context, { wholePage, deckScale: view.deckScale, keyForwarder, progress });
  host.effect(() => {
    const hasScreen = presenter.isOn.value || presenter.isFullScreen.value || (wholePage && !framed);
    root.classList.toggle("guest", !hasScreen && !keyForwarder.isOnSlide);
  });
  // Autoplay or the other window can move a talk on to another instance.
  host.watch([computed(() => session.value.history)], () => cancelTyping(root));
  guardDoubleClicks(root);
  releaseFocusAfterPointer(host, slide);
  acceptImports(host, view, appearance, wholePage);
}
