// The parts of Emscripten's module that the worker uses. tools/web/CMakeLists.txt exports them.

interface FileNode {
  contents: object;
}

interface H3mkitModule {
  HEAPU8: Uint8Array;
  HEAPU32: Uint32Array;
  FS: {
    mkdir(path: string): void;
    chdir(path: string): void;
    mount(type: object, options: object, path: string): FileNode;
    unmount(path: string): void;
    ErrnoError: new (errno: number) => Error;
  };
  WORKERFS: {
    DIR_MODE: number;
    FILE_MODE: number;
    reader: { readAsArrayBuffer(blob: Blob): ArrayBuffer };
    createNode(parent: FileNode, name: string, mode: number, device: 0, contents?: Blob): FileNode;
  };
  UTF8ToString(pointer: number): string;
  stringToNewUTF8(text: string): number;
  addFunction(callback: (...values: number[]) => number, signature: string): number;
  _malloc(size: number): number;
  _free(pointer: number): void;
  _h3mkit_open(receiver: number, user: number): number;
  _h3mkit_set(session: number, option: number, value: number): number;
  _h3mkit_choices(session: number): number;
  _h3mkit_lint(session: number, paths: number, count: number): number;
  _h3mkit_diff(session: number, oldPath: number, newPath: number): number;
  _h3mkit_fix(session: number, path: number): number;
  _h3mkit_view(session: number, path: number): number;
}

declare function startH3mkit(settings: {
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void;
}): Promise<H3mkitModule>;
