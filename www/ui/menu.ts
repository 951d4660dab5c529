import { button, type Child, h, type UserAction } from "./dom.ts";
import { placeMenu } from "./popup.ts";

export interface MenuItem extends UserAction {
  /** A second line. */
  readonly note?: string;
  readonly current?: boolean;
  /** The heading that it stands under, with the items next to it that have the same one. */
  readonly group?: string;
}

/** A button that opens a menu. `items` is called each time it opens. */
export function menuButton(
  root: HTMLElement,
  label: Child[],
  items: () => readonly MenuItem[],
  attributes: Record<string, string> = {},
): HTMLButtonElement {
  let close: (() => void) | undefined;
  const toggle = () => {
    if (close) return close();
    close = openMenu(root, opener, items(), () => {
      close = undefined;
    });
  };
  const opener = button(undefined, toggle, {
    "aria-haspopup": "menu",
    "aria-expanded": "false",
    ...attributes,
  });
  opener.append(...label.filter((child) => child !== undefined && child !== false));
  return opener;
}

function openMenu(
  root: HTMLElement,
  opener: HTMLElement,
  items: readonly MenuItem[],
  closed: () => void,
): () => void {
  const open = new AbortController();
  const close = () => {
    if (open.signal.aborted) return;
    open.abort();
    if (menu.matches(":focus-within")) opener.focus({ preventScroll: true });
    menu.remove();
    opener.setAttribute("aria-expanded", "false");
    closed();
  };
  const entries = items.map(({ label, note, current, run }) => {
    const choose = () => {
      close();
      run();
    };
    const entry = button(h("span", {}, label), choose, {
      class: "entry",
      role: "menuitem",
      "aria-current": current,
    });
    if (current) entry.setAttribute("aria-current", "true");
    if (note) entry.append(h("span", { class: "muted" }, note));
    return entry;
  });
  const name = opener.getAttribute("aria-label") ?? opener.textContent ?? "";
  const menu = h("div", { class: "menu", role: "menu", "aria-label": name });
  let holder: HTMLElement = menu;
  for (const [index, { group }] of items.entries()) {
    if (group !== items[index - 1]?.group) {
      const heading = h("p", { class: "muted", "aria-hidden": "true" }, group);
      holder = group ? menu.appendChild(h("div", { role: "group", "aria-label": group }, heading)) : menu;
    }
    holder.append(entries[index] ?? "");
  }

  menu.addEventListener("keydown", (event) => {
    const at = entries.indexOf(event.target as HTMLButtonElement);
    const moves: Record<string, number> = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 };
    const to = moves[event.key];
    event.stopPropagation();
    if (to !== undefined) entries.at(to % entries.length)?.focus();
    else if (event.key === "Escape" || event.key === "Tab") close();
    else return;
    event.preventDefault();
  });
  const outside = (event: Event) =>
    event.composedPath().some((node) => node === menu || node === opener) || close();
  document.addEventListener("pointerdown", outside, { signal: open.signal, capture: true });

  (opener.closest("header, aside, main, .panel") ?? root).append(menu);
  placeMenu(opener, menu);
  opener.setAttribute("aria-expanded", "true");
  entries[
    Math.max(
      0,
      items.findIndex((item) => item.current),
    )
  ]?.focus({ preventScroll: true });
  return close;
}
