// Draws a map from square pieces, which it paints when they first come into view, and keeps for a while.
"use strict";

const PIECE_TILES = 16;
const MOST_KEPT_PIXELS = 24e6;
/** The time for painting in one frame. The other pieces come in the next frames. */
const PAINT_MILLISECONDS = 40;

class MapPicture {
  /**
   * @param {Schematic} schematic
   * @param {GameLook} [game]
   */
  constructor(schematic, game) {
    this.model = schematic.model;
    this.schematic = schematic;
    this.game = game;
    /** @type {HTMLCanvasElement[]} */
    this.minimaps = [];
    /** @type {Map<string, HTMLCanvasElement>} The one that was used last is last. */
    this.pieces = new Map();
    this.keptPixels = 0;
  }

  /**
   * Returns whether all pieces were ready.
   * @param {CanvasRenderingContext2D} pen In CSS pixels.
   * @param {Layout} layout
   * @param {number} level
   * @param {boolean} wantsGame
   */
  draw(pen, layout, level, wantsGame) {
    const { size, data } = this.model;
    if (level >= data.levels) return true;
    const game = wantsGame ? this.game : undefined;
    const scales = game ? [4, 8, 16, 32] : [4, 8, 16, 32, 64];
    const best = scales.find((scale) => scale >= layout.scale * devicePixelRatio) ?? scales[scales.length - 1];
    let timeLeft = PAINT_MILLISECONDS;
    const seen = layout.visibleTiles(size);
    const firstOf = (/** @type {number} */ tile) => tile - (tile % PIECE_TILES);
    let isComplete = true;
    for (let top = firstOf(seen.top); top < seen.bottom; top += PIECE_TILES) {
      for (let left = firstOf(seen.left); left < seen.right; left += PIECE_TILES) {
        const bounds = {
          left,
          top,
          right: Math.min(left + PIECE_TILES, size),
          bottom: Math.min(top + PIECE_TILES, size),
        };
        const keyOf = (/** @type {number} */ scale) => `${left} ${top} ${level} ${scale} ${Boolean(game)}`;
        let piece = this.pieces.get(keyOf(best));
        if (!piece && timeLeft > 0) {
          const start = performance.now();
          piece = (game ?? this.schematic).paint(bounds, level, best);
          timeLeft -= performance.now() - start;
        }
        if (piece) this.keep(keyOf(best), piece);
        else isComplete = false;
        piece ??= scales.map((scale) => this.pieces.get(keyOf(scale))).find(Boolean);
        pen.imageSmoothingEnabled = piece !== undefined && layout.scale * devicePixelRatio < 2 * best;
        if (piece) {
          pen.drawImage(piece, ...layout.rectangleOf(bounds));
        } else {
          const minimap = (this.minimaps[level] ??= this.schematic.minimap(level));
          pen.drawImage(minimap, left, top, bounds.right - left, bounds.bottom - top, ...layout.rectangleOf(bounds));
        }
      }
    }
    return isComplete;
  }

  /**
   * @param {string} key
   * @param {HTMLCanvasElement} piece
   */
  keep(key, piece) {
    if (!this.pieces.delete(key)) this.keptPixels += piece.width * piece.height;
    this.pieces.set(key, piece);
    // A view needs up to four times the pixels of the screen.
    const limit = Math.max(MOST_KEPT_PIXELS, 8 * innerWidth * innerHeight * devicePixelRatio ** 2);
    for (const [oldKey, old] of this.pieces) {
      if (this.keptPixels <= limit) break;
      this.pieces.delete(oldKey);
      this.keptPixels -= old.width * old.height;
    }
  }

  /**
   * Towns stay large enough to see. From far away, the small things are left out.
   * @param {CanvasRenderingContext2D} pen
   * @param {Layout} layout
   * @param {number} level
   * @param {boolean} wantsGame
   */
  drawSymbols(pen, layout, level, wantsGame) {
    const game = wantsGame ? this.game : undefined;
    const usual = Math.min(layout.scale, 20 + layout.scale / 4);
    for (const { object, at, name, icon } of this.model.symbols) {
      if (at[2] !== level || game?.hasSprite(object)) continue;
      const least = name === "town" ? 17 : ["hero", "portal", "barrier", "tent"].includes(name) && usual >= 4 ? 11 : 0;
      const size = Math.max(usual, least);
      const [x, y] = layout.middleOf(at);
      if (size >= 7 && layout.shows(x, y, size)) drawIcon(pen, icon, x, y, size);
    }
  }
}
