/**
 * A file's first picture, as markup that needs no script. It lies where the stage will be, and the element removes it
 * once it has painted. The build makes it with this code, and so does the page when it saves a file.
 */

import {
  fontSubset,
  type OverviewSize,
  overviewSizes,
  textWidth,
  themeColors,
  type View as Viewport,
} from "../../pkg/roundsmith.js";
import type { PageLoader } from "../engine/page-loader.ts";
import { hasMachineButtons } from "../stage/machine-buttons.ts";
import { OVERVIEW } from "../talk/step-names.ts";
import type { PlayedPage } from "../talk/steps.ts";
import { FIRST_PICTURE_ID } from "./first-picture-id.ts";
import { escapeHtml } from "./html.ts";

export interface FirstPicture {
  readonly pages: PageLoader;
  readonly page: PlayedPage;
  readonly layout: "page" | "slide" | "slide without editor";
  /** Without one, it follows the system. */
  readonly theme: "light" | "dark" | undefined;
  readonly point?: Viewport["point"];
  /** In a frame the file opens on another picture, so this one must not show there. */
  readonly onlyUnframed?: boolean;
}

const HOW_TO_OPEN = "This is a still picture. To drag the jobs, download this file and open it in a browser.";

/** The subset has a name of its own, so that the running page never takes it for the whole font. */
const FAMILY = "Roundsmith Still";

/** `text` is escaped, so the characters that escapes stand for are added. */
function fontFaces(text: string): string {
  const face = (bold: boolean) => {
    const file = btoa(String.fromCharCode(...fontSubset(bold, `${text}<>`)));
    return `@font-face{font-family:"${FAMILY}";font-weight:${bold ? 600 : 400};src:url(data:font/ttf;base64,${file})}`;
  };
  return face(false) + face(true);
}

const size = (width: number, height: number, leastAspect = 0, leastWidth = 0): OverviewSize => ({
  width,
  height,
  leastWidth,
  leastAspect,
});

/** The stages that a picture is drawn for. The window gets the first that it suits, scaled to fit. */
function sizesOf(layout: FirstPicture["layout"], isOverview: boolean): OverviewSize[] {
  // A slide's stage in frames of 16:9 and 4:3. In the second, the editor lies under the stage.
  if (layout === "slide") return [size(1024, 627.5, 1.55), size(1029, 720)];
  if (layout === "slide without editor") return [size(1280, 720, 1.55), size(1024, 768)];
  return isOverview ? overviewSizes() : [size(1030, 630, 0, 560), size(390, 520)];
}

/**
 * Places the stage (div), the editor's panel (aside) and the line on how to open the file (p). These rules repeat the
 * sizes in styles/, and first-picture.spec.js fails if they differ. `&` stands for the picture's root element.
 */
function boxRules(layout: FirstPicture["layout"], isOverview: boolean): string {
  if (layout === "slide without editor")
    return "& div{inset:0}& aside{display:none}& p{inset:auto 0 0;padding:0;font-size:11px;line-height:1.1;text-align:center}";
  if (layout === "slide")
    return `&{--unit:max(.85px,min(100vw/933,100vh/525))}
& div{inset:0 0 0 calc(183*var(--unit))}& aside,& p{box-sizing:border-box;inset:0 auto 0 0;width:calc(183*var(--unit))}
@media (aspect-ratio<1.45){& div{inset:0 0 calc(128*var(--unit))}& aside,& p{inset:auto 0 0;width:auto;height:calc(128*var(--unit))}}`;
  const [under, narrowHeight] = isOverview
    ? [56, "min(100svh - 142px,137vw,640px)"]
    : [100, "min(100svh - 170px,520px)"];
  return `& div{inset:56px 0 ${under}px 331px}& aside{inset:56px auto 0 0;width:331px}
@media (width<820px){& div{inset:86px 0 auto;height:${narrowHeight}}& aside{display:none}}`;
}

/** About the width that the controls beside a step's title will take, in layout units. A long title shrinks for them. */
function toolsWidth({ page: info }: FirstPicture): number {
  if (info.kind !== "page" || !info.picture) return 0;
  const [{ page, solved }, em] = [info.picture, 13.2];
  const { steps, detours, summary } = solved;
  const buttons = (...labels: string[]) =>
    labels.reduce((sum, label) => sum + Math.max(2.7 * em, (textWidth(label, true) + 1) * em) + 4, 5);
  const hasWhy = page >= steps.length || detours.some(({ host, offered }) => offered && host === page);
  const picker = hasMachineButtons(summary.machines) ? buttons(...summary.machines) : 5 * em;
  const widths = [
    hasWhy ? buttons("Why?") : 0,
    info.action === "draw" ? buttons("Draw again", "Take the best") : 0,
    info.perMachine ? picker : 0,
  ];
  const sum = widths.reduce((a, b) => a + b);
  return sum && sum + 8;
}

/**
 * Our painter's path data, a third shorter: relative, and to a tenth of a pixel. Waves and formulas are most of a picture
 * in the proof, and a slide has little room.
 */
function shortPath(data: string): string {
  let [pen, start] = [
    [0, 0],
    [0, 0],
  ];
  return data.replace(/([MLCZ])([^MLCZ]*)/g, (_, command: string, text: string) => {
    const tenths = text.match(/[-\d.]+/g)?.map((number) => Math.round(10 * Number(number))) ?? [];
    const offsets = tenths.map((value, at) => (value - (pen[at % 2] ?? 0)) / 10);
    pen = command === "Z" ? start : tenths.slice(-2);
    if (command === "M") start = pen;
    return command.toLowerCase() + offsets.join(" ").replaceAll(" -", "-");
  });
}

export function firstPicture(picture: FirstPicture): string {
  const { pages, page, layout, theme, point } = picture;
  const [isOverview, slide] = [page.id === OVERVIEW, layout !== "page"];
  const sizes = sizesOf(layout, isOverview);
  const themes = theme ? [theme] : (["light", "dark"] as const);

  const drawing = (shade: string, { width, height }: OverviewSize, index: number) => {
    const reserve =
      width < height ? 0 : toolsWidth(picture) * (slide ? Math.min(width / 750, height / 525) : 1);
    // Where styles are stripped, only the first drawing shows.
    const hidden = shade === themes[0] && index === 0 ? "" : ' display="none"';
    return pages.stage
      .svg(pages.request(page), { width, height, slide, dark: shade === "dark", reserve, point }, false)
      .replace(/<style>.*<\/style>/s, "")
      .replace(/(<path [^>]*?\bd=")([^"]*)/g, (_, tag, data) => tag + shortPath(data))
      .replace("<svg ", `<svg class="${shade}-${index}"${hidden} `)
      .replace(/font-family="[^"]*"/, `font-family="'${FAMILY}', sans-serif"`)
      .replace(/(<clipPath id="|<path clip-path="url\(#)/g, `$1${shade}-${index}`);
  };
  const drawings = themes
    .flatMap((shade) => sizes.map((size, index) => drawing(shade, size, index)))
    .join("");

  const themeRules = (shade: "light" | "dark") => {
    const [background, panel, text] = themeColors(shade === "dark");
    const bySize = sizes.map(
      ({ leastWidth, leastAspect }, index) =>
        `@container (width>=${leastWidth}px) and (aspect-ratio>=${leastAspect}){& svg[class]{display:none}& svg.${shade}-${index}{display:block}}`,
    );
    return `&{background:${background};color:${text}}& aside{background:${panel}}\n${bySize.reverse().join("\n")}`;
  };
  const rules = `&{position:fixed;z-index:1;inset:0;pointer-events:none}
&>*{position:absolute}& div{container-type:size}& svg{width:100%;height:100%}
& p{z-index:1;margin:0;padding:18px 24px;font:14px/1.4 "${FAMILY}",sans-serif}
${boxRules(layout, isOverview)}
${themeRules(theme ?? "light")}
${theme ? "" : `@media (prefers-color-scheme:dark){${themeRules("dark")}}`}`;

  // The script hides the line on how to open the file. It runs before the picture is parsed, so that a link to another
  // picture never shows this one.
  const asksForAnother = `location.hash.length>1${picture.onlyUnframed ? "||parent!==window" : ""}`;
  const markup = `<section id="${FIRST_PICTURE_ID}">
<p>${HOW_TO_OPEN}</p>
<script data-first-picture>{const s=document.currentScript.parentNode;s.firstElementChild.remove();s.hidden=${asksForAnother}}</script>
<style>${fontFaces(HOW_TO_OPEN + drawings.replace(/<[^>]*>/g, ""))}
${rules.replaceAll("&", `#${FIRST_PICTURE_ID}`)}</style>
<aside></aside>
<div role="img" aria-label="${escapeHtml(`${page.title}. ${page.caption}`)}">
${drawings}</div>
</section>
`;
  return markup.replace(/[^\0-\x7f]/gu, (sign) => `&#${sign.codePointAt(0)};`);
}
