// What the map shows for the chosen item: a sealed area, related places with their names, the arrow of a move.
"use strict";

/** With more related places than this, the plain ones have no names on the map. The list has them. */
const MOST_NAMED_PLACES = 5;

/**
 * @param {number[]} area As in `Item`.
 * @returns {Position[]}
 */
function tilesOfArea(area) {
  /** @type {Position[]} */
  const tiles = [];
  for (let at = 0; at < area.length; at += 4) {
    for (let step = 0; step < area[at + 3]; step++) tiles.push([area[at] + step, area[at + 1], area[at + 2]]);
  }
  return tiles;
}

/** A set of tiles as two paths, in tiles. */
class Region {
  /** @param {Position[]} tiles Of one level. */
  constructor(tiles) {
    const keyOf = (/** @type {number} */ x, /** @type {number} */ y) => y * 65536 + x;
    const keys = new Set(tiles.map(([x, y]) => keyOf(x, y)));
    this.inside = new Path2D();
    this.edge = new Path2D();
    /** @type {(x: number, y: number, dx: number, dy: number) => void} */
    const line = (x, y, dx, dy) => {
      this.edge.moveTo(x, y);
      this.edge.lineTo(x + dx, y + dy);
    };
    for (const [x, y] of tiles) {
      if (!keys.has(keyOf(x, y - 1))) line(x, y, 1, 0);
      if (!keys.has(keyOf(x, y + 1))) line(x, y + 1, 1, 0);
      if (!keys.has(keyOf(x + 1, y))) line(x + 1, y, 0, 1);
      if (keys.has(keyOf(x - 1, y))) continue;
      line(x, y, 0, 1);
      let length = 1;
      while (keys.has(keyOf(x + length, y))) length++;
      this.inside.rect(x, y, length, 1);
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Layout} layout
   * @param {string} colour
   * @param {"tint" | "stripes" | "edge"} style
   */
  draw(pen, layout, colour, style) {
    /** @param {Path2D} path */
    const inPixels = (path) => {
      const scaled = new Path2D();
      scaled.addPath(path, { a: layout.scale, d: layout.scale, e: layout.left, f: layout.top });
      return scaled;
    };
    if (style !== "edge") {
      pen.fillStyle = (style === "stripes" && pen.createPattern(stripesOf(colour), "repeat")) || `${colour}55`;
      pen.fill(inPixels(this.inside));
    }
    if (style !== "tint") strokeWithEdge(pen, inPixels(this.edge), colour, layout.scale < 8 ? 1 : 2);
  }
}

/** @param {string} colour */
function stripesOf(colour) {
  const pen = newPen(12);
  Object.assign(pen, { fillStyle: `${colour}26`, strokeStyle: `${colour}90`, lineWidth: 1.5 });
  pen.fillRect(0, 0, 12, 12);
  pen.stroke(new Path2D("M-3 3l6-6M0 12L12 0M9 15l6-6"));
  return pen.canvas;
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Layout} layout
 * @param {Position} from
 * @param {Position} to
 * @param {string} colour
 */
function drawArrow(pen, layout, from, to, colour) {
  const [[fromX, fromY], [toX, toY]] = [layout.middleOf(from), layout.middleOf(to)];
  const length = Math.hypot(toX - fromX, toY - fromY);
  if (length < 8) return;
  const end = length - Math.min(layout.scale / 2, length / 4);
  const head = Math.min(10, length / 3);
  const arrow = new Path2D(`M${length - end} 0H${end}m${-head} ${-0.6 * head}L${end} 0l${-head} ${0.6 * head}`);
  pen.save();
  pen.translate(fromX, fromY);
  pen.rotate(Math.atan2(toY - fromY, toX - fromX));
  strokeWithEdge(pen, arrow, colour, 3);
  pen.restore();
}

/**
 * Draws each name beside its mark, on a side where it covers no other. A name without such a side is left out.
 * @param {CanvasRenderingContext2D} pen
 * @param {Layout} layout
 * @param {{at: Position, name: string}[]} places
 */
function drawNames(pen, layout, places) {
  Object.assign(pen, { font: "600 12px system-ui, sans-serif", textAlign: "left", textBaseline: "middle" });
  const taken = places.map(({ at }) => {
    const [x, y] = markPoint(layout, at);
    return [x - 13, y - 13, 26, 26 + (layout.scale >= CLOSE_SCALE ? layout.scale : 0)];
  });
  const { left: first, right: last } = boundsOf(places.map(({ at }) => at));
  for (const { at, name } of places) {
    if (!name) continue;
    const text = name.length > 40 ? `${name.slice(0, 39)}…` : name;
    const [x, y] = markPoint(layout, at);
    const [width, height] = [pen.measureText(text).width + 14, 20];
    const isFree = (/** @type {number[]} */ [left, top]) =>
      left >= 0 &&
      top >= 0 &&
      left + width <= layout.width &&
      top + height <= layout.height &&
      taken.every(
        (box) => left >= box[0] + box[2] || left + width <= box[0] || top >= box[1] + box[3] || top + height <= box[1],
      );
    const below = y + 16 + (layout.scale >= CLOSE_SCALE ? layout.scale : 0);
    // The outer side is first, which leaves the arrows between the places in view.
    const outwards = 2 * at[0] + 1 < first + last ? [x - 16 - width, x + 16] : [x + 16, x - 16 - width];
    const corners = [...outwards.map((left) => [left, y - 10]), [x - width / 2, y - 36], [x - width / 2, below]];
    const corner = corners.find(isFree);
    if (!corner) continue;
    taken.push([...corner, width, height]);
    Object.assign(pen, { strokeStyle: "#14171ce8", lineWidth: height, lineCap: "round", fillStyle: "#fff" });
    pen.stroke(new Path2D(`M${corner[0] + height / 2} ${corner[1] + height / 2}h${width - height}`));
    pen.fillText(text, corner[0] + 7, corner[1] + height / 2 + 0.5);
  }
}

/** @param {NonNullable<Item["related"]>[number]} related */
function nameOfRelated({ role, label }) {
  return [STORY_ICONS[role].label, label].filter(Boolean).join(": ");
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Layout} layout
 * @param {Item} item A finding.
 * @param {number} level
 */
function drawRelated(pen, layout, item, level) {
  const related = (item.related ?? []).filter(({ at }) => at[2] === level);
  const isOwn = (/** @type {Position} */ at) => item.places.some((place) => String(place) === String(at));
  related.forEach(({ role, at }, index) => {
    if (role === "key" && related[index - 1]?.role === "barrier") {
      drawArrow(pen, layout, related[index - 1].at, at, STORY_ICONS.key.colour);
    }
  });
  for (const { role, at } of related) {
    if (!isOwn(at)) drawMark(pen, layout, at, STORY_ICONS[role], role === "other" ? 16 : 26);
  }
  const namesAll = related.length <= MOST_NAMED_PLACES;
  drawNames(pen, layout, [
    ...related.map((one) => ({ at: one.at, name: namesAll || one.role !== "other" ? nameOfRelated(one) : "" })),
    ...item.places.slice(0, 1).map((at) => ({ at, name: "" })),
  ]);
}
