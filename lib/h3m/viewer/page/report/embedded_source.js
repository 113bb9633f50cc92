// Starts the viewer on the data in this page. A host with other data replaces this file alone.
"use strict";

/**
 * @param {string} name
 * @returns {Promise<any>}
 */
async function readBlock(name) {
  const block = document.getElementById(`data-${name}`);
  if (!(block instanceof HTMLScriptElement)) throw new Error("the end of the file is missing");
  if (block.type === "application/json") return JSON.parse(block.text);
  if (typeof DecompressionStream === "undefined")
    throw new Error("it needs Chrome or Edge 85, Firefox 113 or Safari 16.4");
  const text = atob(block.text);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const stream = /** @type {ReadableStream<Uint8Array>} */ (new Response(bytes).body);
  return new Response(stream.pipeThrough(new DecompressionStream("deflate"))).json();
}

async function showEmbeddedReport() {
  /** @type {Promise<Record<string, string>> | undefined} */
  let sprites;
  setUpTheme();
  const viewer = new Viewer({
    report: await readBlock("report"),
    items: (entry) => readBlock(`items-${entry}`),
    map: (entry, side) => readBlock(`map-${entry}-${side}`),
    sprites: () => (sprites ??= readBlock("sprites")),
  });
  await viewer.followLink();
}

addEventListener("DOMContentLoaded", () => showEmbeddedReport().catch(showFailure));
