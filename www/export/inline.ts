/**
 * The element's script within a page, for the build and the HTML export. `code` is a function that takes the
 * packed wasm, which stands in a template because a script that held it would take longer to read.
 */
export function inlineScript(code: string, packed: string): string {
  const held = "document.currentScript.previousElementSibling.content.textContent";
  return `<template>${packed}</template><script>(${code})(${held});</script>`;
}
