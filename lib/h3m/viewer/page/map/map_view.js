// The map with its buttons: one pane, or two for an old and a new version.
"use strict";

/** The scale for a chosen item, if all of it fits. The game's own is 32. */
const CLOSE_UP_SCALE = 32;

class MapView {
  /** @param {(item: Item | undefined) => void} onChoose Called for a click on the map. */
  constructor(onChoose) {
    this.onChoose = onChoose;
    /** @type {Scene} */
    this.scene = { shift: [0, 0, 0], items: [], chosen: undefined, showsMarks: true, wantsGame: true };
    /** @type {Camera} */
    this.camera = new Camera(() => {
      const { canvas } = this.panes.find((pane) => !pane.figure.hidden) ?? this.panes[1];
      return { width: canvas.clientWidth, height: canvas.clientHeight };
    });
    /** @type {Pane[]} */
    this.panes = ["before", "after"].map(
      (id) => new Pane(byId(id, HTMLCanvasElement), id === "before", this.camera, this.scene),
    );
    this.pointer = byId("pointer", HTMLOutputElement);
    this.frame = 0;
    this.levels = new Choice("levels", (level) => this.showLevel(level));
    this.sides = new Choice("sides", (side) => this.showSide(side));
    this.looks = new Choice("looks", (look) => this.update({ wantsGame: look === 0 }));
    this.looks.set(0);
    this.listenToButtons();
    for (const pane of this.panes) this.listenToPane(pane);
    new ResizeObserver(() => this.resized()).observe(byId("panes", HTMLElement));
  }

  listenToButtons() {
    /** @type {(id: string, move: () => void) => void} */
    const button = (id, move) => {
      byId(id, HTMLElement).onclick = () => {
        move();
        this.redraw();
      };
    };
    button("zoom-in", () => this.camera.zoom(ZOOM_STEP));
    button("zoom-out", () => this.camera.zoom(1 / ZOOM_STEP));
    button("zoom-fit", () => this.camera.showAll());
    button("marks", () => (this.scene.showsMarks = byId("marks", HTMLInputElement).checked));
    button("show-legend", () => {
      const legend = byId("legend", HTMLElement);
      legend.hidden = !legend.hidden;
      byId("show-legend", HTMLElement).setAttribute("aria-expanded", String(!legend.hidden));
    });
  }

  /** @param {Pane} pane */
  listenToPane(pane) {
    listenToGestures(pane.canvas, this.camera, {
      moved: () => this.redraw(),
      pointed: (x, y) => {
        this.pointer.value = pane.describePoint(x, y);
        pane.canvas.style.cursor = pane.clusterAt(x, y) ? "pointer" : "";
      },
      clicked: (x, y) => this.open(pane.clusterAt(x, y)),
      otherLevel: () => this.showLevel(this.levels.element.hidden ? 0 : 1 - this.camera.level),
    });
  }

  /**
   * @param {(MapPicture | undefined)[]} pictures One, or the old and the new.
   * @param {Position} shift
   */
  showMaps(pictures, shift) {
    const [before, after] = pictures.length === 2 ? pictures : [undefined, pictures[0]];
    [this.panes[0].picture, this.panes[1].picture] = [before, after];
    this.update({ shift, items: [], chosen: undefined });
    this.pointer.value = "";
    byId("maps", HTMLElement).hidden = !before && !after;
    if (!before && !after) return;
    this.levels.element.hidden = !pictures.some((picture) => picture && picture.model.data.levels > 1);
    this.sides.element.hidden = !before || !after;
    this.looks.element.hidden = !pictures.some((picture) => picture?.game);
    for (const caption of document.querySelectorAll("figcaption")) caption.hidden = pictures.length < 2;
    const icons = Object.values(MARKS).slice(...(pictures.length < 2 ? [0, 3] : [3]));
    const legend = [...icons, ...Object.values(SYMBOLS)].map((icon) =>
      make("li", "", iconElement(icon), ` ${icon.label}`),
    );
    byId("symbols", HTMLElement).replaceChildren(...legend);

    this.camera.world = boundsOf(
      this.panes.flatMap((pane) => {
        const last = (pane.picture?.model.size ?? 0) - 1;
        return last < 0 ? [] : [pane.origin(), shifted([last, last, 0], pane.origin())];
      }),
    );
    this.camera.showsAll = true;
    this.showLevel(0);
    this.showSide(before && after ? 2 : before ? 0 : 1);
  }

  /** @param {Partial<Scene>} change */
  update(change) {
    Object.assign(this.scene, change);
    this.redraw();
  }

  /** @param {number} level */
  showLevel(level) {
    this.camera.level = level;
    this.levels.set(level);
    this.redraw();
  }

  /** @param {number} side Old, new, or both. */
  showSide(side) {
    this.sides.set(side);
    this.panes.forEach((pane, index) => (pane.figure.hidden = side === 1 - index));
    this.resized();
  }

  resized() {
    if (this.camera.showsAll) this.camera.showAll();
    this.redraw();
  }

  /**
   * Shows the level of the first tile, and there all the tiles.
   * @param {Position[]} tiles
   */
  lookAt(tiles) {
    const level = tiles[0]?.[2];
    if (level !== 0 && (level !== 1 || this.levels.element.hidden)) return;
    this.showLevel(level);
    this.camera.show(boundsOf(tiles.filter((at) => at[2] === level)), CLOSE_UP_SCALE);
    this.camera.keepInside();
  }

  /**
   * Shows an item with its story. An area that is most of the map would make the rest too small to see.
   * @param {Item} item
   */
  lookAtItem(item) {
    const inNewMap = (/** @type {Position} */ at) => shifted(at, this.scene.shift);
    const area = tilesOfArea(item.area ?? []);
    const tiles = (item.old ? item.places.map(inNewMap) : item.places).concat(
      item.from ? [inNewMap(item.from)] : [],
      (item.related ?? []).map(({ at }) => at),
      area.length <= 600 ? area : [],
    );
    this.lookAt(tiles);
    if (tiles.length > 0) this.pointer.value = this.describe(item);
  }

  /** @param {Item} item */
  describe({ places, old }) {
    return (places.length === 1 && this.panes[old ? 0 : 1].picture?.model.describe(places[0])) || "";
  }

  /**
   * A click on a cluster zooms in until its marks part. Marks that share a tile are chosen one after the other.
   * @param {Cluster | undefined} cluster
   */
  open(cluster) {
    if (!cluster) return;
    const bounds = boundsOf(cluster.map(({ at }) => at));
    const isOneTile = bounds.right - bounds.left === 1 && bounds.bottom - bounds.top === 1;
    if (!isOneTile && this.camera.scale < LARGEST_SCALE) {
      this.camera.show(bounds, Math.max(2 * this.camera.scale, CLOSE_UP_SCALE), 24);
      return this.redraw();
    }
    const items = [...new Set(cluster.map(({ item }) => item))];
    const next = items.findIndex((item) => item === this.scene.chosen) + 1;
    this.onChoose(items[next]);
  }

  redraw() {
    const holder = byId("panes", HTMLElement);
    holder.setAttribute("aria-busy", "true");
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      const panes = this.panes.filter((pane) => pane.canvas.clientWidth > 0);
      if (panes.map((pane) => pane.draw()).every(Boolean)) holder.setAttribute("aria-busy", "false");
      else this.redraw();
    });
  }
}
