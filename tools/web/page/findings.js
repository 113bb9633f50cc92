// A report that grows while the library checks the files. It has no maps: each is read again when it is shown.
"use strict";

/** @implements {ReportSource} */
class Findings {
  /**
   * @param {Subject} subject
   * @param {Activity} activity
   */
  constructor(subject, activity) {
    this.subject = subject;
    this.activity = activity;
    /** @type {Report} */
    this.report = { subject: "finding", title: subject.title, summary: "", kinds: [], topics: [], entries: [] };
    /** @type {EntryPiece[]} */
    this.pieces = [];
    /** @type {{entry: number, game: number, pieces: Promise<Pieces>} | undefined} The map that was last asked for. */
    this.viewed = undefined;
    /** @type {Record<string, string>} */
    this.spritesSoFar = {};
  }

  /**
   * @param {string} name
   * @param {Uint8Array} data
   */
  receive(name, data) {
    if (name === "report") {
      const { kinds, topics } = JSON.parse(textOf(data));
      Object.assign(this.report, { kinds, topics });
    } else if (name === "entry") {
      /** @type {EntryPiece} */
      const piece = JSON.parse(textOf(data));
      const { index } = piece;
      const maps = piece.entry.thumbnail ? [true] : [];
      this.report.entries[index] = Object.assign(this.report.entries[index] ?? {}, piece.entry, { maps });
      this.report.summary = piece.summary;
      this.pieces[index] = { ...(this.pieces[index] ?? piece), items: piece.items };
    }
  }

  /** @param {number} entry */
  view(entry) {
    const game = this.subject.options.game.number;
    if (this.viewed?.entry !== entry || this.viewed.game !== game) {
      const job = this.subject.onOneMap("view", this.pieces[entry], { format: "viewer" });
      const pieces = this.activity.collect("Drawing the map.", job);
      pieces.catch(() => (this.viewed = undefined));
      this.viewed = { entry, game, pieces };
    }
    return this.viewed.pieces;
  }

  /** @param {number} entry */
  async items(entry) {
    return JSON.parse(this.pieces[entry].items);
  }

  /** @param {number} entry */
  async map(entry) {
    const pieces = await this.view(entry);
    Object.assign(this.spritesSoFar, JSON.parse(pieces.text("sprites")));
    return decodeBlock(pieces.text("map"));
  }

  /** @param {number} entry */
  async facts(entry) {
    return this.report.entries[entry].edition ? JSON.parse((await this.view(entry)).text("facts")) : [];
  }

  async sprites() {
    return this.spritesSoFar;
  }

  /**
   * What a fix would work on: the entry, or else the campaign whose maps are all that the table has.
   * @param {Entry | undefined} entry
   */
  fixable(entry) {
    if (entry) return entry.error ? undefined : this.pieces[this.report.entries.indexOf(entry)];
    const [path] = this.subject.paths;
    const isCampaign = this.pieces.every((piece) => piece.path.replace(/!\/\d+$/, "") === path);
    return isCampaign ? { path, file: path } : undefined;
  }
}
