// One canvas: a version of the map, with the items on it. All positions here are those in the new map.
"use strict";

/**
 * Turns a position in the old map into one in the new map.
 * @param {Position} at
 * @param {Position} shift As in `Entry`.
 * @returns {Position}
 */
function shifted([x, y, z], shift) {
  return [x + shift[0], y + shift[1], shift[2] ? 1 - z : z];
}

/**
 * The one tile that is nearest to the middle of all, if there is any.
 * @param {Position[]} tiles
 */
function middleTile(tiles) {
  const { left, top, right, bottom } = boundsOf(tiles);
  const distance = (/** @type {Position} */ [x, y]) => Math.hypot(2 * x + 1 - left - right, 2 * y + 1 - top - bottom);
  return tiles.length > 0 ? [tiles.reduce((best, tile) => (distance(tile) < distance(best) ? tile : best))] : [];
}

/**
 * What both panes show.
 * @typedef {object} Scene
 * @property {Position} shift
 * @property {Item[]} items Those that pass the filters.
 * @property {Item | undefined} chosen
 * @property {boolean} showsMarks
 * @property {boolean} wantsGame
 */

class Pane {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {boolean} isOld
   * @param {Camera} camera
   * @param {Scene} scene
   */
  constructor(canvas, isOld, camera, scene) {
    this.canvas = canvas;
    this.figure = /** @type {HTMLElement} */ (canvas.parentElement);
    this.isOld = isOld;
    this.camera = camera;
    this.scene = scene;
    /** @type {MapPicture | undefined} */
    this.picture = undefined;
    /** @type {Map<string, {inputs: unknown[], value: unknown}>} */
    this.results = new Map();
  }

  /**
   * Computes a value again only if one of its inputs has changed.
   * @template T
   * @param {string} name
   * @param {unknown[]} inputs
   * @param {() => T} compute
   * @returns {T}
   */
  cached(name, inputs, compute) {
    let result = this.results.get(name);
    if (!result || result.inputs.some((input, index) => input !== inputs[index])) {
      this.results.set(name, (result = { inputs, value: compute() }));
    }
    return /** @type {T} */ (result.value);
  }

  /** @returns {Position} Where the corner of this pane's map lies. */
  origin() {
    return this.isOld ? this.scene.shift : [0, 0, 0];
  }

  /** The level in view, as this pane's map numbers it. */
  ownLevel() {
    return this.origin()[2] ? 1 - this.camera.level : this.camera.level;
  }

  /**
   * The places of an item on the level in view.
   * @param {Item} item
   */
  placesOf(item) {
    const { shift } = this.scene;
    const places = this.isOld && item.from ? [item.from] : item.places;
    const areOld = item.old || places !== item.places;
    return (areOld ? places.map((at) => shifted(at, shift)) : places).filter((at) => at[2] === this.camera.level);
  }

  /** The items that this version of the map has a place for. */
  ownItems() {
    return this.scene.items.filter((item) => item.mark !== (this.isOld ? "add" : "remove"));
  }

  clusters() {
    const marks = this.cached("marks", [this.scene.items, this.camera.level], () => {
      const order = Object.keys(MARKS);
      return this.ownItems()
        .sort((one, other) => order.indexOf(one.mark) - order.indexOf(other.mark))
        .flatMap((item) => {
          const places = this.placesOf(item);
          return (item.region ? middleTile(places) : places).map((at) => ({ item, at }));
        });
    });
    // In steps, so that the clusters stay still during a small zoom.
    const scale = 2 ** (Math.floor(3 * Math.log2(this.camera.scale)) / 3);
    return this.cached("clusters", [marks, scale], () => clustersOf(marks, scale));
  }

  /**
   * @param {number} x In CSS pixels.
   * @param {number} y
   */
  clusterAt(x, y) {
    if (!this.scene.showsMarks) return undefined;
    const layout = this.camera.layout();
    let nearest;
    let least = Math.max(MARK_SIZE, layout.scale / 2);
    for (const cluster of this.clusters()) {
      for (const point of [markPoint(layout, cluster[0].at), layout.middleOf(cluster[0].at)]) {
        const distance = Math.hypot(point[0] - x, point[1] - y);
        if (distance < least) [nearest, least] = [cluster, distance];
      }
    }
    return nearest;
  }

  /**
   * @param {number} x In CSS pixels.
   * @param {number} y
   */
  describePoint(x, y) {
    const [column, row] = this.camera.layout().shifted(this.origin()).pointAt(x, y).map(Math.floor);
    return this.picture?.model.describe([column, row, this.ownLevel()]) ?? "";
  }

  /** Returns whether the picture is complete. */
  draw() {
    const layout = this.camera.layout();
    this.canvas.width = Math.round(layout.width * devicePixelRatio);
    this.canvas.height = Math.round(layout.height * devicePixelRatio);
    const pen = penOf(this.canvas);
    pen.scale(devicePixelRatio, devicePixelRatio);
    const own = layout.shifted(this.origin());
    const isComplete = this.picture?.draw(pen, own, this.ownLevel(), this.scene.wantsGame);
    if (this.scene.showsMarks) this.drawRegions(pen, layout);
    this.picture?.drawSymbols(pen, own, this.ownLevel(), this.scene.wantsGame);
    if (this.scene.showsMarks) this.drawMarks(pen, layout);
    return isComplete ?? true;
  }

  /**
   * The area of the chosen item, or else all ground that plays differently.
   * @param {CanvasRenderingContext2D} pen
   * @param {Layout} layout
   */
  drawRegions(pen, layout) {
    const { items, chosen } = this.scene;
    const { level } = this.camera;
    const tiles = () => {
      if (chosen?.region) return this.placesOf(chosen);
      if (chosen) return tilesOfArea(chosen.area ?? []).filter((at) => at[2] === level);
      return this.ownItems().flatMap((item) => (item.region && item.kind === "gameplay" ? this.placesOf(item) : []));
    };
    const region = this.cached("region", [items, chosen, level], () => new Region(tiles()));
    if (!chosen) region.draw(pen, layout, MARKS.modify.colour, "tint");
    else if (chosen.region) region.draw(pen, layout, MARKS[chosen.mark].colour, "edge");
    else region.draw(pen, layout, STORY_ICONS.area.colour, "stripes");
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Layout} layout
   */
  drawMarks(pen, layout) {
    const { chosen } = this.scene;
    pen.globalAlpha = chosen ? 0.5 : 1;
    for (const cluster of this.clusters()) {
      if (cluster.some(({ item }) => item !== chosen)) drawCluster(pen, layout, cluster);
    }
    pen.globalAlpha = 1;
    if (chosen && !chosen.region) this.drawChosen(pen, layout, chosen);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Layout} layout
   * @param {Item} item
   */
  drawChosen(pen, layout, item) {
    const { level } = this.camera;
    const icon = MARKS[item.mark];
    const places = this.placesOf(item);
    const moves = (item.members ?? [item]).flatMap(({ from, places: [to] }) => {
      const start = from && shifted(from, this.scene.shift);
      return start?.[2] === level && to?.[2] === level ? [[start, to]] : [];
    });
    for (const [start, end] of moves) {
      frameTiles(pen, layout, boundsOf([start]), this.isOld ? icon.colour : "#fff");
      frameTiles(pen, layout, boundsOf([end]), this.isOld ? "#fff" : icon.colour);
      drawArrow(pen, layout, start, end, icon.colour);
    }
    // A mark would hide a short arrow.
    if (moves.length > 0 && layout.scale >= CLOSE_SCALE) return;
    drawRelated(pen, layout, item, level);
    if (item.mark === (this.isOld ? "add" : "remove")) {
      for (const at of places) frameTiles(pen, layout, boundsOf([at]), "#fff");
    } else if (places.length === 1) {
      drawMark(pen, layout, places[0], icon, 30);
    } else {
      const clusters = clustersOf(
        places.map((at) => ({ item, at })),
        layout.scale,
      );
      for (const cluster of clusters) drawCluster(pen, layout, cluster);
    }
  }
}
