/** Building DOM without markup, so that users' text can only ever be text. */

export type Child = Node | string | undefined | false;

/** Something that the user can choose to do. */
export interface UserAction {
  readonly label: string;
  run(): void;
}

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** `true` sets an empty attribute; `false` and `undefined` remove it. */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    const text = value === undefined || value === false ? null : value === true ? "" : String(value);
    if (text === null) element.removeAttribute(name);
    else if (element.getAttribute(name) !== text) element.setAttribute(name, text);
  }
}

/** Creates an element with attributes and children. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  fill(element, ...children);
  return element;
}

/** Replaces an element's children. `undefined` and `false` are skipped. */
export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child) => child !== undefined && child !== false));
}

/** Classes: `button` (the default), `button primary`, `link`, `icon`. */
export function button(label: Child, onClick: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const element = h("button", { type: "button", class: "button", ...attributes }, label);
  element.addEventListener("click", () => onClick());
  return element;
}

/** Skips the write if the text is unchanged, which avoids a layout. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Inline styles go through the CSSOM, which a content security policy allows where `style=` is not. */
export function setStyles(element: HTMLElement, styles: Readonly<Record<string, string | number>>): void {
  for (const [name, value] of Object.entries(styles)) element.style.setProperty(name, String(value));
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}
