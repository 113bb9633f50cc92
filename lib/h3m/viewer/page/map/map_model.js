// Answers questions about the tiles and objects of one map.
"use strict";

/**
 * Calls `visit` for each tile of a template's mask, in reading order.
 * @param {number} mask
 * @param {number} x The anchor.
 * @param {number} y
 * @param {(x: number, y: number) => void} visit
 */
function forEachTile(mask, x, y, visit) {
  for (let row = 0, rest = mask; rest > 0; row++, rest = Math.floor(rest / 256)) {
    for (let column = 0, bits = rest % 256; bits > 0; column++, bits >>= 1) {
      if (bits & 1) visit(x - 7 + column, y - 5 + row);
    }
  }
}

class MapModel {
  /** @param {MapData} data */
  constructor(data) {
    this.data = data;
    this.size = data.size;
    /** For each tile, the object other than scenery that stands on it, or -1. An entrance wins. */
    this.standing = new Int32Array(data.terrain.length).fill(-1);
    this.isEntrance = new Uint8Array(data.terrain.length);
    /** @type {{object: number, at: Position, name: SymbolName, icon: Icon}[]} Towns and heroes are last. */
    this.symbols = [];
    const objects = [...data.objects.template.keys()].filter((object) => this.templateOf(object).symbol !== "scenery");
    for (const object of objects) this.place(object, false);
    for (const object of objects) this.place(object, true);
    const rank = (/** @type {SymbolName} */ name) => ["town", "hero"].indexOf(name);
    this.symbols.sort((one, other) => rank(one.name) - rank(other.name));
  }

  /**
   * @param {number} object
   * @param {boolean} entrances Which of its two masks.
   */
  place(object, entrances) {
    const { x, y, z, owner } = this.data.objects;
    const template = this.templateOf(object);
    /** @type {Position | undefined} */
    let last;
    forEachTile(entrances ? template.entrances : template.blocked, x[object], y[object], (column, row) => {
      const tile = this.tileAt(column, row, z[object]);
      if (tile < 0) return;
      this.standing[tile] = object;
      if (entrances) this.isEntrance[tile] = 1;
      last = [column, row, z[object]];
    });
    if (!entrances || !last || template.symbol === "scenery") return;
    const usual = SYMBOLS[template.symbol];
    const colour = KEY_COLOURS[template.key ?? -1] ?? PLAYERS[owner[object]]?.[1];
    const icon = colour ? { ...usual, colour, ink: inkOn(colour) } : usual;
    this.symbols.push({ object, at: last, name: template.symbol, icon });
  }

  /** @param {number} object */
  templateOf(object) {
    return this.data.templates[this.data.objects.template[object]];
  }

  /**
   * The index in an array of tiles, or -1 outside the map.
   * @param {number} x
   * @param {number} y
   * @param {number} z
   */
  tileAt(x, y, z) {
    const isInside = x >= 0 && y >= 0 && z >= 0 && x < this.size && y < this.size && z < this.data.levels;
    return isInside ? (z * this.size + y) * this.size + x : -1;
  }

  /**
   * "(4, 30, 0) Town Steadwick, Red · Grass". Empty outside the map.
   * @param {Position} at
   */
  describe(at) {
    const tile = this.tileAt(...at);
    if (tile < 0) return "";
    const { objects, walls, wallKinds, terrain, terrainNames } = this.data;
    // A hero in a town shares the tile with its gate.
    const entered = this.symbols.filter((symbol) => this.tileAt(...symbol.at) === tile).map(({ object }) => object);
    const names = (entered.length > 0 || this.standing[tile] < 0 ? entered.slice(-3) : [this.standing[tile]]).map(
      (object) => {
        const owner = PLAYERS[objects.owner[object]];
        return (objects.names[object] ?? this.templateOf(object).name) + (owner ? `, ${owner[0]}` : "");
      },
    );
    if (names.length === 0 && walls[tile]) names.push(wallKinds[walls[tile] - 1].name);
    return `(${at.join(", ")}) ${[...names, terrainNames[terrain[tile]] ?? `terrain ${terrain[tile]}`].join(" · ")}`;
  }
}
