import type { ReadonlySignal } from "@preact/signals-core";
import { openNewInstance } from "../editor/forms.ts";
import { allExamples, exampleOf, exampleSource, isExample, TOUR_EXAMPLE } from "../session/source.ts";
import { button, h, setAttributes, setText } from "../ui/dom.ts";
import { ignoreSecondClick } from "../ui/double-click.ts";
import type { Host } from "../ui/host.ts";
import { icon, iconButton } from "../ui/icons.ts";
import { menuButton } from "../ui/menu.ts";
import type { Editing } from "../view/editing.ts";
import type { Settings } from "../view/settings.ts";
import { openHelp } from "./help.ts";

interface HeaderDeps {
  readonly dark: ReadonlySignal<boolean>;
  readonly theme: Settings["theme"];
  readonly practising: ReadonlySignal<unknown>;
  readonly showsOverview: ReadonlySignal<boolean>;
  /** The title of the talk that is playing, which takes the tagline's place. */
  readonly talkTitle: ReadonlySignal<string | undefined>;
  readonly showsPanel: ReadonlySignal<unknown>;
  onContents(): void;
  onOverview(): void;
  onPractice(): void;
  onShare(): void;
  onExport(): void;
  onPresent(): void;
}

/** The contents of the page's header bar. */
export function buildHeader(
  host: Host,
  editing: Editing,
  {
    dark,
    theme,
    practising,
    showsOverview,
    talkTitle,
    showsPanel,
    onContents,
    onOverview,
    onPractice,
    onShare,
    onExport,
    onPresent,
  }: HeaderDeps,
): HTMLElement[] {
  const tourFirst = allExamples().toSorted(
    (a, b) => Number(b.id === TOUR_EXAMPLE) - Number(a.id === TOUR_EXAMPLE),
  );
  const questions = [...new Set(tourFirst.map(({ question }) => question))];
  const examples = tourFirst.toSorted(
    (a, b) => questions.indexOf(a.question) - questions.indexOf(b.question),
  );
  const shown = h("span", { class: "clipped" });
  const items = () => [
    { label: "New instance…", run: () => openNewInstance(host, editing) },
    ...examples.map(({ id, title, watch, question }) => ({
      group: question,
      label: title,
      note: watch,
      current: id === editing.source.value.example && isExample(editing.source.value),
      run: () => editing.open(exampleSource(id)),
    })),
  ];
  const menu = menuButton(host.root, [shown, icon("down")], items, { class: "button examples" });
  const toggleTheme = () => {
    theme.value = dark.value ? "light" : "dark";
  };
  const themeButton = button(icon("theme"), toggleTheme, { class: "icon" });
  const practice = ignoreSecondClick(button("", onPractice, { class: "button practice to-practice" }));
  const contents = button(icon("contents"), onContents, {
    class: "button to-contents",
    "aria-label": "Contents",
  });
  contents.append(h("span", {}, "Contents"));
  host.effect(() => setAttributes(contents, { "aria-pressed": String(!!showsPanel.value) }));

  const tagline = h("span");
  host.effect(() =>
    setText(
      tagline,
      talkTitle.value ? `Talk: ${talkTitle.value}` : "Scheduling jobs by rounding a linear program",
    ),
  );
  const overview = button("Overview", onOverview, { class: "button practice" });
  host.effect(() =>
    setAttributes(overview, { "aria-pressed": String(showsOverview.value && !practising.value) }),
  );
  host.effect(() => setText(practice, practising.value ? "Story" : "Practice"));
  host.effect(() => {
    const source = editing.source.value;
    const example = exampleOf(source);
    setText(
      shown,
      !example ? "Examples" : isExample(source) ? `Example: ${example.title}` : "Example: edited",
    );
    const label = dark.value ? "Light theme" : "Dark theme";
    setAttributes(themeButton, { "aria-label": label, title: label });
  });
  return [
    h("span", { class: "mark", "aria-hidden": "true" }, h("i"), h("i"), h("i")),
    h("h1", {}, "Roundsmith"),
    h("p", { class: "tagline clipped" }, tagline),
    themeButton,
    iconButton("help", "Help and keys", () => openHelp(host)),
    overview,
    practice,
    h(
      "div",
      { class: "commands" },
      contents,
      menu,
      button("Share", onShare),
      button("Export", onExport),
      button("Present", onPresent),
    ),
  ];
}
