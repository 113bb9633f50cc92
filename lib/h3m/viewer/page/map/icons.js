// The marks of items and the symbols of objects. Each has its own shape, so that none depends on its colour.
"use strict";

/**
 * Paths in a square of 24 units. `figure` is filled and `lines` are stroked, both in `ink`.
 * @typedef {{outline: string, colour: string, ink: string, figure?: string, lines?: string, label: string}} Icon
 */

const DISC = "M12 1.5a10.5 10.5 0 1 0 0 21a10.5 10.5 0 1 0 0-21z";
const SQUARE = "M6 2h12a4 4 0 0 1 4 4v12a4 4 0 0 1-4 4H6a4 4 0 0 1-4-4V6a4 4 0 0 1 4-4z";
const OCTAGON = "M7.6 1.5h8.8l6.1 6.1v8.8l-6.1 6.1H7.6l-6.1-6.1V7.6z";
const TRIANGLE = "M12 1.5l11 20H1z";
const DIAMOND = "M12 .8L23.2 12 12 23.2.8 12z";
const DARK_INK = "#16181d";

/** @type {Record<MarkName, Icon>} The worst first. */
const MARKS = {
  error: { outline: OCTAGON, colour: "#d92632", ink: "#fff", lines: "M8 8l8 8m0-8l-8 8", label: "Error" },
  warning: { outline: TRIANGLE, colour: "#ffc226", ink: DARK_INK, lines: "M12 9v5m0 4v.1", label: "Warning" },
  note: { outline: DISC, colour: "#2f74d9", ink: "#fff", lines: "M12 11v6m0-10v.1", label: "Note" },
  remove: { outline: OCTAGON, colour: "#d92632", ink: "#fff", lines: "M7 12h10", label: "Removed" },
  add: { outline: SQUARE, colour: "#3ddc78", ink: DARK_INK, lines: "M7 12h10m-5-5v10", label: "Added" },
  move: { outline: DISC, colour: "#4fd2ff", ink: DARK_INK, lines: "M7 12h10m-4-4l4 4-4 4", label: "Moved" },
  modify: { outline: DIAMOND, colour: "#ffc226", ink: DARK_INK, lines: "M7.5 13q2.2-4 4.5-1t4.5-1", label: "Changed" },
};

const LOCK = "M7 11h1V9a4 4 0 0 1 8 0v2h1v7H7zm3 0h4V9a2 2 0 0 0-4 0z";
const KEY =
  "M8 8a4 4 0 1 0 3.8 5.2H15V16h2v-2.8h1V15h2v-4.2h-8.2A4 4 0 0 0 8 8zm0 2.5a1.5 1.5 0 1 1 0 3 1.5 1.5 0 0 1 0-3z";

/** @type {Record<RelatedRole | "area", Icon>} */
const STORY_ICONS = {
  barrier: { outline: SQUARE, colour: "#ff8a3d", ink: DARK_INK, figure: LOCK, label: "Barrier" },
  key: { outline: DISC, colour: "#5ef0b0", ink: DARK_INK, figure: KEY, label: "Key" },
  wall: {
    outline: SQUARE,
    colour: "#4fd2ff",
    ink: DARK_INK,
    lines: "M12 6v12M5.5 9l3 3-3 3m13-6l-3 3 3 3",
    label: "Open the way here",
  },
  other: { outline: DISC, colour: "#fff", ink: DARK_INK, lines: "M12 9a3 3 0 1 0 0 6 3 3 0 0 0 0-6z", label: "" },
  area: {
    outline: SQUARE,
    colour: "#ff5ad1",
    ink: DARK_INK,
    lines: "M6 12l6-6m-5 11L17 7m-5 11l6-6",
    label: "Sealed area",
  },
};

/** @type {(label: string, colour: string, figure: string, outline?: string) => Icon} */
const symbolIcon = (label, colour, figure, outline = SQUARE) => ({
  label,
  colour,
  figure,
  outline,
  ink: inkOn(colour),
});

/** @type {Record<Exclude<SymbolName, "scenery">, Icon>} What a hero picks up or fights is round. */
const SYMBOLS = {
  town: symbolIcon("Town", "#6b7079", "M5 5h3v2.5h2.5V5h3v2.5H16V5h3v14h-4.5v-3.5a2.5 2.5 0 0 0-5 0V19H5z"),
  hero: symbolIcon("Hero", "#6b7079", "M12 5a3.2 3.2 0 1 0 0 6.4A3.2 3.2 0 0 0 12 5zM6.5 18a5.5 5.5 0 0 1 11 0z", DISC),
  monster: symbolIcon("Monster", "#8f2f2f", "M6 5l3.5 3h5L18 5v9l-4 5h-4l-4-5zm2 6v2h3zm8 0l-3 2h3z", DISC),
  artifact: symbolIcon(
    "Artifact, scroll or Grail",
    "#7a4bb5",
    "M12 4l2.2 5.3 5.6.4-4.3 3.7 1.4 5.5L12 16l-4.9 2.9 1.4-5.5-4.3-3.7 5.6-.4z",
    DISC,
  ),
  resource: symbolIcon("Resource", "#e3cf8b", "M9 7.5h6l3 3.5-6 7-6-7z", DISC),
  treasure: symbolIcon(
    "Chest or box",
    "#e0ac3c",
    "M6 11a4 4 0 0 1 4-4h4a4 4 0 0 1 4 4zm0 1.3h4.5v2h3v-2H18V17H6z",
    DISC,
  ),
  event: symbolIcon("Event", "#d8dce3", "M14 4l-7 9h4l-1 7 7-9h-4z", DISC),
  mine: symbolIcon("Mine", "#6b7079", "M4 10q8-8 16 0-4-2-6.7-2.2V20h-2.6V7.8Q8 8 4 10z"),
  dwelling: symbolIcon("Dwelling", "#6b7079", "M12 4l8 8h-2v7h-4v-5h-4v5H6v-7H4z"),
  garrison: symbolIcon("Garrison", "#6b7079", "M12 4l7 2.5V12q0 5-7 8-7-3-7-8V6.5z"),
  bank: symbolIcon(
    "Guarded treasure",
    "#6a3b30",
    "M12 5a6.5 6.5 0 0 0-4 11.6V19h8v-2.4A6.5 6.5 0 0 0 12 5zm-4 6h3v3H8zm5 0h3v3h-3z",
  ),
  portal: symbolIcon(
    "Portal or whirlpool",
    "#1f8391",
    "M12 4.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15zM12 7a5 5 0 1 1 0 10 5 5 0 0 1 0-10zm0 2.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5z",
  ),
  barrier: symbolIcon("Border or quest guard", "#3a3f4a", LOCK),
  tent: symbolIcon("Keymaster's tent", "#3a3f4a", KEY),
  seer: symbolIcon(
    "Seer's hut",
    "#4356a8",
    "M4 12q8-10 16 0-8 10-16 0zm8-2.7a2.7 2.7 0 1 0 0 5.4 2.7 2.7 0 0 0 0-5.4z",
  ),
  prison: symbolIcon("Prison", "#3a3f4a", "M5 5h14v14H5zm2 2v10h2V7zm4 0v10h2V7zm4 0v10h2V7z"),
  sign: symbolIcon("Sign or bottle", "#c9b08a", "M5 6h14v7h-5.8v6h-2.4v-6H5z"),
  boat: symbolIcon("Boat or shipyard", "#2b5f94", "M11 4l7 9h-7zM4 14.5h16L17 19H7z"),
  building: symbolIcon("Other place to visit", "#ece6d6", "M7 5h11l-2.5 3.5L18 12H9v7H7z"),
};

const PLAYERS = [
  ["Red", "#e02424"],
  ["Blue", "#3152ff"],
  ["Tan", "#b08458"],
  ["Green", "#2f8f2a"],
  ["Orange", "#ff8400"],
  ["Purple", "#8c29a5"],
  ["Teal", "#089ca5"],
  ["Pink", "#e58ca3"],
];
const KEY_COLOURS = ["#8fd3ff", "#2f9e44", "#e02424", "#2337b5", "#84542a", "#8c29a5", "#ffffff", "#111111"];

/** @param {string} colour As "#rrggbb". */
function channelsOf(colour) {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

/** @param {string} colour */
function inkOn(colour) {
  const [red, green, blue] = channelsOf(colour);
  return 0.3 * red + 0.59 * green + 0.11 * blue > 145 ? DARK_INK : "#fff";
}

/**
 * A canvas that is not on the page.
 * @param {number} width
 */
function newPen(width, height = width) {
  return penOf(Object.assign(document.createElement("canvas"), { width, height }));
}

/** @param {HTMLCanvasElement} canvas */
function penOf(canvas) {
  const pen = canvas.getContext("2d");
  if (!pen) throw new Error("the browser has no memory left for drawing");
  return pen;
}

/** @type {Map<string, HTMLCanvasElement>} */
const iconPictures = new Map();

/**
 * Draws around a point, in CSS pixels.
 * @param {CanvasRenderingContext2D} pen
 * @param {Icon} icon
 * @param {number} x
 * @param {number} y
 * @param {number} size
 */
function drawIcon(pen, icon, x, y, size) {
  const pixels = Math.round(size * devicePixelRatio);
  const key = `${icon.label} ${icon.colour} ${pixels}`;
  let picture = iconPictures.get(key);
  if (!picture) {
    const own = newPen(pixels);
    own.scale(pixels / 24, pixels / 24);
    Object.assign(own, {
      fillStyle: icon.colour,
      strokeStyle: DARK_INK,
      lineWidth: 1.5,
      lineJoin: "round",
      lineCap: "round",
    });
    own.fill(new Path2D(icon.outline));
    own.stroke(new Path2D(icon.outline));
    Object.assign(own, { fillStyle: icon.ink, strokeStyle: icon.ink, lineWidth: 2.4 });
    own.fill(new Path2D(icon.figure), "evenodd");
    own.stroke(new Path2D(icon.lines));
    iconPictures.set(key, (picture = own.canvas));
  }
  const side = pixels / devicePixelRatio;
  const corner = (/** @type {number} */ middle) =>
    Math.round((middle - side / 2) * devicePixelRatio) / devicePixelRatio;
  pen.drawImage(picture, corner(x), corner(y), side, side);
}

/**
 * The same picture for a list.
 * @param {Icon} icon
 */
function iconElement(icon) {
  /** @type {(tag: string, attributes: Record<string, string>) => SVGElement} */
  const element = (tag, attributes) => {
    const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    return made;
  };
  const svg = element("svg", {
    viewBox: "0 0 24 24",
    role: "img",
    "aria-label": icon.label,
    "stroke-linejoin": "round",
  });
  svg.append(
    element("path", { d: icon.outline, fill: icon.colour, stroke: DARK_INK }),
    element("path", { d: icon.figure ?? "", fill: icon.ink, "fill-rule": "evenodd" }),
    element("path", {
      d: icon.lines ?? "",
      fill: "none",
      stroke: icon.ink,
      "stroke-width": "2.4",
      "stroke-linecap": "round",
    }),
  );
  return svg;
}
