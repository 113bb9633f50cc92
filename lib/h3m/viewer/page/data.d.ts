// All that the viewer knows of a report. A host gives it to `new Viewer(source)`; the viewer reads nothing else.

interface ReportSource {
  report: Report;
  /** `entry` is an index in `report.entries`. */
  items(entry: number): Promise<Item[]>;
  /** `side` is an index in the entry's `maps`. */
  map(entry: number, side: number): Promise<MapData>;
  /** The address of each picture that an `Art` names. */
  sprites(): Promise<Record<string, string>>;
  /** What to say under "About this map". */
  facts?(entry: number): Promise<Fact[]>;
}

interface Fact {
  heading: string;
  text: string;
  /** The author of the map wrote it. */
  own: boolean;
}

interface Report {
  /** What one item is. */
  subject: "finding" | "change";
  title: string;
  summary: string;
  /** The kinds of items, the worst first. */
  kinds: string[];
  /** Those topics that have something to say of themselves: the rules. */
  topics: Topic[];
  entries: Entry[];
}

interface Topic {
  name: string;
  summary: string;
  explanation: string;
  advice: string;
}

/** A map, or another file that has items. */
interface Entry {
  path: string;
  /** The name that the author gave. It is empty if there is no map, like the next three. */
  name: string;
  edition: string;
  size: number;
  thumbnail: string;
  /** Why the file cannot be read. */
  error: string;
  summary: string[];
  /** Whether the source has the map: one value, or two for an old and a new version. */
  maps: boolean[];
  /** Where the corner of the old map lies in the new one. A z of 1 means that the levels are swapped. */
  shift: Position;
  /** How many items there are of each kind, and of each topic. */
  kinds: Record<string, number>;
  topics: Record<string, number>;
}

type Position = [x: number, y: number, z: number];
type Line = [role: string, text: string][];
type MarkName = "error" | "warning" | "note" | "add" | "remove" | "move" | "modify";
type RelatedRole = "barrier" | "key" | "wall" | "other";

/** A finding or a change. */
interface Item {
  mark: MarkName;
  kind: string;
  topic: string;
  line: Line;
  details: Line[];
  /** The details are lines of a script. */
  code?: boolean;
  /** The map editor made this change by itself. */
  automatic?: boolean;
  /** How many changes it stands for, and those changes. */
  count: number;
  members?: Item[];
  places: Position[];
  /** The places are those in the old map. */
  old?: boolean;
  /** The places are tinted, and share one mark. */
  region?: boolean;
  /** Where a moved object was in the old map. */
  from?: Position;
  /** The other places that explain a finding. */
  related?: { role: RelatedRole; at: Position; label: string }[];
  /** The sealed area: x, y, z and length of each row of its tiles. */
  area?: number[];
  /** The lines for the configuration that suppress a finding. */
  suppression?: string;
}

/** An array of tiles goes level by level, and row by row. */
interface MapData {
  size: number;
  levels: number;
  terrain: number[];
  river: number[];
  road: number[];
  terrainNames: string[];
  /** For each tile, the scenery that blocks it: an index in `wallKinds` plus 1, or 0. */
  walls: number[];
  wallKinds: { name: string; pattern: Pattern }[];
  templates: Record<number, Template>;
  /** A column for each field. Scenery is here only if there is art. No owner is -1. */
  objects: {
    template: number[];
    x: number[];
    y: number[];
    z: number[];
    owner: number[];
    /** Of the objects that have their own name. */
    names: Record<number, string>;
  };
  art?: Art;
}

type Pattern = "trees" | "peaks" | "waves" | "plain";
type SymbolName =
  | "scenery" | "town" | "hero" | "monster" | "artifact" | "dwelling" | "mine" | "garrison" | "resource" | "treasure"
  | "bank" | "portal" | "barrier" | "tent" | "seer" | "prison" | "event" | "sign" | "boat" | "building";

interface Template {
  name: string;
  symbol: SymbolName;
  /** Bit 0 is the tile 7 to the left of the anchor and 5 above it. A row has 8 bits. */
  blocked: number;
  entrances: number;
  flat?: boolean;
  /** The colour of a tent, or of what it opens. */
  key?: number;
}

/** The look of a map in the game. The number of a sprite is its index in `sprites` plus 1. No sprite is 0. */
interface Art {
  sprites: string[];
  /** The tiles of terrain, rivers and roads: 4 times a sprite's number, plus 1 to mirror x and 2 to mirror y. */
  ground: number[][];
  /** The sprite of each template. An alpha of 254 is the owner's colour, and a lower one is a shadow. */
  templates: number[];
  /** For each tile, the objects that show on it, from the back to the front. */
  order: number[][];
  /** Red, green and blue of a flag, by owner plus 1. */
  flags: number[][];
}

/** Newer than the compiler's own declarations. */
declare class DecompressionStream {
  constructor(format: "deflate");
  readonly readable: ReadableStream<Uint8Array>;
  readonly writable: WritableStream<Uint8Array>;
}
