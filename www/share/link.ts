/** A link in a field, with a button to copy it. */

import { button, h, setText } from "../ui/dom.ts";
import { ownAddress, publicAddress } from "../view/address.ts";

const COPIED_MS = 2000;

export function copyButton(field: HTMLInputElement | HTMLTextAreaElement, what: string): HTMLElement {
  const copy = async () => {
    field.select();
    // A frame may be denied the clipboard; the selection is then there to copy by hand.
    const done = await navigator.clipboard?.writeText(field.value).then(
      () => true,
      () => false,
    );
    setText(element, done ? "Copied" : "Press Ctrl C");
    setTimeout(() => setText(element, `Copy ${what}`), COPIED_MS);
  };
  const element = button(`Copy ${what}`, () => void copy(), { "aria-live": "polite" });
  return element;
}

export interface Link {
  readonly params: Record<string, string>;
  /** The view is the whole page, so the page's address is its own. */
  readonly wholePage: boolean;
}

/** `undefined` if the view has no address of its own. */
export function addressOf({ params, wholePage }: Link): string | undefined {
  const address = ownAddress(wholePage);
  return address && `${address}#${new URLSearchParams(params)}`;
}

/** `contents` tells the user what the link holds. */
export function buildLink(link: Link, heading: string, contents: string): HTMLElement {
  const address = addressOf(link);
  const field = h("input", {
    readonly: true,
    "aria-label": "Link",
    value: address ?? `roundsmith.html#${new URLSearchParams(link.params)}`,
  });
  field.addEventListener("focus", () => field.select());
  const note = !address
    ? "This view has no address of its own. The link works beside a copy of roundsmith.html."
    : !publicAddress(link.wholePage)
      ? "This address works only on this computer. To pass it on, export the HTML file, or put the page on a web server."
      : contents;
  return h(
    "div",
    { class: "stack" },
    h("h3", {}, heading),
    h("div", { class: "row copyable" }, field, copyButton(field, "link")),
    h("p", { class: "muted" }, note),
  );
}
