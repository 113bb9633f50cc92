// Runs one job after the other on the C interface. Emscripten's script stands before this one.
"use strict";

const FILES = "/files";
const GAME = "/.game";
const EIO = 29;

/** @param {WorkerMessage} message */
function tell(message) {
  postMessage(message, message.kind === "piece" ? [message.data.buffer] : []);
}

class Session {
  /** @param {H3mkitModule} module */
  constructor(module) {
    this.module = module;
    this.gameNumber = 0;
    /** @type {number[]} What the current job has allocated. */
    this.allocated = [];
    const receive = module.addFunction((_user, name, data, size) => {
      tell({ kind: "piece", name: module.UTF8ToString(name), data: module.HEAPU8.slice(data, data + size) });
      return 0;
    }, "iiiii");
    this.handle = module._h3mkit_open(receive, 0);

    // A file that has changed since the user chose it cannot be read. For the library, that is an error of the disk.
    const reader = new FileReaderSync();
    module.WORKERFS.reader = {
      readAsArrayBuffer(blob) {
        try {
          return reader.readAsArrayBuffer(blob);
        } catch {
          tell({ kind: "unreadable" });
          throw new module.FS.ErrnoError(EIO);
        }
      },
    };
    for (const folder of [FILES, GAME]) {
      module.FS.mkdir(folder);
      module.FS.mount(module.WORKERFS, {}, folder);
    }
  }

  /**
   * Makes the files the content of a folder. They are read only when the library asks for them. WORKERFS could make
   * the subfolders itself, but fails on names such as "constructor".
   * @param {string} folder
   * @param {Placed[]} files
   */
  mount(folder, files) {
    const { FS, WORKERFS } = this.module;
    FS.unmount(folder);
    const nodes = new Map([["", FS.mount(WORKERFS, {}, folder)]]);
    /** @type {(path: string, blob?: Blob) => FileNode} */
    const nodeAt = (path, blob) => {
      const known = nodes.get(path);
      if (known) return known;
      const slash = path.lastIndexOf("/");
      const parent = nodeAt(path.slice(0, Math.max(slash, 0)));
      Object.setPrototypeOf(parent.contents, null);
      const node = WORKERFS.createNode(
        parent,
        path.slice(slash + 1),
        blob ? WORKERFS.FILE_MODE : WORKERFS.DIR_MODE,
        0,
        blob,
      );
      nodes.set(path, node);
      return node;
    };
    for (const { path, blob } of files) nodeAt(path, blob);
  }

  /** @param {string} text */
  string(text) {
    const pointer = this.module.stringToNewUTF8(text);
    this.allocated.push(pointer);
    return pointer;
  }

  /**
   * @param {string} option
   * @param {string} value
   */
  set(option, value) {
    return this.module._h3mkit_set(this.handle, this.string(option), this.string(value));
  }

  /** @param {Job} job */
  call({ call, paths }) {
    const { module, handle } = this;
    // To the library, "-" is standard input.
    const pointers = paths.map((path) => this.string(path === "-" ? "./-" : path));
    if (call === "choices") return module._h3mkit_choices(handle);
    if (call === "diff") return module._h3mkit_diff(handle, pointers[0], pointers[1]);
    if (call === "fix") return module._h3mkit_fix(handle, pointers[0]);
    if (call === "view") return module._h3mkit_view(handle, pointers[0]);
    const array = module._malloc(4 * pointers.length);
    this.allocated.push(array);
    module.HEAPU32.set(pointers, array / 4);
    return module._h3mkit_lint(handle, array, pointers.length);
  }

  /** @param {NonNullable<Job["game"]>} game */
  useGame({ number, files }) {
    if (number === this.gameNumber) return 0;
    this.set("game", "");
    this.mount(GAME, files);
    const code = files.length > 0 ? this.set("game", GAME) : 0;
    this.gameNumber = code === 0 ? number : 0;
    return code;
  }

  /** @param {Job} job */
  run(job) {
    this.mount(FILES, job.files);
    this.module.FS.chdir(FILES);
    let code = job.game ? this.useGame(job.game) : 0;
    for (const [option, value] of Object.entries(job.options)) code ||= this.set(option, value);
    code ||= this.call(job);
    for (const pointer of this.allocated.splice(0)) this.module._free(pointer);
    tell({ kind: "end", code, memory: this.module.HEAPU8.length });
  }
}

/**
 * @param {WebAssembly.Module} compiled
 * @returns {Promise<Session>}
 */
function startSession(compiled) {
  return new Promise((resolve, reject) => {
    const started = startH3mkit({
      instantiateWasm: (imports, done) => WebAssembly.instantiate(compiled, imports).then(done, reject),
    });
    started.then((module) => resolve(new Session(module))).catch(reject);
  });
}

/** @type {Promise<Session> | undefined} */
let session;

onmessage = async (/** @type {MessageEvent<{compiled: WebAssembly.Module, job: Job}>} */ { data }) => {
  try {
    (await (session ??= startSession(data.compiled))).run(data.job);
  } catch (error) {
    tell({ kind: "crash", cause: error instanceof Error ? error.message : String(error) });
  }
};
