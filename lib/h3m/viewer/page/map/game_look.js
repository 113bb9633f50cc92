// The look of a map with the game's sprites. What has no sprite is drawn as in the schematic map.
"use strict";

const TILE_PIXELS = 32;
const OWNER_ALPHA = 254;

/**
 * A sprite that cannot be decoded counts as missing.
 * @param {Art} art
 * @param {Record<string, string>} addresses
 * @returns {Promise<(HTMLImageElement | undefined)[]>} By the numbers of the sprites.
 */
function loadSprites(art, addresses) {
  const load = (/** @type {string} */ name) =>
    new Promise((resolve) => {
      const image = new Image();
      Object.assign(image, { onload: () => resolve(image), onerror: () => resolve(undefined), src: addresses[name] });
    });
  return Promise.all([undefined, ...art.sprites.map(load)]);
}

class GameLook {
  /**
   * @param {Schematic} schematic
   * @param {Art} art
   * @param {(HTMLImageElement | undefined)[]} sprites
   */
  constructor(schematic, art, sprites) {
    this.schematic = schematic;
    this.model = schematic.model;
    this.art = art;
    this.sprites = sprites;
    /** @type {Map<number, ImageData>} */
    this.decoded = new Map();
    this.reader = /** @type {CanvasRenderingContext2D} */ (
      Object.assign(document.createElement("canvas"), { width: 8 * TILE_PIXELS, height: 6 * TILE_PIXELS }).getContext(
        "2d",
        {
          willReadFrequently: true,
        },
      )
    );
  }

  /** @param {number} number */
  pixelsOf(number) {
    const sprite = this.sprites[number];
    if (sprite && !this.decoded.has(number)) {
      this.reader.clearRect(0, 0, sprite.width, sprite.height);
      this.reader.drawImage(sprite, 0, 0);
      this.decoded.set(number, this.reader.getImageData(0, 0, sprite.width, sprite.height));
    }
    return this.decoded.get(number);
  }

  /** @param {number} object */
  spriteNumberOf(object) {
    return this.art.templates[this.model.data.objects.template[object]];
  }

  /** @param {number} object */
  hasSprite(object) {
    return this.sprites[this.spriteNumberOf(object)] !== undefined;
  }

  /**
   * @param {Bounds} bounds
   * @param {number} level
   * @param {number} scale Pixels to a tile.
   */
  paint(bounds, level, scale) {
    const [columns, rows] = [bounds.right - bounds.left, bounds.bottom - bounds.top];
    const whole = newPen(columns * TILE_PIXELS, rows * TILE_PIXELS);
    const picture = new ImageData(TILE_PIXELS, TILE_PIXELS);
    for (let y = 0; y < rows; y++) {
      for (let x = 0; x < columns; x++) {
        this.paintTile(picture, [bounds.left + x, bounds.top + y, level]);
        whole.putImageData(picture, x * TILE_PIXELS, y * TILE_PIXELS);
      }
    }
    if (scale >= TILE_PIXELS) return whole.canvas;
    const small = newPen(columns * scale, rows * scale);
    small.imageSmoothingQuality = "high";
    small.drawImage(whole.canvas, 0, 0, columns * scale, rows * scale);
    return small.canvas;
  }

  /**
   * The game draws the ground, the flat objects, all other shadows, and then all other bodies.
   * @param {ImageData} picture
   * @param {Position} at
   */
  paintTile(picture, at) {
    const [x, y, z] = at;
    const tile = this.model.tileAt(x, y, z);
    const [terrain, rivers, roads] = this.art.ground;
    const { river, road, walls } = this.model.data;
    /** @param {number} layer */
    const plainGround = (layer) => this.paintPlain(picture, (pen) => this.schematic.paintGround(pen, at, layer));
    if (!this.paintGround(picture, terrain[tile], 0)) plainGround(0);
    if (river[tile] && !this.paintGround(picture, rivers[tile], 0)) plainGround(1);
    // A road lies half a tile lower than its tile.
    if (y > 0) this.paintGround(picture, roads[tile - this.model.size], -TILE_PIXELS / 2);
    if (road[tile] && !this.paintGround(picture, roads[tile], TILE_PIXELS / 2)) plainGround(2);

    const objects = this.art.order[tile];
    const isFlat = (/** @type {number} */ object) => this.model.templateOf(object).flat;
    for (const object of objects) if (isFlat(object)) this.paintObject(picture, at, object, 1, 255);
    const missing = objects.filter((object) => !this.hasSprite(object));
    if (missing.includes(this.model.standing[tile])) {
      this.paintPlain(picture, (pen) => this.schematic.paintFootprint(pen, at), 0.75);
    } else if (missing.length > 0 && walls[tile]) {
      this.paintPlain(picture, (pen) => this.schematic.paintWall(pen, at, true), 0.75);
    }
    for (const object of objects) if (!isFlat(object)) this.paintObject(picture, at, object, 1, OWNER_ALPHA - 1);
    for (const object of objects) if (!isFlat(object)) this.paintObject(picture, at, object, OWNER_ALPHA, 255);
  }

  /**
   * @param {ImageData} picture
   * @param {(pen: CanvasRenderingContext2D) => void} paint
   */
  paintPlain(picture, paint, opacity = 1) {
    this.reader.putImageData(picture, 0, 0);
    this.reader.save();
    this.reader.scale(TILE_PIXELS, TILE_PIXELS);
    this.reader.globalAlpha = opacity;
    paint(this.reader);
    this.reader.restore();
    picture.data.set(this.reader.getImageData(0, 0, TILE_PIXELS, TILE_PIXELS).data);
  }

  /**
   * Returns whether there is a sprite.
   * @param {ImageData} picture
   * @param {number} value As in `Art.ground`.
   * @param {number} shift Downwards, in pixels.
   */
  paintGround(picture, value, shift) {
    const sprite = this.pixelsOf(value >> 2);
    if (!sprite) return false;
    const [from, to] = [sprite.data, picture.data];
    const last = TILE_PIXELS - 1;
    for (let y = Math.max(0, -shift); y < Math.min(TILE_PIXELS, TILE_PIXELS - shift); y++) {
      const row = (value & 2 ? last - y : y) * sprite.width;
      for (let x = 0; x < TILE_PIXELS; x++) {
        const source = 4 * (row + (value & 1 ? last - x : x));
        paintPixel(to, 4 * ((y + shift) * TILE_PIXELS + x), from, source, from[source + 3]);
      }
    }
    return true;
  }

  /**
   * Paints those pixels of an object whose alpha is from `least` to `most`.
   * @param {ImageData} picture
   * @param {Position} at
   * @param {number} object
   * @param {number} least
   * @param {number} most
   */
  paintObject(picture, at, object, least, most) {
    const sprite = this.pixelsOf(this.spriteNumberOf(object));
    if (!sprite) return;
    const { objects } = this.model.data;
    const [from, to] = [sprite.data, picture.data];
    const flag = new Uint8ClampedArray(this.art.flags[objects.owner[object] + 1]);
    const left = sprite.width - (objects.x[object] - at[0] + 1) * TILE_PIXELS;
    const top = sprite.height - (objects.y[object] - at[1] + 1) * TILE_PIXELS;
    for (let y = 0, target = 0; y < TILE_PIXELS; y++) {
      for (let x = 0, source = 4 * ((top + y) * sprite.width + left); x < TILE_PIXELS; x++, source += 4, target += 4) {
        const alpha = from[source + 3];
        if (alpha < least || alpha > most) continue;
        if (alpha === OWNER_ALPHA) paintPixel(to, target, flag, 0, 255);
        else paintPixel(to, target, from, source, alpha);
      }
    }
  }
}

/**
 * A pixel is opaque, or else a shadow.
 * @param {Uint8ClampedArray} to
 * @param {number} target
 * @param {Uint8ClampedArray} from
 * @param {number} source
 * @param {number} alpha
 */
function paintPixel(to, target, from, source, alpha) {
  for (let channel = 0; channel < 3; channel++) {
    to[target + channel] = alpha === 255 ? from[source + channel] : (to[target + channel] * (256 - alpha)) >> 8;
  }
  to[target + 3] = 255;
}
