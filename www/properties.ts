/** The properties that reflect the element's attributes, as those of a built-in element do. */

import { setAttributes } from "./ui/dom.ts";
import { PARAM_NAMES, type ParamName, readSettings } from "./view/params.ts";
import { DEFAULTS } from "./view/settings.ts";

type AttributeName = ParamName | "session" | "page";

/** `step` and `talk` are left out, because their properties give what is on show now. */
export const REFLECTED: readonly AttributeName[] = [
  ...PARAM_NAMES.filter((name) => name !== "step" && name !== "talk"),
  "session",
  "page",
];

function read(name: AttributeName, text: string | undefined): unknown {
  switch (name) {
    case "page":
      return text !== undefined;
    case "embed": {
      const { mode } = readSettings({ embed: text }).values;
      return mode === "page" ? false : mode === "embed" || mode;
    }
    case "editor":
      return readSettings({ editor: text }).values.editor ?? true;
    case "best":
    case "why":
    case "quiz":
    case "autoplay":
    case "loop":
    case "speed":
      return readSettings({ [name]: text }).values[name] ?? DEFAULTS[name];
    case "size":
    case "seed":
      return text === undefined ? undefined : Number(text);
    default:
      return text ?? "";
  }
}

/** `undefined` removes the attribute. A string is the attribute's own text, which is what a template has always passed. */
function write(name: AttributeName, value: unknown): string | undefined {
  // Only the editor is on by default, so only it needs a value to be off.
  if (value === false && name === "editor") return "0";
  if (value === undefined || value === null || value === false) return undefined;
  if (value === "" && read(name, undefined) === "") return undefined;
  return value === true ? "" : String(value);
}

export function reflectAttributes(prototype: HTMLElement): void {
  for (const name of REFLECTED) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      enumerable: true,
      get(this: HTMLElement) {
        return read(name, this.getAttribute(name) ?? undefined);
      },
      set(this: HTMLElement, value: unknown) {
        setAttributes(this, { [name]: write(name, value) });
      },
    });
  }
}
