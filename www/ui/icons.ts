import { button, setAttributes } from "./dom.ts";

const PATHS = {
  previous: "M12 5l-5 5 5 5",
  next: "M8 5l5 5-5 5",
  down: "M6 8.5l4 4 4-4",
  play: "M7 4.8v10.4l8.5-5.2z",
  pause: "M6 5h2v10H6zM12 5h2v10h-2z",
  close: "M5.5 5.5l9 9M14.5 5.5l-9 9",
  undo: "M7.5 4.5L4 8l3.5 3.5M4 8h8a3.75 3.75 0 010 7.5H9",
  redo: "M12.5 4.5L16 8l-3.5 3.5M16 8H8a3.75 3.75 0 000 7.5h3",
  expand: "M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4",
  more: "M4.5 10h.1M10 10h.1M15.5 10h.1",
  overview: "M3.5 9.5L10 4l6.5 5.5M5.5 8v8h9V8",
  bars: "M5 16V5M10 16V9M15 16v-4",
  code: "M4 5h8M7 10h9M7 15h6",
  table: "M3.5 4.5h13v11h-13zM3.5 8.5h13M8.5 4.5v11",
  help: "M7.3 7.5a2.7 2.7 0 114 2.4c-.8.5-1.3 1-1.3 2M10 15v.1",
  contents: "M4 5.5h.1M7.5 5.5H16M4 10h.1M7.5 10H16M4 14.5h.1M7.5 14.5H16",
  add: "M10 4.5v11M4.5 10h11",
  addPage: "M3.5 4.5h13v11h-13zM10 7.5v5M7.5 10h5",
  tick: "M4.5 10.5l3.5 3.5 7.5-8",
  grip: "M8 6h.1M12 6h.1M8 10h.1M12 10h.1M8 14h.1M12 14h.1",
  pen: "M4 16l1-4 8.5-8.5 3 3L8 15zM11.5 5.5l3 3",
  blank: "M3.5 4.5h13v11h-13zM3.5 15.5l13-11",
  speaker: "M3 4h10v7H3zM7 14v2h10V9h-1.5",
  theme: "M16 11.8A6.5 6.5 0 018.2 4a6.5 6.5 0 107.8 7.8z",
} as const;

export type IconName = keyof typeof PATHS;

export function svgElement(tag: "svg" | "path", attributes: Readonly<Record<string, string>>): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  setAttributes(element, attributes);
  return element;
}

export function icon(name: IconName): SVGElement {
  const svg = svgElement("svg", { viewBox: "0 0 20 20", "aria-hidden": "true" });
  svg.append(svgElement("path", { d: PATHS[name] }));
  return svg;
}

/** A button that shows only an icon. `label` is its accessible name and its tooltip. */
export const iconButton = (name: IconName, label: string, run: () => void, classes = "icon") =>
  button(icon(name), run, { class: classes, "aria-label": label, title: label });

/** The button that removes a toast. */
export const dismissButton = (dismiss: () => void): HTMLButtonElement =>
  button(icon("close"), dismiss, { class: "icon", "aria-label": "Dismiss" });
