// The filters and the orders of the list. Their keys and values stand in its address, so they must not change.
"use strict";

/**
 * @typedef {object} MapFilter
 * @property {string} key
 * @property {string} title
 * @property {(map: ListedMap) => string[]} valuesOf The choices that let this map pass.
 * @property {(value: string) => string} labelOf
 * @property {string[]} [order] Of the choices. Without it, numbers are in order, and words by their label.
 */

/**
 * @param {ListData["labels"]} labels
 * @returns {MapFilter[]}
 */
function mapFilters(labels) {
  /** @type {(key: string, title: string, of: MapFilter["valuesOf"], words: Record<string, string>) => MapFilter} */
  const filter = (key, title, valuesOf, words) => {
    const known = new Map(Object.entries(words));
    return { key, title, valuesOf, labelOf: (value) => known.get(value) ?? value };
  };
  const health = { clean: "No findings", playable: "No errors", broken: "With errors" };
  const healthOf = (/** @type {ListedMap} */ { errors, warnings }) =>
    errors > 0 ? ["broken"] : warnings > 0 ? ["playable"] : ["playable", "clean"];
  return [
    filter("size", "Size", (map) => [`${map.size}`], labels.size),
    filter("levels", "Underground", (map) => [`${map.levels}`], { 1: "No", 2: "Yes" }),
    filter("players", "Players", (map) => [`${map.players}`], {}),
    filter("humans", "Human players", (map) => [`${map.humans}`], {}),
    {
      ...filter("format", "Format", (map) => [map.format], {}),
      order: ["RoE", "AB", "SoD", "Chronicles", "WoG", "HotA"],
    },
    {
      key: "language",
      title: "Language",
      valuesOf: (map) => [map.language || "unknown"],
      labelOf: (tag) => (tag === "unknown" ? "Unknown" : languageName(tag)),
    },
    filter("victory", "Victory", (map) => [map.victory], labels.victory),
    filter("difficulty", "Difficulty", (map) => [`${map.difficulty}`], labels.difficulty),
    { ...filter("health", "Health", healthOf, health), order: Object.keys(health) },
    filter("campaign", "In a campaign", (map) => [map.scenario ? "yes" : "no"], { no: "No", yes: "Yes" }),
  ];
}

/**
 * Maps that are equal in an order stay in the order of their names.
 * @type {{key: string, label: string, compare?: (one: ListedMap, other: ListedMap) => number}[]}
 */
const MAP_ORDERS = [
  { key: "", label: "Name" },
  { key: "smallest", label: "Smallest first", compare: (one, other) => one.size - other.size },
  { key: "largest", label: "Largest first", compare: (one, other) => other.size - one.size },
  { key: "players", label: "Most players first", compare: (one, other) => other.players - one.players },
  { key: "easiest", label: "Easiest first", compare: (one, other) => one.difficulty - other.difficulty },
  { key: "hardest", label: "Hardest first", compare: (one, other) => other.difficulty - one.difficulty },
];

/** The control of one filter. Each choice says how many maps it would leave. */
class FilterControl {
  /**
   * @param {MapFilter} filter
   * @param {string[]} values All that the catalogue has.
   * @param {(value: string) => void} onChange
   */
  constructor(filter, values, onChange) {
    this.filter = filter;
    const placeOf = (/** @type {string} */ value) => filter.order?.indexOf(value) ?? Number(value);
    this.labels = new Map(values.map((value) => [value, filter.labelOf(value)]));
    const labelOf = (/** @type {string} */ value) => this.labels.get(value) ?? "";
    this.values = values.sort(
      (one, other) => placeOf(one) - placeOf(other) || labelOf(one).localeCompare(labelOf(other)),
    );
    this.select = Object.assign(make("select"), { name: filter.key, onchange: () => onChange(this.select.value) });
    this.select.append(new Option("Any", ""), ...this.values.map((value) => new Option("", value)));
    this.element = make("label", "", make("span", "", filter.title), this.select);
  }

  /**
   * @param {string} chosen A link may name a value that no map has.
   * @param {Map<string, number>} counts
   */
  show(chosen, counts) {
    this.select.length = this.values.length + 1;
    if (chosen && !this.labels.has(chosen)) this.select.append(new Option("", chosen));
    for (const option of [...this.select.options].slice(1)) {
      const count = counts.get(option.value) ?? 0;
      option.text = `${this.labels.get(option.value) ?? this.filter.labelOf(option.value)} (${counted(count)})`;
      option.disabled = count === 0 && option.value !== chosen;
    }
    this.select.value = chosen;
    this.select.classList.toggle("chosen", chosen !== "");
    this.element.hidden = this.select.length <= 2 && !chosen;
  }
}
