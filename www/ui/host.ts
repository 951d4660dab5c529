import { signal } from "@preact/signals-core";
import { Lifetime } from "../lifetime.ts";

const sheets = new Map<string, CSSStyleSheet>();

/**
 * The shadow DOM that holds a view's parts, and their lifetime, which ends when the element leaves the page.
 */
export class Host extends Lifetime {
  /** The foot of the topmost open dialog. Messages show there, since a dialog covers everything else. */
  readonly dialogFoot = signal<HTMLElement | undefined>(undefined);

  /** `root` holds every part and dialog. Its CSS custom properties are listed in `styles/tokens.css`. */
  constructor(
    private readonly shadow: ShadowRoot,
    readonly root: HTMLElement,
  ) {
    super();
    shadow.replaceChildren(root);
  }

  get element(): Element {
    return this.shadow.host;
  }

  /** The element is the only content of its document. */
  get isWholePage(): boolean {
    return this.element.hasAttribute("page");
  }

  /** Constructed sheets are shared between elements, and need no `style-src` in a content security policy. */
  addStyles(css: string): void {
    let sheet = sheets.get(css);
    if (!sheet) {
      sheet = new CSSStyleSheet();
      // The query always holds, but Dark Reader takes it for print and leaves the rules alone. Its own colours would hide
      // the bars, and it cannot recolour the canvas. It sets `color-scheme`, so our dark theme takes over.
      sheet.replaceSync(`@media print, not print {${css}}`);
      sheets.set(css, sheet);
    }
    const { shadow } = this;
    if (!shadow.adoptedStyleSheets.includes(sheet))
      shadow.adoptedStyleSheets = [...shadow.adoptedStyleSheets, sheet];
  }
}
