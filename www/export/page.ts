/** The whole page in one file, with the state in its attributes: that survives a `data:` URL. */

import packed from "roundsmith:wasm";
import { h } from "../ui/dom.ts";
import { inlineScript } from "./inline.ts";
import type { Request } from "./request.ts";

export function html({ title, params }: Request): Blob {
  // An inert document, in which the element does not come alive.
  const page = document.implementation.createHTMLDocument(title);
  page.documentElement.lang = "en";
  page.head.prepend(
    h("meta", { charset: "utf-8" }),
    h("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    h("meta", { name: "color-scheme", content: "light dark" }),
    h("link", { rel: "icon", href: "data:," }),
    h("style", {}, "body { margin: 0; }"),
  );
  const view = page.body.appendChild(page.createElement("roundsmith-view"));
  for (const [name, value] of Object.entries({ page: "", ...params })) view.setAttribute(name, value);
  const [before, after] = page.documentElement.outerHTML.split(/(?=<\/body><\/html>$)/);
  const script = inlineScript(roundsmithScript.toString(), packed);
  return new Blob(["<!doctype html>\n", before ?? "", script, after ?? ""], { type: "text/html" });
}
