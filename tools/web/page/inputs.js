// What the user drops or chooses.
"use strict";

const CONFIGURATION_NAME = ".h3mlint.toml";
const MAP_NAME = /\.h3[mc]$/i;
const LARGEST_COPIED_FILE = 32 << 20;

/**
 * One file, or one folder with all in it.
 * @typedef {object} Input
 * @property {string} path Each path of `files` starts with it.
 * @property {boolean} isFolder
 * @property {Placed[]} files
 */

/**
 * @param {File} blob
 * @returns {Input}
 */
function fileInput(blob) {
  return { path: blob.name, isFolder: false, files: [{ path: blob.name, blob }] };
}

/**
 * @param {File[]} chosen What a file chooser gives: files, or all files of one folder.
 * @returns {Input[]}
 */
function chosenInputs(chosen) {
  if (!chosen[0]?.webkitRelativePath) return chosen.map(fileInput);
  const files = chosen.map((blob) => ({ path: blob.webkitRelativePath, blob }));
  return [{ path: files[0].path.split("/")[0], isFolder: true, files }];
}

/**
 * @param {FileSystemEntry} entry
 * @param {string} path
 * @returns {Promise<Placed[]>}
 */
async function filesBelow(entry, path) {
  if (entry.isFile) {
    const file = /** @type {FileSystemFileEntry} */ (entry);
    return [{ path, blob: await new Promise((resolve, reject) => file.file(resolve, reject)) }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {Placed[][]} */
  const found = [[{ path }]];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (some.length === 0) return found.flat();
    for (const files of await Promise.all(some.map((one) => filesBelow(one, `${path}/${one.name}`)))) found.push(files);
  }
}

/**
 * The same for a handle, which only Chromium gives.
 * @param {any} handle
 * @param {string} path
 * @returns {Promise<Placed[]>}
 */
async function filesBelowHandle(handle, path) {
  if (handle.kind === "file") return [{ path, blob: await handle.getFile() }];
  const handles = [];
  for await (const one of handle.values()) handles.push(one);
  const found = await Promise.all(handles.map((one) => filesBelowHandle(one, `${path}/${one.name}`)));
  return [{ path }, ...found.flat()];
}

/**
 * The browser empties `transfer` when the event is over, so this takes all from it before it waits.
 * @param {DataTransfer} transfer
 * @returns {Promise<Input[]>}
 */
function droppedInputs(transfer) {
  const read = async (/** @type {DataTransferItem} */ item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (!entry?.isDirectory) return file ? [fileInput(file)] : [];
    // On a page from the disk, Chromium cannot list an entry.
    const handle = location.protocol === "file:" && /** @type {any} */ (item).getAsFileSystemHandle?.();
    try {
      const files = await (handle ? filesBelowHandle(await handle, entry.name) : filesBelow(entry, entry.name));
      return [{ path: entry.name, isFolder: true, files }];
    } catch {
      throw new Error(
        `The browser did not give the page the folder "${entry.name}". Choose it with the button for a folder.`,
      );
    }
  };
  return Promise.all([...transfer.items].filter(({ kind }) => kind === "file").map(read)).then((all) => all.flat());
}

/**
 * A browser refuses to read a file that has changed. With a copy in memory, an author can save the map again and
 * compare it with what was there before.
 * @param {Input} input
 */
async function copied(input) {
  const { blob } = input.files[0];
  if (input.isFolder || !blob || blob.size > LARGEST_COPIED_FILE) return input;
  return blob.arrayBuffer().then(
    (bytes) => fileInput(new File([bytes], blob.name, { lastModified: blob.lastModified })),
    () => input,
  );
}

/** @param {Input} input */
function timeOf({ files }) {
  return files.reduce((latest, { blob }) => Math.max(latest, blob?.lastModified ?? 0), 0);
}

/**
 * For files that were unpacked or copied together, the time says nothing, and the names decide.
 * @param {Input} one
 * @param {Input} other
 */
function olderFirst(one, other) {
  const stem = (/** @type {Input} */ { path, isFolder }) => (isFolder ? path : path.replace(/\.[^.]*$/, ""));
  const gap = timeOf(one) - timeOf(other);
  return (Math.abs(gap) < 2000 && stem(one).localeCompare(stem(other), "en", { numeric: true })) || gap;
}

/**
 * Puts inputs that share a name into folders of their own.
 * @param {Input[]} inputs
 * @returns {Input[]}
 */
function keptApart(inputs) {
  if (new Set(inputs.map(({ path }) => path)).size === inputs.length) return inputs;
  return inputs.map((input, index) => {
    const folder = inputs.length === 2 ? ["old", "new"][index] : index + 1;
    const files = input.files.map(({ path, blob }) => ({ path: `${folder}/${path}`, blob }));
    return { ...input, path: `${folder}/${input.path}`, files };
  });
}

/**
 * @param {Input} input
 * @param {RegExp} pattern
 */
function hasFile({ files }, pattern) {
  return files.some(({ path }) => pattern.test(path));
}

/** @returns {Promise<Record<"broken" | "versions" | "many", Input[]>>} */
async function sampleInputs() {
  /** @type {Record<string, string>} */
  const contents = await readBlock("samples");
  const file = (/** @type {string} */ name) => new File([fromBase64(contents[name])], name, { lastModified: 0 });
  const files = Object.keys(contents).map((name) => ({ path: `samples/${name}`, blob: file(name) }));
  return {
    broken: [fileInput(file("two-rivers-broken.h3m"))],
    versions: [fileInput(file("two-rivers.h3m")), fileInput(file("two-rivers-v2.h3m"))],
    many: [{ path: "samples", isFolder: true, files }],
  };
}
