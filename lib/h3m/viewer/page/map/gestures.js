// Turns the mouse, fingers and keys on a canvas into moves of the camera.
"use strict";

/** A press that moves less than this is a click, in CSS pixels. */
const CLICK_DISTANCE = 6;
const KEY_STEP = 64;
const ZOOM_STEP = 1.5;

/**
 * Points are in CSS pixels from the corner of the canvas.
 * @typedef {object} GestureListener
 * @property {() => void} moved The camera has changed.
 * @property {(x: number, y: number) => void} pointed
 * @property {(x: number, y: number) => void} clicked
 * @property {() => void} otherLevel
 */

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Camera} camera
 * @param {GestureListener} listener
 */
function listenToGestures(canvas, camera, listener) {
  /** @type {Map<number, [number, number]>} */
  const pressed = new Map();
  let travelled = 0;
  /** @type {(event: MouseEvent) => [number, number]} */
  const pointOf = (event) => {
    const box = canvas.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  };
  const grip = () => {
    const points = [...pressed.values()];
    const [one, other] = [points[0], points[1] ?? points[0]];
    return {
      x: (one[0] + other[0]) / 2,
      y: (one[1] + other[1]) / 2,
      span: Math.hypot(one[0] - other[0], one[1] - other[1]),
    };
  };

  canvas.onpointerdown = (event) => {
    if (event.button !== 0) return;
    travelled = pressed.size === 0 ? 0 : Infinity;
    pressed.set(event.pointerId, pointOf(event));
    canvas.setPointerCapture(event.pointerId);
  };
  canvas.onpointermove = (event) => {
    if (!pressed.has(event.pointerId)) return listener.pointed(...pointOf(event));
    const before = grip();
    pressed.set(event.pointerId, pointOf(event));
    const after = grip();
    travelled += Math.hypot(after.x - before.x, after.y - before.y);
    camera.pan(after.x - before.x, after.y - before.y);
    const [x, y] = camera.layout().pointAt(after.x, after.y);
    if (before.span > 0 && after.span > 0) camera.zoom(after.span / before.span, [x, y]);
    listener.moved();
  };
  canvas.onpointerup = (event) => {
    if (!pressed.delete(event.pointerId) || travelled >= CLICK_DISTANCE) return;
    listener.pointed(...pointOf(event));
    listener.clicked(...pointOf(event));
  };
  canvas.onpointercancel = (event) => pressed.delete(event.pointerId);
  canvas.onwheel = (event) => {
    event.preventDefault();
    // A touchpad sends many small steps, and reports a pinch as the wheel with Ctrl.
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? (event.ctrlKey ? 4 : 1) : 33);
    const [x, y] = camera.layout().pointAt(...pointOf(event));
    camera.zoom(2 ** (-Math.min(Math.max(pixels, -300), 300) / 300), [x, y]);
    listener.moved();
  };

  /** @type {() => [number, number]} */
  const middle = () => [canvas.clientWidth / 2, canvas.clientHeight / 2];
  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowLeft: () => camera.pan(KEY_STEP, 0),
    ArrowRight: () => camera.pan(-KEY_STEP, 0),
    ArrowUp: () => camera.pan(0, KEY_STEP),
    ArrowDown: () => camera.pan(0, -KEY_STEP),
    "+": () => camera.zoom(ZOOM_STEP),
    "=": () => camera.zoom(ZOOM_STEP),
    "-": () => camera.zoom(1 / ZOOM_STEP),
    0: () => camera.showAll(),
    KeyU: listener.otherLevel,
    Enter: () => listener.clicked(...middle()),
  };
  canvas.onkeydown = (event) => {
    const action = keys[event.key] ?? keys[event.code];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
    listener.moved();
    listener.pointed(...middle());
  };
}
