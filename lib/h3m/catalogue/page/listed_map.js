// A map in the list: its facts, and its card.
"use strict";

class ListedMap {
  /**
   * @param {ListData["maps"]} maps
   * @param {number} index
   */
  constructor(maps, index) {
    this.address = maps.address[index];
    this.picture = maps.picture[index];
    this.title = maps.title[index];
    this.file = maps.file[index];
    this.author = maps.author[index];
    this.size = maps.size[index];
    this.levels = maps.levels[index];
    this.players = maps.players[index];
    this.humans = maps.humans[index];
    this.format = maps.format[index];
    this.needs = maps.needs[index];
    this.language = maps.language[index];
    this.victory = maps.victory[index];
    this.difficulty = maps.difficulty[index];
    this.errors = maps.errors[index];
    this.warnings = maps.warnings[index];
    this.family = maps.family[index];
    this.campaign = maps.campaign[index];
    this.scenario = maps.scenario[index];
    this.description = "";
  }

  /**
   * An element with text from this map. A browser that translates the page leaves it as it is.
   * @param {"span" | "p"} tag
   * @param {string} text
   */
  verbatim(tag, text, className = "") {
    return Object.assign(make(tag, className, text), { translate: false, lang: this.language });
  }

  /**
   * A line does not break inside a fact.
   * @param {ListData["labels"]} labels
   */
  factsInWords(labels) {
    return [
      labels.size[this.size] + (this.levels > 1 ? " + underground" : ""),
      counted(this.players, "player") + (this.humans < this.players ? ` (${this.humans} human)` : ""),
      this.needs ? `needs ${this.needs}` : this.format,
      this.language && languageName(this.language),
    ]
      .filter(Boolean)
      .map((fact) => fact.replaceAll(" ", "\u00a0"))
      .join("\u00a0· ");
  }

  minimap() {
    if (this.picture === null) return make("span", "minimap");
    const image = Object.assign(make("img", "minimap"), { alt: "", loading: "lazy" });
    image.classList.toggle("large", this.size > 108);
    image.src = `data/${this.picture || this.address}.png`;
    return image;
  }

  /**
   * @param {ListData["labels"]} labels
   * @param {HTMLElement[]} more For its last line.
   */
  card(labels, more) {
    const link = Object.assign(make("a", "", this.verbatim("span", this.title)), { href: `map/${this.address}.html` });
    const origin = this.scenario
      ? [`Map ${this.scenario} of `, this.verbatim("span", this.campaign)]
      : this.author && ["By ", this.verbatim("span", this.author)];
    /** @type {(kind: "error" | "warning", count: number) => HTMLElement[]} */
    const health = (kind, count) =>
      count > 0 ? [make("span", "health", iconElement(MARKS[kind]), ` ${counted(count, kind)}`)] : [];
    const text = make(
      "div",
      "",
      make("h3", "", link),
      make("p", "facts", this.factsInWords(labels)),
      origin && make("p", "origin faint", ...origin),
      this.verbatim("p", this.description, "description faint"),
      make("p", "last", ...health("error", this.errors), ...health("warning", this.warnings), ...more),
    );
    return make("li", "card", this.minimap(), text);
  }
}
