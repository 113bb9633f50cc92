// The few elements and controls that the page makes.
"use strict";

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
 * A string becomes a text node. The page never turns a string into HTML, and its security policy forbids that.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {(Node | string)[]} children
 */
function make(tag, className = "", ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/**
 * Text from a map, or the name of a file. A browser that translates the page leaves it as it is.
 * @param {(Node | string)[]} children
 */
function mapText(...children) {
  const element = make("span", "", ...children);
  element.setAttribute("translate", "no");
  return element;
}

/**
 * A message has text from the map between double quotes.
 * @param {string} message
 */
function withMapText(message) {
  return message.split(/(".*")/s).map((part, index) => (index % 2 ? mapText(part) : part));
}

/**
 * @param {() => void} action
 * @param {(Node | string)[]} children
 */
function makeButton(action, ...children) {
  return Object.assign(make("button", "", ...children), { type: "button", onclick: action });
}

/**
 * "1,200 tiles".
 * @param {number} count
 */
function counted(count, noun = "") {
  return count.toLocaleString("en") + (noun && ` ${noun}${count === 1 ? "" : "s"}`);
}

/**
 * The link to an entry, or to one of its items.
 * @param {string} entry
 */
function linkTo(entry, item = "") {
  const encoded = (/** @type {string} */ text) => encodeURIComponent(text).replace(/%2[CF]|%40/g, decodeURIComponent);
  return `#map=${encoded(entry)}${item && `&item=${encoded(item)}`}`;
}

/** Gives out names for links. A name that was given before gets a number. */
class UniqueNames {
  constructor() {
    /** @type {Map<string, number>} */
    this.uses = new Map();
  }

  /** @param {string} name */
  take(name) {
    const use = (this.uses.get(name) ?? 0) + 1;
    this.uses.set(name, use);
    return use === 1 ? name : `${name}~${use}`;
  }
}

/** A row of buttons of which one is pressed. */
class Choice {
  /**
   * @param {string} id
   * @param {(index: number) => void} onChange
   */
  constructor(id, onChange) {
    this.element = byId(id, HTMLElement);
    this.buttons = [...this.element.querySelectorAll("button")];
    this.buttons.forEach((button, index) => {
      button.onclick = () => {
        this.set(index);
        onChange(index);
      };
    });
  }

  /** @param {number} pressed */
  set(pressed) {
    this.buttons.forEach((button, index) => button.setAttribute("aria-pressed", String(index === pressed)));
  }
}

/** Only one page of a long list is in the document at a time, which keeps it quick. */
class Pager {
  /**
   * @param {string} id
   * @param {number} size
   * @param {() => void} onTurn
   */
  constructor(id, size, onTurn) {
    this.size = size;
    this.page = 0;
    const turn = (/** @type {number} */ step) => () => {
      this.page += step;
      onTurn();
    };
    this.previous = makeButton(turn(-1), "Previous");
    this.next = makeButton(turn(1), "Next");
    this.range = make("output");
    this.element = byId(id, HTMLElement);
    this.element.replaceChildren(this.previous, this.next, this.range);
  }

  /**
   * The part of the list that is on the current page.
   * @template T
   * @param {T[]} all
   */
  cut(all) {
    const first = this.page * this.size;
    const part = all.slice(first, first + this.size);
    this.element.hidden = all.length <= this.size;
    this.previous.disabled = this.page === 0;
    this.next.disabled = first + this.size >= all.length;
    this.range.value = `${counted(first + 1)} to ${counted(first + part.length)} of ${counted(all.length)}`;
    return part;
  }
}
