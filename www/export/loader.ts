/** The one script of an HTML file that is not packed. It unpacks the element's script, and runs it. */

import { fromBase64 } from "../engine/base64.ts";
import { FIRST_PICTURE_ID, removeFirstPicture } from "./first-picture-id.ts";

/**
 * Read directly, and not through a `Response`, the stream ends before Chromium's parser goes on. So the element is
 * defined for the scripts that follow.
 */
async function unpackText(packed: string): Promise<string> {
  const { readable, writable } = new DecompressionStream("gzip");
  const [reader, writer, decoder] = [readable.getReader(), writable.getWriter(), new TextDecoder()];
  // The reader reports any error, so the writer's copy of it is dropped.
  Promise.all([writer.write(fromBase64(packed)), writer.close()]).catch(() => {});
  let text = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read())
    text += decoder.decode(chunk.value, { stream: true });
  return text;
}

async function start(nonce: string): Promise<void> {
  const templates = [...document.querySelectorAll<HTMLTemplateElement>("template[data-packed]")];
  const { script: packed, ...resources } = Object.fromEntries(
    templates.map(({ dataset, content }) => [dataset.packed, content.textContent]),
  );
  // Unlike `eval`, a script element may run under a content security policy that allows inline scripts or our nonce.
  const script = Object.assign(document.createElement("script"), { nonce, resources });
  script.append(`(${await unpackText(packed)})(document.currentScript.resources)`);
  document.head.append(script);
  script.remove();
  if (!customElements.get("roundsmith-view"))
    throw new Error("the browser refused its script. The console says why.");
}

// A deck posts to its frame on `load`, which can come before the element listens. Such messages are replayed to it.
const early: MessageEvent[] = [];
const keep = (message: MessageEvent) => early.push(message);
addEventListener("message", keep);

// The first picture's own script takes its paragraph out. If that was refused, the picture may be the wrong one.
if (document.querySelector(`#${FIRST_PICTURE_ID} > p`)) removeFirstPicture();

start(document.currentScript?.nonce ?? "")
  .catch((error) => {
    removeFirstPicture();
    document.querySelector("roundsmith-view")?.append(`Roundsmith could not start: ${error.message}`);
  })
  .finally(() => {
    removeEventListener("message", keep);
    for (const { data, origin, source } of early)
      dispatchEvent(new MessageEvent("message", { data, origin, source }));
  });
