// What the scripts in data/ of a catalogue give to the page. lib/h3m/viewer/page/data.d.ts has the viewer's types.

/** The argument of `showList`. */
interface ListData {
  /** The words for the values of some columns. */
  labels: Record<"size" | "victory" | "difficulty", Record<string, string>>;
  /** Each traditional Chinese character, followed by its simplified form. */
  chinese: string;
  /** A column for each field. */
  maps: {
    address: string[];
    /** The name of the picture: empty if it is the address, and null if there is none. */
    picture: (string | null)[];
    title: string[];
    file: string[];
    author: string[];
    size: number[];
    levels: number[];
    players: number[];
    humans: number[];
    format: string[];
    /** The game that the map needs, if its format does not say that. */
    needs: string[];
    language: string[];
    victory: string[];
    difficulty: number[];
    errors: number[];
    warnings: number[];
    /** The address of one map of the family. It is empty for a map without relatives. */
    family: string[];
    /** The title of the campaign, and the map's number there. They are empty and 0 for a single map. */
    campaign: string[];
    scenario: number[];
  };
}

/** The argument of `addDescriptions`, by the address of the map. */
type DescriptionData = Record<string, string>;

/** The argument of `showMap`. The report has one entry, which lacks its name. */
interface MapPageData {
  report: Report;
  items: Item[];
  /** For `decodeBlock`. It is missing if the file of the map could not be read. */
  map?: string;
}
