// Finds words in the names and the descriptions of maps.
"use strict";

/** Letters that are often typed in another way, and that Unicode does not take apart. */
const PLAIN_LETTERS = { ł: "l", ß: "ss", ς: "σ", ı: "i", ø: "o", đ: "d", æ: "ae", œ: "oe", ґ: "г", "’": "'" };

class MapSearch {
  /** @param {string} chinese As in `ListData`. */
  constructor(chinese) {
    /** @type {Map<string, string>} */
    this.plain = new Map(Object.entries(PLAIN_LETTERS));
    const characters = [...chinese];
    for (let at = 0; at < characters.length; at += 2) this.plain.set(characters[at], characters[at + 1]);
    this.unusual = new RegExp(`[${Object.keys(PLAIN_LETTERS).join("")}\\p{Script=Han}]`, "gu");
    /** @type {Map<ListedMap, {title: string, all: string}>} */
    this.texts = new Map();
  }

  /**
   * One form for all that a reader takes to be the same word.
   * @param {string} text
   */
  fold(text) {
    return text
      .normalize("NFKD")
      .replace(/[\u0300-\u036f]/g, "")
      .normalize("NFC")
      .toLowerCase()
      .replace(this.unusual, (letter) => this.plain.get(letter) ?? letter);
  }

  /** @param {ListedMap} map */
  textsOf(map) {
    let texts = this.texts.get(map);
    if (!texts) {
      const all = [map.title, map.author, map.campaign, map.file, map.description].join("\n");
      this.texts.set(map, (texts = { title: this.fold(map.title), all: this.fold(all) }));
    }
    return texts;
  }

  /**
   * Folds the texts anew, a few at a time, so that neither the page nor the first search has to wait for all of them.
   * @param {ListedMap[]} maps
   */
  prepare(maps) {
    this.texts.clear();
    const step = (/** @type {number} */ first) => {
      for (const map of maps.slice(first, first + 200)) this.textsOf(map);
      if (first < maps.length) setTimeout(step, 0, first + 200);
    };
    setTimeout(step, 200, 0);
  }

  /**
   * The maps that have every word, with a rank: 0 for the title itself, 1 for words of the title, else 2.
   * @param {ListedMap[]} maps
   * @param {string} query Words in quotes must follow each other.
   * @returns {Map<ListedMap, number> | undefined} Nothing if there are no words.
   */
  find(maps, query) {
    const words = (this.fold(query).match(/"[^"]+"|[^\s"]+/g) ?? []).map((word) => word.replaceAll('"', ""));
    if (words.length === 0) return undefined;
    const whole = words.join(" ");
    const ranks = new Map();
    for (const map of maps) {
      const { title, all } = this.textsOf(map);
      if (!words.every((word) => all.includes(word))) continue;
      ranks.set(map, title === whole ? 0 : words.every((word) => title.includes(word)) ? 1 : 2);
    }
    return ranks;
  }
}
