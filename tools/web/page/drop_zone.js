// Files can be dropped anywhere on the page, and the buttons open file choosers.
"use strict";

/** @typedef {(inputs: Promise<Input[]>) => void} TakeInputs */

/**
 * @param {TakeInputs} open
 * @param {TakeInputs} compare For a drop on "Compare with".
 */
function listenToDrops(open, compare) {
  const cover = byId("drop-cover", HTMLElement);
  const zoneOf = (/** @type {DragEvent} */ { target }) => (target instanceof Element ? target.closest(".zone") : null);
  window.ondragenter = window.ondragover = (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = "copy";
    cover.hidden = false;
    for (const zone of cover.children) zone.classList.toggle("under", zone === zoneOf(event));
  };
  // No mouse event comes during a drag, so one shows that the drag is over.
  cover.onpointermove = () => (cover.hidden = true);
  cover.ondragleave = ({ relatedTarget }) => (cover.hidden = relatedTarget === null);
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    cover.hidden = true;
    (zoneOf(event)?.id === "drop-compare" ? compare : open)(droppedInputs(event.dataTransfer));
  });
}

/**
 * @param {string} id Of a file input. Each button with `data-choose` of that value opens it.
 * @param {TakeInputs} take
 */
function listenToChooser(id, take) {
  const input = byId(id, HTMLInputElement);
  for (const button of document.querySelectorAll(`[data-choose="${id}"]`))
    button.addEventListener("click", () => input.click());
  input.onchange = () => {
    const files = [...(input.files ?? [])];
    // Otherwise the same file could not be chosen again.
    input.value = "";
    take(Promise.resolve(chosenInputs(files)));
  };
}

/** A menu closes after a click on one of its buttons or outside it, and on Escape. */
function setUpMenus() {
  const menus = [...document.querySelectorAll("details")].filter((details) => details.matches(".menu"));
  addEventListener("click", ({ target }) => {
    if (!(target instanceof Element)) return;
    for (const menu of menus) menu.open &&= menu.contains(target) && !target.closest("button");
  });
  addEventListener("keydown", ({ key }) => {
    const open = menus.find((menu) => menu.open);
    if (key !== "Escape" || !open) return;
    open.open = false;
    open.querySelector("summary")?.focus();
  });
}
