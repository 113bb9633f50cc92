// Reads the data of a report in the form of DataBlock.
"use strict";

/** @param {string} base64 */
function fromBase64(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** @param {string} base64 Of a zlib stream. */
function inflate(base64) {
  if (typeof DecompressionStream === "undefined")
    throw new Error("it needs Chrome or Edge 85, Firefox 113 or Safari 16.4");
  const stream = /** @type {ReadableStream<Uint8Array>} */ (new Response(fromBase64(base64)).body);
  return new Response(stream.pipeThrough(new DecompressionStream("deflate")));
}

/**
 * @param {string} text JSON of an object or an array, or its zlib stream in base64.
 * @returns {Promise<any>}
 */
async function decodeBlock(text) {
  return text[0] === "{" || text[0] === "[" ? JSON.parse(text) : inflate(text).json();
}

/**
 * The text of a block that this page holds.
 * @param {string} name
 */
function embeddedText(name) {
  const block = document.getElementById(`data-${name}`);
  if (!(block instanceof HTMLScriptElement)) throw new Error("the end of the file is missing");
  return block.text;
}

/** @param {string} name */
async function readBlock(name) {
  return decodeBlock(embeddedText(name));
}

/**
 * @param {(name: string) => Promise<any>} read
 * @returns {Promise<ReportSource>}
 */
async function blockSource(read) {
  /** @type {Promise<Record<string, string>> | undefined} */
  let sprites;
  return {
    report: await read("report"),
    items: (entry) => read(`items-${entry}`),
    map: (entry, side) => read(`map-${entry}-${side}`),
    sprites: () => (sprites ??= read("sprites")),
  };
}
