// The marks of the items on the map. Marks that would cover each other become one, with a number.
"use strict";

const MARK_SIZE = 22;
/** From this scale on, a mark has a frame around its tile. */
const CLOSE_SCALE = 14;
/** No two clusters are nearer than this, in CSS pixels. */
const CLUSTER_DISTANCE = 38;

/**
 * @typedef {{item: Item, at: Position}} Mark
 * @typedef {Mark[]} Cluster It lies at its first mark, which is the worst.
 */

/**
 * @param {Mark[]} marks
 * @param {number} scale
 * @returns {Cluster[]}
 */
function clustersOf(marks, scale) {
  // Many marks get more room, so that the map still shows between them.
  const reach = (CLUSTER_DISTANCE * (marks.length > 150 ? 1.7 : 1)) / scale;
  /** @type {Map<number, Cluster[]>} */
  const cells = new Map();
  /** @type {Cluster[]} */
  const clusters = [];
  const row = 1 << 16;
  const around = [0, -1, 1, -row, row, -row - 1, -row + 1, row - 1, row + 1];
  for (const mark of marks) {
    const [x, y] = mark.at;
    const cell = Math.floor(y / reach) * row + Math.floor(x / reach);
    const isNear = (/** @type {Cluster} */ [{ at }]) => Math.hypot(at[0] - x, at[1] - y) < reach;
    let cluster = around.flatMap((step) => cells.get(cell + step) ?? []).find(isNear);
    if (!cluster) {
      clusters.push((cluster = []));
      cells.set(cell, [...(cells.get(cell) ?? []), cluster]);
    }
    cluster.push(mark);
  }
  return clusters;
}

/**
 * From close by, a mark stands above its tile, and leaves the object in view.
 * @param {Layout} layout
 * @param {Position} at
 * @returns {[number, number]}
 */
function markPoint(layout, at) {
  const [x, y] = layout.middleOf(at);
  return [x, layout.scale >= CLOSE_SCALE ? y - layout.scale / 2 - MARK_SIZE / 2 : y];
}

/**
 * A line with a dark edge, which shows on any ground.
 * @param {CanvasRenderingContext2D} pen
 * @param {Path2D} path
 * @param {string} colour
 */
function strokeWithEdge(pen, path, colour, width = 2) {
  Object.assign(pen, { lineJoin: "round", lineCap: "round", strokeStyle: DARK_INK, lineWidth: width + 2.5 });
  pen.stroke(path);
  Object.assign(pen, { strokeStyle: colour, lineWidth: width });
  pen.stroke(path);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Layout} layout
 * @param {Position} at
 * @param {Icon} icon
 */
function drawMark(pen, layout, at, icon, size = MARK_SIZE) {
  const [x, y] = markPoint(layout, at);
  if (!layout.shows(x, y, size + layout.scale)) return;
  if (layout.scale >= CLOSE_SCALE) frameTiles(pen, layout, boundsOf([at]), icon.colour);
  drawIcon(pen, icon, x, y, size);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Layout} layout
 * @param {Bounds} bounds
 * @param {string} colour
 */
function frameTiles(pen, layout, bounds, colour) {
  const frame = new Path2D();
  frame.rect(...layout.rectangleOf(bounds));
  strokeWithEdge(pen, frame, colour);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Layout} layout
 * @param {Cluster} cluster
 */
function drawCluster(pen, layout, cluster) {
  const [{ item, at }] = cluster;
  const [x, y] = markPoint(layout, at);
  if (cluster.length === 1) return drawMark(pen, layout, at, MARKS[item.mark]);
  if (!layout.shows(x, y, 2 * MARK_SIZE)) return;
  const number = cluster.length < 1000 ? String(cluster.length) : `${Math.floor(cluster.length / 1000)}k`;
  Object.assign(pen, { font: "600 11px system-ui, sans-serif", textAlign: "left", textBaseline: "middle" });
  const pill = new Path2D(`M${x} ${y}h${6 + pen.measureText(number).width}`);
  Object.assign(pen, { strokeStyle: DARK_INK, lineWidth: 16, lineCap: "round", fillStyle: "#fff" });
  pen.stroke(pill);
  pen.fillText(number, x + 10, y + 0.5);
  drawIcon(pen, MARKS[item.mark], x - 2, y, MARK_SIZE);
}
