// The look of a map without the game's files: terrain, rivers, roads, walls and the footprints of buildings.
"use strict";

/** @typedef {{left: number, top: number, right: number, bottom: number}} Bounds In tiles; `right` and `bottom` are outside. */

/** By terrain: the open ground, and a wall on it. */
const TERRAIN_COLOURS = [
  ["#b99a6b", "#77593a"],
  ["#ead9a4", "#b09a62"],
  ["#8fbf6a", "#44773f"],
  ["#eef3f6", "#9fb2c0"],
  ["#7fae95", "#3f6f5c"],
  ["#cdb070", "#8b6f3c"],
  ["#bd8c6a", "#71482f"],
  ["#7d7276", "#443a3e"],
  ["#5b9bd0", "#356a9c"],
  ["#24222a", "#24222a"],
  ["#a3c75c", "#567d2e"],
  ["#dba064", "#97592c"],
];
const WATER = 8;
const UNKNOWN_TERRAIN_COLOURS = ["#b49cc0", "#6e5478"];
const RIVER_COLOURS = ["", "#5b9bd0", "#a5d5ee", "#7d6a45", "#e2622b"];
const ROAD_COLOURS = ["", "#dcc597", "#d9d2c2", "#f3eee4"];

/** @type {Record<Pattern, string>} In a tile of 16 units. */
const PATTERNS = {
  trees: "M8 2.5l4 8.5H8.8v2.5H7.2V11H4z",
  peaks: "M2 12l4.5-8L9 8.5l1.5-2L14 12z",
  waves: "M3 8q2.5-3 5-.5t5-.5v1.5q-2.5 3-5 .5t-5 .5z",
  plain: "",
};

class Schematic {
  /** @param {MapModel} model */
  constructor(model) {
    this.model = model;
    this.patterns = model.data.wallKinds.map(({ pattern }) => new Path2D(PATTERNS[pattern]));
  }

  /** @param {number} tile */
  coloursOf(tile) {
    return TERRAIN_COLOURS[this.model.data.terrain[tile]] ?? UNKNOWN_TERRAIN_COLOURS;
  }

  /**
   * A whole level at a pixel to a tile.
   * @param {number} level
   */
  minimap(level) {
    const { size, data } = this.model;
    const pen = newPen(size);
    const image = pen.createImageData(size, size);
    const colours = [...TERRAIN_COLOURS, UNKNOWN_TERRAIN_COLOURS].map((pair) =>
      pair.map((one) => [...channelsOf(one), 255]),
    );
    for (let pixel = 0, tile = level * size * size; pixel < size * size; pixel++, tile++) {
      image.data.set(colours[Math.min(data.terrain[tile], colours.length - 1)][data.walls[tile] ? 1 : 0], 4 * pixel);
    }
    pen.putImageData(image, 0, 0);
    return pen.canvas;
  }

  /**
   * @param {Bounds} bounds
   * @param {number} level
   * @param {number} scale Pixels to a tile.
   */
  paint(bounds, level, scale) {
    const pen = newPen((bounds.right - bounds.left) * scale, (bounds.bottom - bounds.top) * scale);
    for (let y = bounds.top; y < bounds.bottom; y++) {
      for (let x = bounds.left; x < bounds.right; x++) {
        pen.setTransform(scale, 0, 0, scale, (x - bounds.left) * scale, (y - bounds.top) * scale);
        for (const layer of [0, 1, 2]) this.paintGround(pen, [x, y, level], layer);
        if (scale >= 16) {
          pen.fillStyle = "#00000012";
          pen.fillRect(0, 0, 1, 1 / scale);
          pen.fillRect(0, 0, 1 / scale, 1);
        }
        this.paintWall(pen, [x, y, level], scale >= 16);
        this.paintFootprint(pen, [x, y, level]);
      }
    }
    return pen.canvas;
  }

  /**
   * The pen of this and the next functions draws one tile as the square from 0 to 1.
   * @param {CanvasRenderingContext2D} pen
   * @param {Position} at
   * @param {number} layer Terrain, river or road.
   */
  paintGround(pen, [x, y, z], layer) {
    const tile = this.model.tileAt(x, y, z);
    if (layer === 0) {
      pen.fillStyle = this.coloursOf(tile)[0];
      pen.fillRect(0, 0, 1, 1);
      return;
    }
    const values = layer === 1 ? this.model.data.river : this.model.data.road;
    if (!values[tile]) return;
    const colours = layer === 1 ? RIVER_COLOURS : ROAD_COLOURS;
    /** @type {(dx: number, dy: number) => boolean} */
    const has = (dx, dy) => {
      const other = this.model.tileAt(x + dx, y + dy, z);
      return values[other] > 0 || (layer === 1 && this.model.data.terrain[other] === WATER);
    };
    /** @type {(colour: string, edge: number) => void} */
    const band = (colour, edge) => {
      const start = (/** @type {boolean} */ goesOn) => (goesOn ? 0 : edge);
      pen.fillStyle = colour;
      pen.fillRect(start(has(-1, 0)), edge, 1 - start(has(-1, 0)) - start(has(1, 0)), 1 - 2 * edge);
      pen.fillRect(edge, start(has(0, -1)), 1 - 2 * edge, 1 - start(has(0, -1)) - start(has(0, 1)));
    };
    if (layer === 2) band("#6b5a40", 0.28);
    band(colours[values[tile]] ?? colours[1], 0.34);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Position} at
   * @param {boolean} withPattern
   */
  paintWall(pen, at, withPattern) {
    const { walls, wallKinds } = this.model.data;
    const tile = this.model.tileAt(...at);
    if (!walls[tile]) return;
    pen.fillStyle = wallKinds[walls[tile] - 1].pattern === "waves" ? "#4a7ba3" : this.coloursOf(tile)[1];
    this.fillJoined(pen, at, (other) => other < 0 || walls[other] > 0);
    if (!withPattern) return;
    pen.save();
    pen.scale(1 / 16, 1 / 16);
    pen.fillStyle = "#ffffff24";
    pen.fill(this.patterns[walls[tile] - 1]);
    pen.restore();
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Position} at
   */
  paintFootprint(pen, at) {
    const { standing, isEntrance, data } = this.model;
    const tile = this.model.tileAt(...at);
    const object = standing[tile];
    if (object < 0) return;
    const template = this.model.templateOf(object);
    if (isEntrance[tile] && (template.blocked === template.entrances || template.blocked === 0)) return;
    const owner = PLAYERS[data.objects.owner[object]];
    pen.fillStyle = isEntrance[tile] ? "#ffe873" : owner ? `${owner[1]}b0` : "#4b4f5cb8";
    this.fillJoined(pen, at, (other) => standing[other] === object);
  }

  /**
   * Fills the tile, with round corners where it has no like neighbour. So a diagonal gap looks open, as it is.
   * @param {CanvasRenderingContext2D} pen
   * @param {Position} at
   * @param {(tile: number) => boolean} isAlike
   */
  fillJoined(pen, [x, y, z], isAlike) {
    const [left, up, right, down] = [
      [-1, 0],
      [0, -1],
      [1, 0],
      [0, 1],
    ].map(([dx, dy]) => isAlike(this.model.tileAt(x + dx, y + dy, z)));
    if ((left && right) || (up && down)) return pen.fillRect(0, 0, 1, 1);
    const radius = 0.4;
    pen.beginPath();
    pen.moveTo(0.5, 0);
    pen.arcTo(1, 0, 1, 1, up || right ? 0 : radius);
    pen.arcTo(1, 1, 0, 1, right || down ? 0 : radius);
    pen.arcTo(0, 1, 0, 0, down || left ? 0 : radius);
    pen.arcTo(0, 0, 1, 0, left || up ? 0 : radius);
    pen.fill();
  }
}
