// Which part of the map is in view. Old and new map share it, in the coordinates of the new one.
"use strict";

const LARGEST_SCALE = 96;

/**
 * @param {Position[]} tiles At least one.
 * @returns {Bounds}
 */
function boundsOf(tiles) {
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const [x, y] of tiles) {
    bounds.left = Math.min(bounds.left, x);
    bounds.top = Math.min(bounds.top, y);
    bounds.right = Math.max(bounds.right, x + 1);
    bounds.bottom = Math.max(bounds.bottom, y + 1);
  }
  return bounds;
}

/** Where tiles lie on one canvas, in CSS pixels. */
class Layout {
  /**
   * @param {number} scale The side of a tile.
   * @param {number} left The corner of the tile (0, 0).
   * @param {number} top
   * @param {number} width Of the canvas.
   * @param {number} height
   */
  constructor(scale, left, top, width, height) {
    this.scale = scale;
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
  }

  /** @param {Position} shift In tiles. */
  shifted([x, y]) {
    return new Layout(this.scale, this.left + x * this.scale, this.top + y * this.scale, this.width, this.height);
  }

  /**
   * @param {Position} tile
   * @returns {[number, number]}
   */
  middleOf([x, y]) {
    return [this.left + (x + 0.5) * this.scale, this.top + (y + 0.5) * this.scale];
  }

  /**
   * In whole pixels of the screen, so that neighbours leave no gap.
   * @param {Bounds} bounds
   * @returns {[number, number, number, number]}
   */
  rectangleOf({ left, top, right, bottom }) {
    /** @type {(start: number, tiles: number) => number} */
    const edge = (start, tiles) => Math.round((start + tiles * this.scale) * devicePixelRatio) / devicePixelRatio;
    const [x, y] = [edge(this.left, left), edge(this.top, top)];
    return [x, y, edge(this.left, right) - x, edge(this.top, bottom) - y];
  }

  /**
   * In tiles, with fractions.
   * @param {number} x
   * @param {number} y
   */
  pointAt(x, y) {
    return [(x - this.left) / this.scale, (y - this.top) / this.scale];
  }

  /**
   * @param {number} size Of the map.
   * @returns {Bounds}
   */
  visibleTiles(size) {
    const [left, top] = this.pointAt(0, 0).map((tile) => Math.max(0, Math.floor(tile)));
    const [right, bottom] = this.pointAt(this.width, this.height).map((tile) => Math.min(size, Math.ceil(tile)));
    return { left, top, right, bottom };
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} margin
   */
  shows(x, y, margin) {
    return x > -margin && y > -margin && x < this.width + margin && y < this.height + margin;
  }
}

class Camera {
  /** @param {() => {width: number, height: number}} canvasSize */
  constructor(canvasSize) {
    this.canvasSize = canvasSize;
    /** @type {Bounds} All that there is to see. */
    this.world = { left: 0, top: 0, right: 1, bottom: 1 };
    this.x = 0;
    this.y = 0;
    this.level = 0;
    this.scale = 1;
    /** While this is set, the view follows the size of the window. */
    this.showsAll = true;
  }

  layout() {
    const { width, height } = this.canvasSize();
    return new Layout(this.scale, width / 2 - this.x * this.scale, height / 2 - this.y * this.scale, width, height);
  }

  /**
   * @param {Bounds} bounds
   * @param {number} margin In CSS pixels.
   */
  scaleFor({ left, top, right, bottom }, margin) {
    const { width, height } = this.canvasSize();
    const room = (/** @type {number} */ side) => Math.max(side - 2 * margin, side / 2, 1);
    return Math.min(room(width) / (right - left), room(height) / (bottom - top), LARGEST_SCALE);
  }

  /**
   * @param {Bounds} bounds
   * @param {number} largest Scale.
   */
  show(bounds, largest, margin = 56) {
    this.scale = Math.min(this.scaleFor(bounds, margin), largest);
    this.moveTo((bounds.left + bounds.right) / 2, (bounds.top + bounds.bottom) / 2);
  }

  /** Moves the view so that it wastes no room beyond the edge of the map. */
  keepInside() {
    const { width, height } = this.canvasSize();
    /** @type {(middle: number, first: number, last: number, pixels: number) => number} */
    const inside = (middle, first, last, pixels) => {
      const half = (pixels / 2 - 24) / this.scale;
      return last - first < 2 * half ? (first + last) / 2 : Math.min(Math.max(middle, first + half), last - half);
    };
    const { left, top, right, bottom } = this.world;
    this.moveTo(inside(this.x, left, right, width), inside(this.y, top, bottom, height));
  }

  showAll() {
    this.show(this.world, LARGEST_SCALE, 12);
    this.showsAll = true;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  moveTo(x, y) {
    this.x = Math.min(Math.max(x, this.world.left), this.world.right);
    this.y = Math.min(Math.max(y, this.world.top), this.world.bottom);
    this.showsAll = false;
  }

  /**
   * Moves the map by CSS pixels.
   * @param {number} dx
   * @param {number} dy
   */
  pan(dx, dy) {
    this.moveTo(this.x - dx / this.scale, this.y - dy / this.scale);
  }

  /**
   * Keeps that point of the map where it is.
   * @param {number} factor
   */
  zoom(factor, [x, y] = [this.x, this.y]) {
    const scale = Math.min(Math.max(this.scale * factor, 0.75 * this.scaleFor(this.world, 12)), LARGEST_SCALE);
    this.moveTo(x + ((this.x - x) * this.scale) / scale, y + ((this.y - y) * this.scale) / scale);
    this.scale = scale;
  }
}
