// @ts-check
"use strict";

/**
 * @typedef {[role: string, text: string][]} Line
 * @typedef {"add" | "remove" | "move" | "modify"} Op
 * @typedef {object} Change
 * @property {Op} op
 * @property {string} kind
 * @property {string} topic
 * @property {boolean} automatic Whether the editor made it by itself.
 * @property {Change[]} [members] The like changes that it stands for.
 * @property {boolean} code Whether the details are lines of a script.
 * @property {Line} line
 * @property {Line[]} details
 * @property {number[]} places x, y and z of each place, one after the other.
 * @property {boolean} old Whether the places are those in the old map.
 * @property {number[]} [from] Where a moved object was.
 * @property {boolean} region Whether the places are tinted rather than marked.
 * @property {number} count How many changes it stands for.
 * @typedef {object} Scene
 * @property {string} title
 * @property {string[]} before
 * @property {string[]} after
 * @property {number[]} shift Where the corner of the old map lies in the new one. A z of 1 means swapped levels.
 * @property {string} error
 * @property {string[]} summary
 * @property {Change[]} changes
 * @typedef {"before" | "after"} Side
 */

const KINDS = ["gameplay", "text", "cosmetic", "storage"];
/** @type {Side[]} */
const SIDES = ["before", "after"];
const COLOURS = { add: "#3dff7a", remove: "#ff5555", move: "#4fdcff", modify: "#ffe14d" };
/** Only this many changes are in the document at a time, which keeps a long review quick. */
const PAGE_SIZE = 250;
/** How many tiles are in view, at most, once a change is chosen. */
const CLOSE_UP_TILES = 40;
const FEWEST_TILES = 6;

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${id}`);
  return found;
}

/**
 * Text from a map enters the page only here, and as text.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 */
function make(tag, className = "", text = "") {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

/** @type {Scene[]} */
const scenes = JSON.parse(byId("data", HTMLScriptElement).text);
const list = byId("list", HTMLOListElement);
const search = byId("search", HTMLInputElement);
const marks = byId("marks", HTMLInputElement);
const fold = byId("fold", HTMLInputElement);
const automatic = byId("automatic", HTMLInputElement);
const topics = byId("topics", HTMLSelectElement);
const levelButtons = [...byId("levels", HTMLElement).querySelectorAll("button")];

const state = {
  /** @type {Scene} */
  scene: { title: "", before: [], after: [], shift: [0, 0, 0], error: "", summary: [], changes: [] },
  /** @type {Record<Side, HTMLImageElement[]>} */
  images: { before: [], after: [] },
  /** @type {Set<string>} */
  hiddenKinds: new Set(),
  /** @type {Change[]} What passes the filters. */
  shown: [],
  /** @type {Change | undefined} */
  chosen: undefined,
  page: 0,
};

/** Both panes show the same part, in the coordinates of the new map: this tile in the middle, and this many across their shorter side. */
const view = { x: 0, y: 0, level: 0, tiles: 1 };

function mapSize() {
  return Math.max(1, ...SIDES.map((side) => state.images[side][0]?.naturalWidth ?? 0));
}

/** @param {Change[]} changes */
function countOf(changes) {
  return changes.reduce((sum, change) => sum + change.count, 0);
}

/**
 * A level of the old map as one of the new map, or the reverse.
 * @param {number} level
 */
function otherLevel(level) {
  return state.scene.shift[2] === 0 ? level : 1 - level;
}

/**
 * The tiles of a change on one side and on the level in view.
 * @param {Change} change
 * @param {Side} side
 * @returns {[number, number][]}
 */
function tilesOf(change, side) {
  if (change.op === (side === "before" ? "add" : "remove") && change !== state.chosen) return [];
  const places = (side === "before" && change.from) || change.places;
  const isOld = places === change.from || change.old;
  const [dx, dy] = isOld ? state.scene.shift : [0, 0];
  /** @type {[number, number][]} */
  const tiles = [];
  for (let at = 0; at < places.length; at += 3) {
    const level = isOld ? otherLevel(places[at + 2]) : places[at + 2];
    if (level === view.level) tiles.push([places[at] + dx, places[at + 1] + dy]);
  }
  return tiles;
}

/**
 * The size of a tile, and where the map begins, in CSS pixels.
 * @param {HTMLCanvasElement} canvas
 */
function layoutOf(canvas) {
  const scale = Math.min(canvas.clientWidth, canvas.clientHeight) / view.tiles;
  return { scale, left: canvas.clientWidth / 2 - view.x * scale, top: canvas.clientHeight / 2 - view.y * scale };
}

/**
 * The pen draws in tiles; `pixel` is the size of a CSS pixel in them.
 * @param {CanvasRenderingContext2D} pen
 * @param {Side} side
 * @param {number} pixel
 */
function drawMarks(pen, side, pixel) {
  pen.globalAlpha = 0.45;
  for (const change of state.shown) {
    if (!change.region || (change.kind !== "gameplay" && change !== state.chosen)) continue;
    pen.fillStyle = COLOURS[change.op];
    for (const [x, y] of tilesOf(change, side)) pen.fillRect(x, y, 1, 1);
  }
  pen.globalAlpha = 1;
  for (const change of state.shown) {
    if (change.region && change.places.length > 3) continue;
    const radius = Math.max(0.4, 2.5 * pixel);
    for (const [x, y] of tilesOf(change, side)) {
      pen.fillStyle = "#000";
      pen.fillRect(x + 0.5 - radius - pixel, y + 0.5 - radius - pixel, 2 * (radius + pixel), 2 * (radius + pixel));
      pen.fillStyle = COLOURS[change.op];
      pen.fillRect(x + 0.5 - radius, y + 0.5 - radius, 2 * radius, 2 * radius);
    }
  }
}

/** @param {[number, number][]} tiles */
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

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Change} change
 * @param {Side} side
 * @param {number} pixel
 */
function drawFrames(pen, change, side, pixel) {
  const tiles = tilesOf(change, side);
  if (tiles.length === 0) return;
  const gap = 6 * pixel;
  for (const { left, top, right, bottom } of change.region ? [boundsOf(tiles)] : tiles.map((tile) => boundsOf([tile]))) {
    for (const colour of ["#000", "#fff"]) {
      pen.strokeStyle = colour;
      pen.lineWidth = (colour === "#000" ? 5 : 2.5) * pixel;
      pen.strokeRect(left - gap, top - gap, right - left + 2 * gap, bottom - top + 2 * gap);
    }
  }
}

function draw() {
  levelButtons.forEach((button, level) => button.setAttribute("aria-pressed", String(level === view.level)));
  for (const side of SIDES) {
    const canvas = byId(side, HTMLCanvasElement);
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    const pen = canvas.getContext("2d");
    const image = state.images[side][side === "before" ? otherLevel(view.level) : view.level];
    if (!pen || !image?.complete) continue;
    const { scale, left, top } = layoutOf(canvas);
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.transform(scale, 0, 0, scale, left, top);
    pen.imageSmoothingEnabled = false;
    const [x, y] = side === "before" ? state.scene.shift : [0, 0];
    pen.drawImage(image, x, y);
    if (marks.checked) drawMarks(pen, side, 1 / scale);
    if (state.chosen) drawFrames(pen, state.chosen, side, 1 / scale);
  }
}

function fit() {
  Object.assign(view, { x: mapSize() / 2, y: mapSize() / 2, tiles: mapSize() });
  draw();
}

/**
 * Keeps the tile at `x`, `y` where it is.
 * @param {number} factor
 */
function zoom(factor, x = view.x, y = view.y) {
  const tiles = Math.min(Math.max(view.tiles / factor, FEWEST_TILES), 1.5 * mapSize());
  view.x = x + ((view.x - x) * tiles) / view.tiles;
  view.y = y + ((view.y - y) * tiles) / view.tiles;
  view.tiles = tiles;
  draw();
}

/** @param {Change} change */
function lookAt(change) {
  if (change.places.length === 0) return;
  view.level = change.old ? otherLevel(change.places[2]) : change.places[2];
  const { left, top, right, bottom } = boundsOf(SIDES.flatMap((side) => tilesOf(change, side)));
  view.x = (left + right) / 2;
  view.y = (top + bottom) / 2;
  view.tiles = Math.max(Math.min(view.tiles, CLOSE_UP_TILES), 1.3 * (right - left), 1.3 * (bottom - top));
  byId("pointer", HTMLOutputElement).value = `(${change.places.slice(0, 3).join(", ")})`;
}

/** @param {Line} line */
function spansOf(line) {
  return line.map(([role, text]) => make("span", role, text));
}

/** @param {Change} change */
function rowOf(change) {
  const row = make("li");
  row.dataset.op = change.op;
  row.tabIndex = 0;
  row.setAttribute("aria-current", String(change === state.chosen));
  row.append(...spansOf(change.line));
  const details = row.appendChild(make("div", change.code ? "details code" : "details"));
  for (const line of change.details) {
    const holder = details.appendChild(make("div"));
    for (const span of spansOf(line)) holder.append(span);
  }
  row.onclick = () => choose(change, true);
  row.onkeydown = (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    choose(state.shown[state.shown.indexOf(change) + step] ?? change, true);
  };
  return row;
}

/** @param {number} page */
function showPage(page) {
  state.page = page;
  const first = page * PAGE_SIZE;
  const changes = state.shown.slice(first, first + PAGE_SIZE);
  list.replaceChildren();
  changes.forEach((change, index) => {
    const previous = changes[index - 1];
    if (change.kind !== previous?.kind || change.topic !== previous.topic) {
      list.append(make("li", "heading", `${change.kind}: ${change.topic}`));
    }
    list.append(rowOf(change));
  });
  if (changes.length === 0) list.append(make("li", "faint", state.scene.error || "No changes to show."));
  list.scrollTop = 0;
  byId("previous", HTMLButtonElement).disabled = page === 0;
  byId("next", HTMLButtonElement).disabled = first + PAGE_SIZE >= state.shown.length;
  byId("range", HTMLOutputElement).value =
    changes.length > 0 ? `${first + 1} to ${first + changes.length} of ${state.shown.length}` : "";
}

/**
 * @param {Change} change
 * @param {boolean} moveView
 */
function choose(change, moveView) {
  state.chosen = change;
  const index = state.shown.indexOf(change);
  if (Math.floor(index / PAGE_SIZE) !== state.page) showPage(Math.floor(index / PAGE_SIZE));
  [...list.querySelectorAll("li")]
    .filter((row) => row.dataset.op)
    .forEach((row, place) => {
      row.setAttribute("aria-current", String(place === index % PAGE_SIZE));
      if (place === index % PAGE_SIZE) row.focus();
    });
  if (moveView) lookAt(change);
  draw();
}

function filter() {
  const wanted = search.value.toLowerCase();
  /** @param {Line} line */
  const matches = (line) => line.map(([, text]) => text).join("").toLowerCase().includes(wanted);
  // A word may be in one member of a fold, and not in its line.
  state.shown = state.scene.changes
    .filter((change) => !state.hiddenKinds.has(change.kind) && (automatic.checked || !change.automatic))
    .filter((change) => topics.value === "" || change.topic === topics.value)
    .flatMap((change) => ((wanted || !fold.checked) && change.members) || [change])
    .filter((change) => !wanted || matches(change.line) || change.details.some(matches));
  showPage(0);
  draw();
}

function showKinds() {
  const holder = byId("kinds", HTMLElement);
  holder.replaceChildren();
  for (const kind of KINDS) {
    const count = countOf(state.scene.changes.filter((change) => change.kind === kind));
    if (count === 0) continue;
    const box = Object.assign(make("input"), { type: "checkbox", name: kind, checked: !state.hiddenKinds.has(kind) });
    box.onchange = () => {
      state.hiddenKinds[box.checked ? "delete" : "add"](kind);
      filter();
    };
    holder.appendChild(make("label")).append(box, ` ${kind} ${count}`);
  }
}

function showTopics() {
  topics.replaceChildren(new Option("All topics", ""));
  for (const topic of new Set(state.scene.changes.map((change) => change.topic))) {
    topics.append(new Option(`${topic} (${countOf(state.scene.changes.filter((one) => one.topic === topic))})`, topic));
  }
}

/** What the editor did by itself starts out hidden, unless there is nothing else. */
function showAutomatic() {
  const count = countOf(state.scene.changes.filter((change) => change.automatic));
  const label = byId("automatic-label", HTMLElement);
  label.hidden = count === 0;
  label.lastElementChild?.replaceChildren(`by the editor ${count}`);
  automatic.checked = count === countOf(state.scene.changes);
}

/** @param {Scene} scene */
function showScene(scene) {
  state.scene = scene;
  state.chosen = undefined;
  for (const side of SIDES) {
    state.images[side] = scene[side].map((src) => Object.assign(new Image(), { onload: fit, src }));
  }
  const levels = Math.max(scene.before.length, scene.after.length);
  view.level = 0;
  byId("maps", HTMLElement).hidden = levels === 0;
  byId("levels", HTMLElement).hidden = levels < 2;
  byId("summary", HTMLElement).replaceChildren(...scene.summary.map((line) => make("li", "", line)));
  byId("summary", HTMLElement).hidden = scene.summary.length === 0;
  showKinds();
  showTopics();
  showAutomatic();
  filter();
}

/**
 * Chooses the change nearest to a click. Another click there goes on to the next.
 * @param {Side} side
 * @param {number} x
 * @param {number} y
 * @param {number} reach In tiles.
 */
function chooseAt(side, x, y, reach) {
  /** @param {Change} change */
  const distance = (change) =>
    tilesOf(change, side).reduce((least, tile) => Math.min(least, Math.hypot(tile[0] + 0.5 - x, tile[1] + 0.5 - y)), Infinity);
  const near = state.shown.map((change) => ({ change, away: distance(change) })).filter(({ away }) => away <= reach);
  near.sort((one, other) => Number(one.change.region) - Number(other.change.region) || one.away - other.away);
  const next = near.findIndex(({ change }) => change === state.chosen) + 1;
  if (near.length > 0) choose(near[next % near.length].change, false);
}

/** @param {Side} side */
function listenToPane(side) {
  const canvas = byId(side, HTMLCanvasElement);
  let dragged = 0;
  /** @param {MouseEvent} event */
  const pointAt = (event) => {
    const { scale, left, top } = layoutOf(canvas);
    const box = canvas.getBoundingClientRect();
    return { x: (event.clientX - box.left - left) / scale, y: (event.clientY - box.top - top) / scale, scale };
  };
  canvas.onpointerdown = () => (dragged = 0);
  canvas.onpointermove = (event) => {
    const { x, y, scale } = pointAt(event);
    byId("pointer", HTMLOutputElement).value = `(${Math.floor(x)}, ${Math.floor(y)}, ${view.level})`;
    if (event.buttons !== 1) return;
    dragged += Math.abs(event.movementX) + Math.abs(event.movementY);
    view.x -= event.movementX / scale;
    view.y -= event.movementY / scale;
    draw();
  };
  canvas.onclick = (event) => {
    const { x, y, scale } = pointAt(event);
    if (dragged < 4) chooseAt(side, x, y, Math.max(0.75, 8 / scale));
  };
  canvas.onwheel = (event) => {
    event.preventDefault();
    const { x, y } = pointAt(event);
    zoom(event.deltaY < 0 ? 1.25 : 0.8, x, y);
  };
}

function start() {
  const picker = byId("scenes", HTMLSelectElement);
  for (const scene of scenes) picker.append(make("option", "", `${scene.title} (${countOf(scene.changes)})`));
  picker.hidden = scenes.length === 0;
  picker.onchange = () => showScene(scenes[picker.selectedIndex]);
  levelButtons.forEach((button, level) => {
    button.onclick = () => {
      view.level = level;
      draw();
    };
  });
  byId("zoom-in", HTMLButtonElement).onclick = () => zoom(1.5);
  byId("zoom-out", HTMLButtonElement).onclick = () => zoom(1 / 1.5);
  byId("zoom-fit", HTMLButtonElement).onclick = fit;
  byId("previous", HTMLButtonElement).onclick = () => showPage(state.page - 1);
  byId("next", HTMLButtonElement).onclick = () => showPage(state.page + 1);
  search.oninput = filter;
  for (const control of [fold, automatic, topics]) control.onchange = filter;
  marks.onchange = draw;
  SIDES.forEach(listenToPane);
  addEventListener("resize", draw);
  showScene(scenes[0] ?? state.scene);
}

start();
