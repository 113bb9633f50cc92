// What the page and its workers say to each other. docs/c-interface.md has the options and the pieces.

/** A file at its place in the folder in which the library works. Without a blob, it is a folder. */
interface Placed {
  path: string;
  blob?: File;
}

/** One call of the C interface. */
interface Job {
  call: "choices" | "lint" | "diff" | "fix" | "view";
  paths: string[];
  files: Placed[];
  /** A worker remembers its options, so the page gives each one for each job. */
  options: Record<string, string>;
  /** A worker reads the game again only if the number has changed. Without this member, it keeps what it has. */
  game?: { number: number; files: Placed[] };
}

type WorkerMessage =
  | { kind: "piece"; name: string; data: Uint8Array }
  /** The browser would not read one of the files. */
  | { kind: "unreadable" }
  | { kind: "end"; code: number; memory: number }
  | { kind: "crash"; cause: string };

/** The piece "entry" of the format "viewer". An entry comes again if it gains items. */
interface EntryPiece {
  index: number;
  /** As the library takes it, and the dropped file that holds it. */
  path: string;
  file: string;
  entry: any;
  /** JSON, which is parsed only when the entry is shown. */
  items: string;
  hiddenNotes: number;
  fixable: number;
  fixableWithGameplay: number;
  /** Of all entries so far. */
  summary: string;
}
